<?xml version="1.0" encoding="UTF-8"?>
<description version="1" language="pl">
  <letterclass name="kg" letters="k g"/>
  <letterclass name="cdz" letters="c dz"/>
  <collision source="[:kg:]_y" target="[:kg:]_i"/>
  <collision source="[:kg:]_e" target="[:cdz:]_e" final="+"/>
  <collision source="łk_" target="łek_" final="+" var="E"/>
  <class name="plural" lemma="a" tag_prefix="subst:" tag_suffix=":f" abstract="yes">
    <form tag="pl:nom.acc" suffix="y"/>
    <form tag="pl:voc" like="pl:nom"/>
  </class>
  <class name="feminine" inherits="plural" stems="..+" except=".*i">
    <variants name="genitive"><variant name="E" stems=".*k"/><variant name="Gy"/></variants>
    <form tag="sg:nom" suffix="a"/>
    <form tag="sg:dat sg:loc" suffix="e"/>
    <alt><form tag="pl:gen" suffix="y" var="Gy"/><form tag="pl:gen" suffix=""/></alt>
  </class>
  <class name="negated" inherits="feminine">
    <include class="feminine" prefix="nie" tag_suffix=":f:neg"/>
  </class>
</description>
