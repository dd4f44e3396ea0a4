<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="0041">
      <var cp="0041" type="r-n"/>
      <var cp="0045" type="blocked"/>
      <var cp="004F" type="allocatable"/>
      <var cp="0055" type="blocked"/>
    </char>
    <char cp="0042">
      <var cp="0042" type="r-n"/>
      <var cp="0043" type="blocked"/>
      <var cp="0053" type="blocked"/>
      <var cp="0054" type="blocked"/>
    </char>
    <char cp="0043">
      <var cp="0042" type="b"/>
      <var cp="0043" type="r-s"/>
      <var cp="0053" type="s"/>
      <var cp="0054" type="t"/>
    </char>
    <char cp="0044">
      <var cp="0044" type="r-n"/>
      <var cp="0046" when="final" type="blocked"/>
    </char>
    <char cp="0045">
      <var cp="0041" type="blocked"/>
      <var cp="0045" type="r-n"/>
      <var cp="004F" type="allocatable"/>
      <var cp="0055" type="blocked"/>
    </char>
    <char cp="0046">
      <var cp="0044" when="final" type="blocked"/>
      <var cp="0046" type="r-n"/>
    </char>
    <char cp="004B">
      <var cp="004B" type="r-n"/>
      <var cp="0058" type="blocked"/>
    </char>
    <char cp="004D">
      <var cp="004D" type="r-n"/>
      <var cp="0052 004E" type="blocked"/>
    </char>
    <char cp="004F">
      <var cp="0041" type="blocked"/>
      <var cp="0045" type="blocked"/>
      <var cp="004F" type="r-plain"/>
      <var cp="0055" type="blocked"/>
    </char>
    <char cp="0052 004E">
      <var cp="004D" type="blocked"/>
      <var cp="0052 004E" type="r-n"/>
    </char>
    <char cp="0053">
      <var cp="0042" type="blocked"/>
      <var cp="0043" type="blocked"/>
      <var cp="0053" type="r-n"/>
      <var cp="0054" type="blocked"/>
    </char>
    <char cp="0054">
      <var cp="0042" type="blocked"/>
      <var cp="0043" type="blocked"/>
      <var cp="0053" type="blocked"/>
      <var cp="0054" type="r-n"/>
    </char>
    <char cp="0055">
      <var cp="0041" type="blocked"/>
      <var cp="0045" type="blocked"/>
      <var cp="004F" type="allocatable"/>
      <var cp="0055" type="r-n"/>
    </char>
    <char cp="0058">
      <var cp="004B" type="blocked"/>
      <var cp="0058" type="out-of-repertoire-var"/>
    </char>
  </data>
  <rules>
    <rule name="final">
      <anchor/>
      <look-ahead>
        <end/>
      </look-ahead>
    </rule>
    <action disp="invalid" any-variant="out-of-repertoire-var"/>
    <action disp="blocked" any-variant="blocked"/>
    <action disp="allocatable" only-variants="allocatable r-plain"/>
    <action disp="allocatable" only-variants="s r-s b"/>
    <action disp="allocatable" only-variants="t b"/>
    <action disp="blocked" any-variant="allocatable s t b"/>
    <action disp="allocatable" only-variants="r-plain r-s r-n"/>
    <action disp="invalid"/>
  </rules>
</lgr>
