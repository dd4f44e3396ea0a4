<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <language>und-Arab</language>
    <scope type="domain">example</scope>
    <unicode-version>16.0.0</unicode-version>
    <description>Arabic, with variants that depend on joining</description>
  </meta>
  <data>
    <char cp="002D" not-when="hyphen-minus-disallowed"/>
    <range first-cp="0621" last-cp="0628"/>
    <char cp="0629">
      <var cp="0647" when="final" type="allocatable"/>
    </char>
    <range first-cp="062A" last-cp="063A"/>
    <range first-cp="0641" last-cp="0642"/>
    <char cp="0643">
      <var cp="06A9" when="joins-next" type="allocatable"/>
      <var cp="06A9" not-when="joins-next" type="blocked"/>
    </char>
    <range first-cp="0644" last-cp="0646"/>
    <char cp="0647">
      <var cp="0629" when="final" type="blocked"/>
    </char>
    <range first-cp="0648" last-cp="0649"/>
    <char cp="064A">
      <var cp="06CC" when="joins-next" type="allocatable"/>
      <var cp="06CC" not-when="joins-next" type="blocked"/>
    </char>
    <range first-cp="0660" last-cp="0669"/>
    <char cp="06A9">
      <var cp="0643" when="joins-next" type="allocatable"/>
      <var cp="0643" not-when="joins-next" type="blocked"/>
    </char>
    <char cp="06CC">
      <var cp="064A" when="joins-next" type="allocatable"/>
      <var cp="064A" not-when="joins-next" type="blocked"/>
    </char>
  </data>
  <rules>
    <union name="bidi-neutral">
      <class property="bc:ES"/>
      <class property="bc:CS"/>
      <class property="bc:ET"/>
      <class property="bc:ON"/>
      <class property="bc:BN"/>
    </union>
    <union name="bidi-rtl-letter">
      <class property="bc:R"/>
      <class property="bc:AL"/>
    </union>
    <union name="joins-backward">
      <class property="jt:D"/>
      <class property="jt:R"/>
      <class property="jt:C"/>
    </union>
    <rule name="bidi-mixed-digits">
      <choice>
        <rule>
          <class property="bc:EN"/>
          <any count="0+"/>
          <class property="bc:AN"/>
        </rule>
        <rule>
          <class property="bc:AN"/>
          <any count="0+"/>
          <class property="bc:EN"/>
        </rule>
      </choice>
    </rule>
    <rule name="bidi-mixed-directions">
      <start/>
      <class by-ref="bidi-rtl-letter"/>
      <any count="0+"/>
      <complement>
        <union>
          <class by-ref="bidi-rtl-letter"/>
          <class by-ref="bidi-neutral"/>
          <class property="bc:AN"/>
          <class property="bc:EN"/>
          <class property="bc:NSM"/>
        </union>
      </complement>
    </rule>
    <rule name="bidi-wrong-end">
      <start/>
      <class by-ref="bidi-rtl-letter"/>
      <any count="0+"/>
      <class by-ref="bidi-neutral"/>
      <class property="bc:NSM" count="0+"/>
      <end/>
    </rule>
    <rule name="bidi-wrong-start">
      <choice>
        <rule>
          <start/>
          <class property="bc:AN"/>
        </rule>
        <rule>
          <start/>
          <complement>
            <class by-ref="bidi-rtl-letter"/>
          </complement>
          <any count="0+"/>
          <union>
            <class by-ref="bidi-rtl-letter"/>
            <class property="bc:AN"/>
          </union>
        </rule>
      </choice>
    </rule>
    <rule name="final">
      <anchor/>
      <look-ahead>
        <end/>
      </look-ahead>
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
    <rule name="joins-next">
      <anchor/>
      <look-ahead>
        <class property="jt:T" count="0+"/>
        <class by-ref="joins-backward"/>
      </look-ahead>
    </rule>
    <rule name="mixed-forms">
      <choice>
        <rule>
          <char cp="0643"/>
          <any count="0+"/>
          <char cp="06A9"/>
        </rule>
        <rule>
          <char cp="06A9"/>
          <any count="0+"/>
          <char cp="0643"/>
        </rule>
        <rule>
          <char cp="064A"/>
          <any count="0+"/>
          <char cp="06CC"/>
        </rule>
        <rule>
          <char cp="06CC"/>
          <any count="0+"/>
          <char cp="064A"/>
        </rule>
      </choice>
    </rule>
    <action disp="invalid" match="bidi-wrong-start"/>
    <action disp="invalid" match="bidi-mixed-directions"/>
    <action disp="invalid" match="bidi-wrong-end"/>
    <action disp="invalid" match="bidi-mixed-digits"/>
    <action disp="invalid" match="mixed-forms"/>
    <action disp="blocked" any-variant="blocked"/>
    <action disp="allocatable" all-variants="allocatable"/>
  </rules>
</lgr>
