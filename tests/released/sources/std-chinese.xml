<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="4E2D">
      <var cp="4E2D" type="r-b"/>
    </char>
    <char cp="56EF">
      <var cp="56EF" type="r-n"/>
      <var cp="56FD" type="s"/>
      <var cp="570B" type="t"/>
    </char>
    <char cp="56FD">
      <var cp="56EF" type="blocked"/>
      <var cp="56FD" type="r-s"/>
      <var cp="570B" type="t"/>
    </char>
    <char cp="570B">
      <var cp="56EF" type="blocked"/>
      <var cp="56FD" type="s"/>
      <var cp="570B" type="r-t"/>
    </char>
  </data>
  <rules>
    <action disp="invalid" any-variant="out-of-repertoire-var"/>
    <action disp="blocked" any-variant="blocked"/>
    <action disp="allocatable" only-variants="s r-s b r-b"/>
    <action disp="allocatable" only-variants="t r-t b r-b"/>
    <action disp="blocked" any-variant="s t b"/>
    <action disp="allocatable" only-variants="r-s r-t r-b r-n"/>
    <action disp="invalid"/>
  </rules>
</lgr>
