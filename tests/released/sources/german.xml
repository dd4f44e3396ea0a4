<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <language>de</language>
    <scope type="domain">example</scope>
    <unicode-version>16.0.0</unicode-version>
    <description>German, with ß and ss as variants</description>
  </meta>
  <data>
    <char cp="002D" not-when="hyphen-minus-disallowed"/>
    <range first-cp="0030" last-cp="0039"/>
    <range first-cp="0061" last-cp="007A"/>
    <char cp="0073 0073">
      <var cp="00DF" type="blocked"/>
    </char>
    <char cp="00DF">
      <var cp="0073 0073" type="allocatable"/>
    </char>
    <char cp="00E4"/>
    <char cp="00F6"/>
    <char cp="00FC"/>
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
    <action disp="blocked" any-variant="blocked"/>
    <action disp="allocatable" all-variants="allocatable"/>
  </rules>
</lgr>
