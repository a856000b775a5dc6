<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE shelf [
  <!ENTITY origin "Uji">
  <!ATTLIST tea id ID #REQUIRED unit CDATA "g">
]>
<shelf xmlns:brew="urn:example:brewing">
  <!-- Keep dry. -->
  <tea id="sencha" brew:celsius="70">Sencha from &origin;</tea>
  <note><![CDATA[Steep < 2 minutes]]></note>
</shelf>
