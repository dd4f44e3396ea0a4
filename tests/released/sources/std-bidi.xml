<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <unicode-version>16.0.0</unicode-version>
  </meta>
  <data>
    <char cp="0030"/>
    <char cp="0061"/>
    <char cp="05D0"/>
    <char cp="0660"/>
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
    <rule name="bidi-unfit-ltr-label">
      <choice>
        <rule>
          <start/>
          <complement>
            <union>
              <class property="bc:L"/>
              <class by-ref="bidi-rtl-letter"/>
            </union>
          </complement>
        </rule>
        <rule>
          <start/>
          <class property="bc:L"/>
          <any count="0+"/>
          <complement>
            <union>
              <class property="bc:L"/>
              <class by-ref="bidi-neutral"/>
              <class property="bc:EN"/>
              <class property="bc:NSM"/>
            </union>
          </complement>
        </rule>
        <rule>
          <start/>
          <class property="bc:L"/>
          <any count="0+"/>
          <class by-ref="bidi-neutral"/>
          <class property="bc:NSM" count="0+"/>
          <end/>
        </rule>
      </choice>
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
    <action disp="invalid" match="bidi-wrong-start"/>
    <action disp="invalid" match="bidi-mixed-directions"/>
    <action disp="invalid" match="bidi-wrong-end"/>
    <action disp="invalid" match="bidi-mixed-digits"/>
    <action disp="invalid" match="bidi-unfit-ltr-label"/>
  </rules>
</lgr>
