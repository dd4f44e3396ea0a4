<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <unicode-version>16.0.0</unicode-version>
  </meta>
  <data>
    <char cp="0061">
      <var cp="0062" type="allocatable"/>
    </char>
    <char cp="0062">
      <var cp="0061" type="blocked"/>
    </char>
    <char cp="0301"/>
  </data>
  <rules>
    <rule name="leading-combining-mark">
      <start/>
      <union>
        <class property="gc:Mn"/>
        <class property="gc:Mc"/>
      </union>
    </rule>
    <action disp="invalid" match="leading-combining-mark"/>
    <action disp="invalid" any-variant="out-of-repertoire-var"/>
    <action disp="blocked" any-variant="blocked"/>
    <action disp="allocatable" all-variants="allocatable"/>
    <action disp="valid"/>
  </rules>
</lgr>
