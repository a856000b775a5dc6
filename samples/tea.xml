<!DOCTYPE shelf [
  <!ENTITY origin "Uji">
  <!ATTLIST tea unit CDATA "g">
]>
<shelf>
  <!-- Keep dry. -->
  <tea id="sencha">Sencha from &origin;</tea>
</shelf>
