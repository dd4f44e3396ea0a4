<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <unicode-version>11.0.0</unicode-version>
  </meta>
  <data>
    <range first-cp="0030" last-cp="0039"/>
    <range first-cp="0061" last-cp="007A" tag="letter"/>
    <char cp="0301" when="after-vowel"/>
  </data>
  <rules>
    <class name="tag-letters" from-tag="letter"/>
    <class name="vowel">0061 0065 0069 006F 0075</class>
    <difference name="consonant" comment="y counts as one">
      <class by-ref="tag-letters"/>
      <class by-ref="vowel"/>
    </difference>
    <rule name="after-vowel">
      <look-behind>
        <class by-ref="vowel"/>
      </look-behind>
      <anchor/>
    </rule>
    <rule name="cluster">
      <choice>
        <class by-ref="consonant" count="4+"/>
        <rule comment="q needs a vowel">
          <char cp="0071"/>
          <complement>
            <class by-ref="vowel"/>
          </complement>
        </rule>
      </choice>
    </rule>
    <rule name="leading-mark">
      <start/>
      <union>
        <class property="gc:Mn"/>
        <class property="gc:Mc"/>
      </union>
    </rule>
    <rule name="mixed">
      <choice>
        <rule>
          <char cp="0030"/>
          <any count="0+"/>
          <char cp="006F 0068"/>
        </rule>
        <rule>
          <char cp="006F 0068"/>
          <any count="0+"/>
          <char cp="0030"/>
        </rule>
      </choice>
    </rule>
    <rule name="word">
      <start/>
      <rule count="1+">
        <class by-ref="tag-letters"/>
        <char cp="0301" count="0:1"/>
      </rule>
      <class count="0:2">0030-0039</class>
      <end/>
    </rule>
    <action disp="invalid" match="leading-mark"/>
    <action disp="invalid" match="cluster"/>
    <action disp="blocked" match="mixed"/>
    <action disp="example.org:review" not-match="word"/>
    <action disp="valid"/>
  </rules>
</lgr>
