<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <range first-cp="0061" last-cp="0065"/>
  </data>
  <rules>
    <rule name="three">
      <choice>
        <rule>
          <char cp="0063"/>
          <any count="0+"/>
          <char cp="0064"/>
        </rule>
        <rule>
          <char cp="0064"/>
          <any count="0+"/>
          <char cp="0063"/>
        </rule>
        <rule>
          <char cp="0063"/>
          <any count="0+"/>
          <char cp="0065"/>
        </rule>
        <rule>
          <char cp="0065"/>
          <any count="0+"/>
          <char cp="0063"/>
        </rule>
        <rule>
          <char cp="0064"/>
          <any count="0+"/>
          <char cp="0065"/>
        </rule>
        <rule>
          <char cp="0065"/>
          <any count="0+"/>
          <char cp="0064"/>
        </rule>
      </choice>
    </rule>
    <rule name="two">
      <choice>
        <rule>
          <char cp="0061"/>
          <any count="0+"/>
          <char cp="0062"/>
        </rule>
        <rule>
          <char cp="0062"/>
          <any count="0+"/>
          <char cp="0061"/>
        </rule>
      </choice>
    </rule>
    <action disp="invalid" match="two"/>
    <action disp="invalid" match="three"/>
  </rules>
</lgr>
