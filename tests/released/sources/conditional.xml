<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="0043">
      <var cp="0046" when="final" type="allocatable"/>
      <var cp="0046" not-when="final" type="blocked"/>
    </char>
    <char cp="0044">
      <var cp="0045" when="final" type="blocked"/>
    </char>
    <char cp="0045">
      <var cp="0044" when="final" type="blocked"/>
    </char>
    <char cp="0046">
      <var cp="0043" when="final" type="allocatable"/>
      <var cp="0043" not-when="final" type="allocatable"/>
    </char>
  </data>
  <rules>
    <rule name="final">
      <anchor/>
      <look-ahead>
        <end/>
      </look-ahead>
    </rule>
  </rules>
</lgr>
