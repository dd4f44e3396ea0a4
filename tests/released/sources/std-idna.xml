<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <unicode-version>16.0.0</unicode-version>
  </meta>
  <data>
    <char cp="002D" not-when="hyphen-minus-disallowed"/>
    <char cp="006C"/>
    <char cp="00B7" when="middle-dot-context"/>
    <char cp="0375" when="keraia-context"/>
    <char cp="03B1"/>
    <char cp="05D0"/>
    <char cp="05F3" when="geresh-context"/>
    <char cp="05F4" when="gershayim-context"/>
    <char cp="0660"/>
    <char cp="06F0"/>
    <char cp="0915"/>
    <char cp="094D"/>
    <char cp="200C" when="zwnj-context"/>
    <char cp="200D" when="zwj-context"/>
    <char cp="30A2"/>
    <char cp="30FB" when="katakana-middle-dot-context"/>
  </data>
  <rules>
    <rule name="geresh-context">
      <look-behind>
        <class property="sc:Hebr"/>
      </look-behind>
      <anchor/>
    </rule>
    <rule name="gershayim-context">
      <look-behind>
        <class property="sc:Hebr"/>
      </look-behind>
      <anchor/>
    </rule>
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
    <rule name="katakana-middle-dot-context">
      <union>
        <class property="sc:Hira"/>
        <class property="sc:Kana"/>
        <class property="sc:Hani"/>
      </union>
    </rule>
    <rule name="keraia-context">
      <anchor/>
      <look-ahead>
        <class property="sc:Grek"/>
      </look-ahead>
    </rule>
    <rule name="middle-dot-context">
      <look-behind>
        <char cp="006C"/>
      </look-behind>
      <anchor/>
      <look-ahead>
        <char cp="006C"/>
      </look-ahead>
    </rule>
    <rule name="mixed-arabic-digits">
      <choice>
        <rule>
          <class>0660-0669</class>
          <any count="0+"/>
          <class>06F0-06F9</class>
        </rule>
        <rule>
          <class>06F0-06F9</class>
          <any count="0+"/>
          <class>0660-0669</class>
        </rule>
      </choice>
    </rule>
    <rule name="zwj-context">
      <look-behind>
        <class property="ccc:9"/>
      </look-behind>
      <anchor/>
    </rule>
    <rule name="zwnj-context">
      <choice>
        <rule>
          <look-behind>
            <class property="ccc:9"/>
          </look-behind>
          <anchor/>
        </rule>
        <rule>
          <look-behind>
            <union>
              <class property="jt:L"/>
              <class property="jt:D"/>
            </union>
            <class property="jt:T" count="0+"/>
          </look-behind>
          <anchor/>
          <look-ahead>
            <class property="jt:T" count="0+"/>
            <union>
              <class property="jt:R"/>
              <class property="jt:D"/>
            </union>
          </look-ahead>
        </rule>
      </choice>
    </rule>
    <action disp="invalid" match="mixed-arabic-digits"/>
  </rules>
</lgr>
