<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="002D" not-when="hyphen-minus-disallowed"/>
    <range first-cp="0030" last-cp="0039"/>
    <range first-cp="0061" last-cp="007A"/>
    <char cp="00E5"/>
  </data>
  <rules>
    <rule name="hyphen-minus-disallowed">
      <choice>
        <rule>
          <look-behind>
            <start/>
          </look-behind>
          <anchor/>
        </rule>
        <rule>
          <anchor/>
          <look-ahead>
            <end/>
          </look-ahead>
        </rule>
        <rule>
          <look-behind>
            <start/>
            <any/>
            <any/>
            <char cp="002D"/>
          </look-behind>
          <anchor/>
        </rule>
      </choice>
    </rule>
  </rules>
</lgr>
