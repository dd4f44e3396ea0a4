<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <unicode-version>16.0.0</unicode-version>
  </meta>
  <data>
    <char cp="0621" when="arabic-isolated"/>
    <char cp="0627" when="joins-previous"/>
    <char cp="0628" when="joins-next"/>
    <char cp="0629" when="arabic-final"/>
    <char cp="062A" when="arabic-initial"/>
    <char cp="062B" when="arabic-medial"/>
    <char cp="0645"/>
  </data>
  <rules>
    <union name="joins-backward">
      <class property="jt:D"/>
      <class property="jt:R"/>
      <class property="jt:C"/>
    </union>
    <union name="joins-forward">
      <class property="jt:D"/>
      <class property="jt:L"/>
      <class property="jt:C"/>
    </union>
    <rule name="arabic-final">
      <look-behind>
        <class by-ref="joins-forward"/>
        <class property="jt:T" count="0+"/>
      </look-behind>
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <choice>
          <union>
            <class property="jt:L"/>
            <class property="jt:U"/>
          </union>
          <end/>
        </choice>
      </look-ahead>
    </rule>
    <rule name="arabic-initial">
      <look-behind>
        <choice>
          <start/>
          <union>
            <class property="jt:R"/>
            <class property="jt:U"/>
          </union>
        </choice>
        <class property="jt:T" count="0+"/>
      </look-behind>
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <class by-ref="joins-backward"/>
      </look-ahead>
    </rule>
    <rule name="arabic-isolated">
      <look-behind>
        <choice>
          <start/>
          <union>
            <class property="jt:R"/>
            <class property="jt:U"/>
          </union>
        </choice>
        <class property="jt:T" count="0+"/>
      </look-behind>
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <choice>
          <union>
            <class property="jt:L"/>
            <class property="jt:U"/>
          </union>
          <end/>
        </choice>
      </look-ahead>
    </rule>
    <rule name="arabic-medial">
      <look-behind>
        <class by-ref="joins-forward"/>
        <class property="jt:T" count="0+"/>
      </look-behind>
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <class by-ref="joins-backward"/>
      </look-ahead>
    </rule>
    <rule name="joins-next">
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <class by-ref="joins-backward"/>
      </look-ahead>
    </rule>
    <rule name="joins-previous">
      <look-behind>
        <class by-ref="joins-forward"/>
        <class property="jt:T" count="0+"/>
      </look-behind>
      <anchor/>
    </rule>
  </rules>
</lgr>
