<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <language>zh-Hani</language>
    <scope type="domain">example</scope>
    <unicode-version>16.0.0</unicode-version>
    <description>A sample of simplified and traditional Chinese</description>
  </meta>
  <data>
    <char cp="4E2D">
      <var cp="4E2D" type="r-b"/>
    </char>
    <char cp="53D1">
      <var cp="53D1" type="r-s"/>
      <var cp="767C" type="t"/>
      <var cp="9AEE" type="t"/>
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
    <char cp="5934">
      <var cp="5934" type="r-s"/>
      <var cp="982D" type="t"/>
    </char>
    <char cp="5B66">
      <var cp="5B66" type="r-s"/>
      <var cp="5B78" type="t"/>
    </char>
    <char cp="5B78">
      <var cp="5B66" type="s"/>
      <var cp="5B78" type="r-t"/>
    </char>
    <char cp="6587">
      <var cp="6587" type="r-b"/>
    </char>
    <char cp="767C">
      <var cp="53D1" type="s"/>
      <var cp="767C" type="r-t"/>
      <var cp="9AEE" type="blocked"/>
    </char>
    <char cp="7DB2">
      <var cp="7DB2" type="r-t"/>
      <var cp="7F51" type="s"/>
    </char>
    <char cp="7F51">
      <var cp="7DB2" type="t"/>
      <var cp="7F51" type="r-s"/>
    </char>
    <char cp="982D">
      <var cp="5934" type="s"/>
      <var cp="982D" type="r-t"/>
    </char>
    <char cp="9AEE">
      <var cp="53D1" type="s"/>
      <var cp="767C" type="blocked"/>
      <var cp="9AEE" type="r-t"/>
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
