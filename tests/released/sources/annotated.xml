<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version comment="second draft">2</version>
    <date>2026-01-15</date>
    <language>de</language>
    <scope type="domain">example</scope>
    <validity-start>2026-02-01</validity-start>
    <unicode-version>16.0.0</unicode-version>
    <description type="text/html"><![CDATA[<p>Umlauts & "sharp s"</p>]]></description>
    <references>
      <reference id="0">The Unicode Standard</reference>
      <reference id="1" comment="2024 edition">Spelling rules</reference>
    </references>
  </meta>
  <data>
    <char cp="002D" not-when="misplaced-hyphen"/>
    <range first-cp="0030" last-cp="0039" tag="digit"/>
    <range first-cp="0061" last-cp="007A" tag="letter" ref="0"/>
    <char cp="0061 0331"/>
    <char cp="0073 0073">
      <var cp="00DF" type="blocked"/>
    </char>
    <char cp="00DF" tag="letter" ref="0" comment="German">
      <var cp="0073 0073" type="without-sharp-s" ref="1" comment="Swiss spelling, &lt;as typed&gt;"/>
    </char>
    <char cp="00E4" tag="letter" ref="0" comment="German"/>
    <char cp="00F6" tag="letter" ref="0" comment="German"/>
    <char cp="00FC" tag="letter" ref="0" comment="German"/>
  </data>
  <rules>
    <rule name="misplaced-hyphen">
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
    <action disp="allocatable" all-variants="without-sharp-s" comment="every sharp s written out"/>
  </rules>
</lgr>
