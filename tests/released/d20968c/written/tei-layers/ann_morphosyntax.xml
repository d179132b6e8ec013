<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<TEI>
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<text xml:lang="pl">
<body>
<p xml:id="morph_1-p">
<s xml:id="morph_1-s">
<seg xml:id="morph_1.1-seg"><fs type="morph"><f name="orth"><string>Zarząd</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zarząd</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m3" xml:id="morph_1.1-seg.1-msd"/><symbol value="sg:acc:m3" xml:id="morph_1.1-seg.2-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_1.2-seg"><fs type="morph"><f name="orth"><string>spółki</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_1.2-seg.1-msd"/><symbol value="pl:nom:f" xml:id="morph_1.2-seg.2-msd" nkjp:rejected="true"/><symbol value="pl:acc:f" xml:id="morph_1.2-seg.3-msd" nkjp:rejected="true"/><symbol value="pl:voc:f" xml:id="morph_1.2-seg.4-msd" nkjp:rejected="true"/></vAlt></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.2-seg.1-msd"/><f name="interpretation"><string>spółka:subst:sg:gen:f</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.3-seg"><fs type="morph"><f name="orth"><string>akcyjnej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>akcyjny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:dat:f:pos" xml:id="morph_1.3-seg.1-msd" nkjp:rejected="true"/><symbol value="sg:gen:f:pos" xml:id="morph_1.3-seg.2-msd"/><symbol value="sg:loc:f:pos" xml:id="morph_1.3-seg.3-msd" nkjp:rejected="true"/></vAlt></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.3-seg.2-msd"/><f name="interpretation"><string>akcyjny:adj:sg:gen:f:pos</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.4-seg"><fs type="morph"><f name="orth"><string>nie</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value="" xml:id="morph_1.4-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_1.4-seg.2-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>on</string></f><f name="ctag"><symbol value="ppron3"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:ter:akc:praep" xml:id="morph_1.4-seg.3-msd"/><symbol value="pl:acc:m2:ter:nakc:praep" xml:id="morph_1.4-seg.4-msd"/><symbol value="pl:acc:m3:ter:akc:praep" xml:id="morph_1.4-seg.5-msd"/><symbol value="pl:acc:m3:ter:nakc:praep" xml:id="morph_1.4-seg.6-msd"/><symbol value="pl:acc:f:ter:akc:praep" xml:id="morph_1.4-seg.7-msd"/><symbol value="pl:acc:f:ter:nakc:praep" xml:id="morph_1.4-seg.8-msd"/><symbol value="pl:acc:n:ter:akc:praep" xml:id="morph_1.4-seg.9-msd"/><symbol value="pl:acc:n:ter:nakc:praep" xml:id="morph_1.4-seg.10-msd"/><symbol value="sg:acc:n:ter:akc:praep" xml:id="morph_1.4-seg.11-msd"/><symbol value="sg:acc:n:ter:nakc:praep" xml:id="morph_1.4-seg.12-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="" xml:id="morph_1.4-seg.13-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_1.5-seg"><fs type="morph"><f name="orth"><string>zapłacił</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zapłacić</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="sg:m1:perf" xml:id="morph_1.5-seg.1-msd"/><symbol value="sg:m2:perf" xml:id="morph_1.5-seg.2-msd"/><symbol value="sg:m3:perf" xml:id="morph_1.5-seg.3-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_1.6-seg"><fs type="morph"><f name="orth"><string>kary</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>kary</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m2" xml:id="morph_1.6-seg.1-msd" nkjp:rejected="true"/><symbol value="sg:voc:m2" xml:id="morph_1.6-seg.2-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kar</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:m3" xml:id="morph_1.6-seg.3-msd" nkjp:rejected="true"/><symbol value="pl:acc:m3" xml:id="morph_1.6-seg.4-msd" nkjp:rejected="true"/><symbol value="pl:voc:m3" xml:id="morph_1.6-seg.5-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kara</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_1.6-seg.6-msd"/><symbol value="pl:nom:f" xml:id="morph_1.6-seg.7-msd" nkjp:rejected="true"/><symbol value="pl:acc:f" xml:id="morph_1.6-seg.8-msd" nkjp:rejected="true"/><symbol value="pl:voc:f" xml:id="morph_1.6-seg.9-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kary</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:acc:m3:pos" xml:id="morph_1.6-seg.10-msd" nkjp:rejected="true"/><symbol value="sg:nom:m1:pos" xml:id="morph_1.6-seg.11-msd" nkjp:rejected="true"/><symbol value="sg:nom:m2:pos" xml:id="morph_1.6-seg.12-msd" nkjp:rejected="true"/><symbol value="sg:nom:m3:pos" xml:id="morph_1.6-seg.13-msd" nkjp:rejected="true"/><symbol value="sg:voc:m1:pos" xml:id="morph_1.6-seg.14-msd" nkjp:rejected="true"/><symbol value="sg:voc:m2:pos" xml:id="morph_1.6-seg.15-msd" nkjp:rejected="true"/><symbol value="sg:voc:m3:pos" xml:id="morph_1.6-seg.16-msd" nkjp:rejected="true"/></vAlt></f></fs></vAlt></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.6-seg.6-msd"/><f name="interpretation"><string>kara:subst:sg:gen:f</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.7-seg"><fs type="morph"><f name="orth"><string>umownej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>umowny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:dat:f:pos" xml:id="morph_1.7-seg.1-msd" nkjp:rejected="true"/><symbol value="sg:gen:f:pos" xml:id="morph_1.7-seg.2-msd"/><symbol value="sg:loc:f:pos" xml:id="morph_1.7-seg.3-msd" nkjp:rejected="true"/></vAlt></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.7-seg.2-msd"/><f name="interpretation"><string>umowny:adj:sg:gen:f:pos</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.8-seg"><fs type="morph"><f name="orth"><string>ani</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>ani</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value="" xml:id="morph_1.8-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>ani</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="" xml:id="morph_1.8-seg.2-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_1.9-seg"><fs type="morph"><f name="orth"><string>kar</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>kar</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m3" xml:id="morph_1.9-seg.1-msd" nkjp:rejected="true"/><symbol value="sg:acc:m3" xml:id="morph_1.9-seg.2-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kara</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f" xml:id="morph_1.9-seg.3-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>karo</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:n:ncol" xml:id="morph_1.9-seg.4-msd" nkjp:rejected="true"/></f></fs></vAlt></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.9-seg.3-msd"/><f name="interpretation"><string>kara:subst:pl:gen:f</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.10-seg"><fs type="morph"><f name="orth"><string>kontraktowych</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>kontraktowy</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="pl:acc:m1:pos" xml:id="morph_1.10-seg.1-msd" nkjp:rejected="true"/><symbol value="pl:gen:m1:pos" xml:id="morph_1.10-seg.2-msd" nkjp:rejected="true"/><symbol value="pl:gen:m2:pos" xml:id="morph_1.10-seg.3-msd" nkjp:rejected="true"/><symbol value="pl:gen:m3:pos" xml:id="morph_1.10-seg.4-msd" nkjp:rejected="true"/><symbol value="pl:gen:f:pos" xml:id="morph_1.10-seg.5-msd"/><symbol value="pl:gen:n:pos" xml:id="morph_1.10-seg.6-msd" nkjp:rejected="true"/><symbol value="pl:loc:m1:pos" xml:id="morph_1.10-seg.7-msd" nkjp:rejected="true"/><symbol value="pl:loc:m2:pos" xml:id="morph_1.10-seg.8-msd" nkjp:rejected="true"/><symbol value="pl:loc:m3:pos" xml:id="morph_1.10-seg.9-msd" nkjp:rejected="true"/><symbol value="pl:loc:f:pos" xml:id="morph_1.10-seg.10-msd" nkjp:rejected="true"/><symbol value="pl:loc:n:pos" xml:id="morph_1.10-seg.11-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kontraktowe</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:gen:n:ncol" xml:id="morph_1.10-seg.12-msd" nkjp:rejected="true"/><symbol value="pl:loc:n:ncol" xml:id="morph_1.10-seg.13-msd" nkjp:rejected="true"/></vAlt></f></fs></vAlt></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.10-seg.5-msd"/><f name="interpretation"><string>kontraktowy:adj:pl:gen:f:pos</string></f></fs></f></fs></seg>
<seg xml:id="morph_1.11-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_1.11-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_1.11-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
</s>
</p>
<p xml:id="morph_2-p">
<s xml:id="morph_2-s">
<seg xml:id="morph_2.1-seg"><fs type="morph"><f name="orth"><string>Faktury</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>faktura</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_2.1-seg.1-msd"/><symbol value="pl:nom:f" xml:id="morph_2.1-seg.2-msd"/><symbol value="pl:acc:f" xml:id="morph_2.1-seg.3-msd"/><symbol value="pl:voc:f" xml:id="morph_2.1-seg.4-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_2.2-seg"><fs type="morph"><f name="orth"><string>i</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value="" xml:id="morph_2.2-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_2.2-seg.2-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="" xml:id="morph_2.2-seg.3-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.3-seg"><fs type="morph"><f name="orth"><string>rachunki</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>rachunki</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:n:pt" xml:id="morph_2.3-seg.1-msd" nkjp:rejected="true"/><symbol value="pl:acc:n:pt" xml:id="morph_2.3-seg.2-msd" nkjp:rejected="true"/><symbol value="pl:voc:n:pt" xml:id="morph_2.3-seg.3-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>rachunek</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:m3" xml:id="morph_2.3-seg.4-msd"/><symbol value="pl:acc:m3" xml:id="morph_2.3-seg.5-msd"/><symbol value="pl:voc:m3" xml:id="morph_2.3-seg.6-msd"/></vAlt></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.4-seg"><fs type="morph"><f name="orth"><string>spółki</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_2.4-seg.1-msd"/><symbol value="pl:nom:f" xml:id="morph_2.4-seg.2-msd"/><symbol value="pl:acc:f" xml:id="morph_2.4-seg.3-msd"/><symbol value="pl:voc:f" xml:id="morph_2.4-seg.4-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_2.5-seg"><fs type="morph"><f name="orth"><string>z</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>z</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><vAlt><symbol value="gen:nwok" xml:id="morph_2.5-seg.1-msd"/><symbol value="inst:nwok" xml:id="morph_2.5-seg.2-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>z</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="nwok" xml:id="morph_2.5-seg.3-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.6-seg"><fs type="morph"><f name="orth"><string>o</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>o</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><vAlt><symbol value="acc" xml:id="morph_2.6-seg.1-msd"/><symbol value="loc" xml:id="morph_2.6-seg.2-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>o</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_2.6-seg.3-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.7-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_2.7-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.7-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.8-seg"><fs type="morph"><f name="orth"><string>o</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>o</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><vAlt><symbol value="acc" xml:id="morph_2.8-seg.1-msd"/><symbol value="loc" xml:id="morph_2.8-seg.2-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>o</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_2.8-seg.3-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.9-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_2.9-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.9-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.10-seg"><fs type="morph"><f name="orth"><string>sprawdza</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>sprawdzać</string></f><f name="ctag"><symbol value="fin"/></f><f name="msd"><symbol value="sg:ter:imperf" xml:id="morph_2.10-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.10-seg.1-msd"/><f name="interpretation"><string>sprawdzać:fin:sg:ter:imperf</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.11-seg"><fs type="morph"><f name="orth"><string>sp</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>SP</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:f" xml:id="morph_2.11-seg.1-msd"/><symbol value="sg:gen:f" xml:id="morph_2.11-seg.2-msd"/><symbol value="sg:dat:f" xml:id="morph_2.11-seg.3-msd"/><symbol value="sg:acc:f" xml:id="morph_2.11-seg.4-msd"/><symbol value="sg:inst:f" xml:id="morph_2.11-seg.5-msd"/><symbol value="sg:loc:f" xml:id="morph_2.11-seg.6-msd"/><symbol value="sg:voc:f" xml:id="morph_2.11-seg.7-msd"/><symbol value="pl:nom:f" xml:id="morph_2.11-seg.8-msd"/><symbol value="pl:gen:f" xml:id="morph_2.11-seg.9-msd"/><symbol value="pl:dat:f" xml:id="morph_2.11-seg.10-msd"/><symbol value="pl:acc:f" xml:id="morph_2.11-seg.11-msd"/><symbol value="pl:inst:f" xml:id="morph_2.11-seg.12-msd"/><symbol value="pl:loc:f" xml:id="morph_2.11-seg.13-msd"/><symbol value="pl:voc:f" xml:id="morph_2.11-seg.14-msd"/><symbol value="sg:nom:n:ncol" xml:id="morph_2.11-seg.15-msd"/><symbol value="sg:gen:n:ncol" xml:id="morph_2.11-seg.16-msd"/><symbol value="sg:dat:n:ncol" xml:id="morph_2.11-seg.17-msd"/><symbol value="sg:acc:n:ncol" xml:id="morph_2.11-seg.18-msd"/><symbol value="sg:inst:n:ncol" xml:id="morph_2.11-seg.19-msd"/><symbol value="sg:loc:n:ncol" xml:id="morph_2.11-seg.20-msd"/><symbol value="sg:voc:n:ncol" xml:id="morph_2.11-seg.21-msd"/><symbol value="pl:nom:n:ncol" xml:id="morph_2.11-seg.22-msd"/><symbol value="pl:gen:n:ncol" xml:id="morph_2.11-seg.23-msd"/><symbol value="pl:dat:n:ncol" xml:id="morph_2.11-seg.24-msd"/><symbol value="pl:acc:n:ncol" xml:id="morph_2.11-seg.25-msd"/><symbol value="pl:inst:n:ncol" xml:id="morph_2.11-seg.26-msd"/><symbol value="pl:loc:n:ncol" xml:id="morph_2.11-seg.27-msd"/><symbol value="pl:voc:n:ncol" xml:id="morph_2.11-seg.28-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>Szkoła_Podstawowa</string></f><f name="ctag"><symbol value="brev"/></f><f name="msd"><symbol value="npun" xml:id="morph_2.11-seg.29-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.12-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_2.12-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.12-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.13-seg"><fs type="morph"><f name="orth"><string>j</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>Ewangelia_świętego_Jana</string></f><f name="ctag"><symbol value="brev"/></f><f name="msd"><symbol value="npun" xml:id="morph_2.13-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.13-seg.1-msd"/><f name="interpretation"><string>Ewangelia_świętego_Jana:brev:npun</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.14-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_2.14-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.14-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.15-seg"><fs type="morph"><f name="orth"><string>według</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>według</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><symbol value="gen" xml:id="morph_2.15-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.15-seg.1-msd"/><f name="interpretation"><string>według:prep:gen</string></f></fs></f></fs></seg>
<seg xml:id="morph_2.16-seg"><fs type="morph"><f name="orth"><string>Karty</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>karty</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:n:pt" xml:id="morph_2.16-seg.1-msd" nkjp:rejected="true"/><symbol value="pl:acc:n:pt" xml:id="morph_2.16-seg.2-msd" nkjp:rejected="true"/><symbol value="pl:voc:n:pt" xml:id="morph_2.16-seg.3-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>kart</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:m2" xml:id="morph_2.16-seg.4-msd" nkjp:rejected="true"/><symbol value="pl:acc:m2" xml:id="morph_2.16-seg.5-msd" nkjp:rejected="true"/><symbol value="pl:voc:m2" xml:id="morph_2.16-seg.6-msd" nkjp:rejected="true"/><symbol value="pl:nom:m3" xml:id="morph_2.16-seg.7-msd" nkjp:rejected="true"/><symbol value="pl:acc:m3" xml:id="morph_2.16-seg.8-msd" nkjp:rejected="true"/><symbol value="pl:voc:m3" xml:id="morph_2.16-seg.9-msd" nkjp:rejected="true"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>karta</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_2.16-seg.10-msd"/><symbol value="pl:nom:f" xml:id="morph_2.16-seg.11-msd"/><symbol value="pl:acc:f" xml:id="morph_2.16-seg.12-msd"/><symbol value="pl:voc:f" xml:id="morph_2.16-seg.13-msd"/></vAlt></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_2.17-seg"><fs type="morph"><f name="orth"><string>Nauczyciela</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>nauczyciel</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:m1" xml:id="morph_2.17-seg.1-msd"/><symbol value="sg:acc:m1" xml:id="morph_2.17-seg.2-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_2.18-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_2.18-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_2.18-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
</s>
</p>
<p xml:id="morph_3-p">
<s xml:id="morph_3-s">
<seg xml:id="morph_3.1-seg"><fs type="morph"><f name="orth"><string>Umowę</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>umowa</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:acc:f" xml:id="morph_3.1-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_3.1-seg.1-msd"/><f name="interpretation"><string>umowa:subst:sg:acc:f</string></f></fs></f></fs></seg>
<seg xml:id="morph_3.2-seg"><fs type="morph"><f name="orth"><string>zawarły</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zawrzeć</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="pl:m2:perf" xml:id="morph_3.2-seg.1-msd"/><symbol value="pl:m3:perf" xml:id="morph_3.2-seg.2-msd"/><symbol value="pl:f:perf" xml:id="morph_3.2-seg.3-msd"/><symbol value="pl:n:perf" xml:id="morph_3.2-seg.4-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_3.3-seg"><fs type="morph"><f name="orth"><string>spółki</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f" xml:id="morph_3.3-seg.1-msd"/><symbol value="pl:nom:f" xml:id="morph_3.3-seg.2-msd"/><symbol value="pl:acc:f" xml:id="morph_3.3-seg.3-msd"/><symbol value="pl:voc:f" xml:id="morph_3.3-seg.4-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_3.4-seg"><fs type="morph"><f name="orth"><string>cywilne</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>cywilny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:pos" xml:id="morph_3.4-seg.1-msd"/><symbol value="pl:acc:m3:pos" xml:id="morph_3.4-seg.2-msd"/><symbol value="pl:acc:f:pos" xml:id="morph_3.4-seg.3-msd"/><symbol value="pl:acc:n:pos" xml:id="morph_3.4-seg.4-msd"/><symbol value="pl:nom:m2:pos" xml:id="morph_3.4-seg.5-msd"/><symbol value="pl:nom:m3:pos" xml:id="morph_3.4-seg.6-msd"/><symbol value="pl:nom:f:pos" xml:id="morph_3.4-seg.7-msd"/><symbol value="pl:nom:n:pos" xml:id="morph_3.4-seg.8-msd"/><symbol value="pl:voc:m2:pos" xml:id="morph_3.4-seg.9-msd"/><symbol value="pl:voc:m3:pos" xml:id="morph_3.4-seg.10-msd"/><symbol value="pl:voc:f:pos" xml:id="morph_3.4-seg.11-msd"/><symbol value="pl:voc:n:pos" xml:id="morph_3.4-seg.12-msd"/><symbol value="sg:acc:n:pos" xml:id="morph_3.4-seg.13-msd"/><symbol value="sg:nom:n:pos" xml:id="morph_3.4-seg.14-msd"/><symbol value="sg:voc:n:pos" xml:id="morph_3.4-seg.15-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_3.5-seg"><fs type="morph"><f name="orth"><string>i</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value="" xml:id="morph_3.5-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_3.5-seg.2-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="" xml:id="morph_3.5-seg.3-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_3.6-seg"><fs type="morph"><f name="orth"><string>jawne</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>jawny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:pos" xml:id="morph_3.6-seg.1-msd"/><symbol value="pl:acc:m3:pos" xml:id="morph_3.6-seg.2-msd"/><symbol value="pl:acc:f:pos" xml:id="morph_3.6-seg.3-msd"/><symbol value="pl:acc:n:pos" xml:id="morph_3.6-seg.4-msd"/><symbol value="pl:nom:m2:pos" xml:id="morph_3.6-seg.5-msd"/><symbol value="pl:nom:m3:pos" xml:id="morph_3.6-seg.6-msd"/><symbol value="pl:nom:f:pos" xml:id="morph_3.6-seg.7-msd"/><symbol value="pl:nom:n:pos" xml:id="morph_3.6-seg.8-msd"/><symbol value="pl:voc:m2:pos" xml:id="morph_3.6-seg.9-msd"/><symbol value="pl:voc:m3:pos" xml:id="morph_3.6-seg.10-msd"/><symbol value="pl:voc:f:pos" xml:id="morph_3.6-seg.11-msd"/><symbol value="pl:voc:n:pos" xml:id="morph_3.6-seg.12-msd"/><symbol value="sg:acc:n:pos" xml:id="morph_3.6-seg.13-msd"/><symbol value="sg:nom:n:pos" xml:id="morph_3.6-seg.14-msd"/><symbol value="sg:voc:n:pos" xml:id="morph_3.6-seg.15-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_3.7-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_3.7-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_3.7-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
</s>
<s xml:id="morph_4-s">
<seg xml:id="morph_4.1-seg"><fs type="morph"><f name="orth"><string>Ten</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>ten</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:acc:m3:pos" xml:id="morph_4.1-seg.1-msd"/><symbol value="sg:nom:m1:pos" xml:id="morph_4.1-seg.2-msd"/><symbol value="sg:nom:m2:pos" xml:id="morph_4.1-seg.3-msd"/><symbol value="sg:nom:m3:pos" xml:id="morph_4.1-seg.4-msd"/><symbol value="sg:voc:m1:pos" xml:id="morph_4.1-seg.5-msd"/><symbol value="sg:voc:m2:pos" xml:id="morph_4.1-seg.6-msd"/><symbol value="sg:voc:m3:pos" xml:id="morph_4.1-seg.7-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_4.2-seg"><fs type="morph"><f name="orth"><string>glur</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>Glura</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f" xml:id="morph_4.2-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_4.2-seg.1-msd"/><f name="interpretation"><string>Glura:subst:pl:gen:f</string></f></fs></f></fs></seg>
<seg xml:id="morph_4.3-seg"><fs type="morph"><f name="orth"><string>morski</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>morski</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:acc:m3:pos" xml:id="morph_4.3-seg.1-msd"/><symbol value="sg:nom:m1:pos" xml:id="morph_4.3-seg.2-msd"/><symbol value="sg:nom:m2:pos" xml:id="morph_4.3-seg.3-msd"/><symbol value="sg:nom:m3:pos" xml:id="morph_4.3-seg.4-msd"/><symbol value="sg:voc:m1:pos" xml:id="morph_4.3-seg.5-msd"/><symbol value="sg:voc:m2:pos" xml:id="morph_4.3-seg.6-msd"/><symbol value="sg:voc:m3:pos" xml:id="morph_4.3-seg.7-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_4.4-seg"><fs type="morph"><f name="orth"><string>nie</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value="" xml:id="morph_4.4-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value="" xml:id="morph_4.4-seg.2-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>on</string></f><f name="ctag"><symbol value="ppron3"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:ter:akc:praep" xml:id="morph_4.4-seg.3-msd"/><symbol value="pl:acc:m2:ter:nakc:praep" xml:id="morph_4.4-seg.4-msd"/><symbol value="pl:acc:m3:ter:akc:praep" xml:id="morph_4.4-seg.5-msd"/><symbol value="pl:acc:m3:ter:nakc:praep" xml:id="morph_4.4-seg.6-msd"/><symbol value="pl:acc:f:ter:akc:praep" xml:id="morph_4.4-seg.7-msd"/><symbol value="pl:acc:f:ter:nakc:praep" xml:id="morph_4.4-seg.8-msd"/><symbol value="pl:acc:n:ter:akc:praep" xml:id="morph_4.4-seg.9-msd"/><symbol value="pl:acc:n:ter:nakc:praep" xml:id="morph_4.4-seg.10-msd"/><symbol value="sg:acc:n:ter:akc:praep" xml:id="morph_4.4-seg.11-msd"/><symbol value="sg:acc:n:ter:nakc:praep" xml:id="morph_4.4-seg.12-msd"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value="" xml:id="morph_4.4-seg.13-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_4.5-seg"><fs type="morph"><f name="orth"><string>płaci</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>płacić</string></f><f name="ctag"><symbol value="fin"/></f><f name="msd"><symbol value="sg:ter:imperf" xml:id="morph_4.5-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_4.5-seg.1-msd"/><f name="interpretation"><string>płacić:fin:sg:ter:imperf</string></f></fs></f></fs></seg>
<seg xml:id="morph_4.6-seg"><fs type="morph"><f name="orth"><string>podatku</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>podatek</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:m3" xml:id="morph_4.6-seg.1-msd"/><symbol value="sg:loc:m3" xml:id="morph_4.6-seg.2-msd"/><symbol value="sg:voc:m3" xml:id="morph_4.6-seg.3-msd"/></vAlt></f></fs></f></fs></seg>
<seg xml:id="morph_4.7-seg"><fs type="morph"><f name="orth"><string>rolnrgo</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>rolnrgo</string></f><f name="ctag"><symbol value="ign"/></f><f name="msd"><symbol value="" xml:id="morph_4.7-seg.1-msd"/></f></fs>
  <fs type="lex"><f name="base"><string>rolnrga</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:voc:f" xml:id="morph_4.7-seg.2-msd"/></f></fs></vAlt></f></fs></seg>
<seg xml:id="morph_4.8-seg"><fs type="morph"><f name="orth"><string>.</string></f><f name="nps"><binary value="true"/></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value="" xml:id="morph_4.8-seg.1-msd"/></f></fs></f>
 <f name="disamb"><fs type="tool_report"><f name="choice" fVal="#morph_4.8-seg.1-msd"/><f name="interpretation"><string>.:interp</string></f></fs></f></fs></seg>
</s>
</p>
</body>
</text>
</TEI>
</teiCorpus>
