<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <language>und-Latn</language>
    <scope type="domain">.</scope>
    <unicode-version>16.0.0</unicode-version>
    <description>Basic Latin, with Cyrillic and Greek look-alikes as out-of-repertoire variants</description>
  </meta>
  <data>
    <char cp="0061">
      <var cp="0430" type="blocked"/>
    </char>
    <char cp="0062"/>
    <char cp="0063">
      <var cp="0441" type="blocked"/>
    </char>
    <char cp="0064"/>
    <char cp="0065">
      <var cp="0435" type="blocked"/>
    </char>
    <range first-cp="0066" last-cp="006E"/>
    <char cp="006F">
      <var cp="03BF" type="blocked"/>
      <var cp="043E" type="blocked"/>
    </char>
    <char cp="0070">
      <var cp="0440" type="blocked"/>
    </char>
    <range first-cp="0071" last-cp="0075"/>
    <char cp="0076">
      <var cp="03BD" type="blocked"/>
    </char>
    <char cp="0077"/>
    <char cp="0078">
      <var cp="0445" type="blocked"/>
    </char>
    <char cp="0079">
      <var cp="0443" type="blocked"/>
    </char>
    <char cp="007A"/>
    <char cp="03BD">
      <var cp="0076" type="blocked"/>
      <var cp="03BD" type="out-of-repertoire-var"/>
    </char>
    <char cp="03BF">
      <var cp="006F" type="blocked"/>
      <var cp="03BF" type="out-of-repertoire-var"/>
      <var cp="043E" type="blocked"/>
    </char>
    <char cp="0430">
      <var cp="0061" type="blocked"/>
      <var cp="0430" type="out-of-repertoire-var"/>
    </char>
    <char cp="0435">
      <var cp="0065" type="blocked"/>
      <var cp="0435" type="out-of-repertoire-var"/>
    </char>
    <char cp="043E">
      <var cp="006F" type="blocked"/>
      <var cp="03BF" type="blocked"/>
      <var cp="043E" type="out-of-repertoire-var"/>
    </char>
    <char cp="0440">
      <var cp="0070" type="blocked"/>
      <var cp="0440" type="out-of-repertoire-var"/>
    </char>
    <char cp="0441">
      <var cp="0063" type="blocked"/>
      <var cp="0441" type="out-of-repertoire-var"/>
    </char>
    <char cp="0443">
      <var cp="0079" type="blocked"/>
      <var cp="0443" type="out-of-repertoire-var"/>
    </char>
    <char cp="0445">
      <var cp="0078" type="blocked"/>
      <var cp="0445" type="out-of-repertoire-var"/>
    </char>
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
