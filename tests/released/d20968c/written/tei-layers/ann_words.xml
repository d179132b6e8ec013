<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<TEI>
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<text xml:lang="pl">
<body>
<p xml:id="words_1-p">
<s corresp="ann_morphosyntax.xml#morph_1-s" xml:id="words_1-s">
<seg xml:id="words_1.1-seg"><!--  rule="syntok zarząd spółki akcyjnej" --><fs type="words"><f name="orth"><string>Zarząd spółki akcyjnej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zarząd spółki akcyjnej</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m3"/><symbol value="sg:acc:m3"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.1-seg"/>
 <ptr target="#words_1.2-seg"/></seg>
<seg xml:id="words_1.2-seg"><!--  rule="syntok spółka akcyjna" --><fs type="words"><f name="orth"><string>spółki akcyjnej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka akcyjna</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:gen:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.2-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_1.3-seg"/></seg>
<seg xml:id="words_1.3-seg"><fs type="words"><f name="orth"><string>nie</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>on</string></f><f name="ctag"><symbol value="ppron3"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:ter:akc:praep"/><symbol value="pl:acc:m2:ter:nakc:praep"/><symbol value="pl:acc:m3:ter:akc:praep"/><symbol value="pl:acc:m3:ter:nakc:praep"/><symbol value="pl:acc:f:ter:akc:praep"/><symbol value="pl:acc:f:ter:nakc:praep"/><symbol value="pl:acc:n:ter:akc:praep"/><symbol value="pl:acc:n:ter:nakc:praep"/><symbol value="sg:acc:n:ter:akc:praep"/><symbol value="sg:acc:n:ter:nakc:praep"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.4-seg"/></seg>
<seg xml:id="words_1.4-seg"><fs type="words"><f name="orth"><string>zapłacił</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zapłacić</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="sg:m1:perf"/><symbol value="sg:m2:perf"/><symbol value="sg:m3:perf"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.5-seg"/></seg>
<seg xml:id="words_1.5-seg"><!--  rule="syntok kara umowna" --><fs type="words"><f name="orth"><string>kary umownej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>kara umowna</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:gen:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.6-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_1.7-seg"/></seg>
<seg xml:id="words_1.6-seg"><fs type="words"><f name="orth"><string>ani</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>ani</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>ani</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.8-seg"/></seg>
<seg xml:id="words_1.7-seg"><!--  rule="syntok kara kontraktowa" --><fs type="words"><f name="orth"><string>kar kontraktowych</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>kara kontraktowa</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.9-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_1.10-seg"/></seg>
<seg xml:id="words_1.8-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.11-seg"/></seg>
</s>
</p>
<p xml:id="words_2-p">
<s corresp="ann_morphosyntax.xml#morph_2-s" xml:id="words_2-s">
<seg xml:id="words_2.1-seg"><!--  rule="syntok faktura" --><fs type="words"><f name="orth"><string>Faktury</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>faktura</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f"/><symbol value="pl:nom:f"/><symbol value="pl:acc:f"/><symbol value="pl:voc:f"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.1-seg"/></seg>
<seg xml:id="words_2.2-seg"><fs type="words"><f name="orth"><string>i</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.2-seg"/></seg>
<seg xml:id="words_2.3-seg"><!--  rule="syntok rachunek" --><fs type="words"><f name="orth"><string>rachunki</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>rachunek</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:m3"/><symbol value="pl:acc:m3"/><symbol value="pl:voc:m3"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.3-seg"/></seg>
<seg xml:id="words_2.4-seg"><!--  rule="syntok spółka z o.o." --><fs type="words"><f name="orth"><string>spółki z o.o.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka z o.o.</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f"/><symbol value="pl:nom:f"/><symbol value="pl:acc:f"/><symbol value="pl:voc:f"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.4-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.5-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.6-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.7-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.8-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.9-seg"/></seg>
<seg xml:id="words_2.5-seg"><fs type="words"><f name="orth"><string>sprawdza</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>sprawdzać</string></f><f name="ctag"><symbol value="fin"/></f><f name="msd"><symbol value="sg:ter:imperf"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.10-seg"/></seg>
<seg xml:id="words_2.6-seg"><!--  rule="syntok spółka jawna" variant="sp.j." --><fs type="words"><f name="orth"><string>sp.j.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka jawna</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:f"/><symbol value="sg:gen:f"/><symbol value="sg:dat:f"/><symbol value="sg:acc:f"/><symbol value="sg:inst:f"/><symbol value="sg:loc:f"/><symbol value="sg:voc:f"/><symbol value="pl:nom:f"/><symbol value="pl:gen:f"/><symbol value="pl:dat:f"/><symbol value="pl:acc:f"/><symbol value="pl:inst:f"/><symbol value="pl:loc:f"/><symbol value="pl:voc:f"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.11-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.12-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.13-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.14-seg"/></seg>
<seg xml:id="words_2.8-seg"><fs type="words"><f name="orth"><string>według</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>według</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><symbol value="gen"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.15-seg"/></seg>
<seg xml:id="words_2.9-seg"><!--  rule="syntok Karta Nauczyciela" --><fs type="words"><f name="orth"><string>Karty Nauczyciela</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>Karta Nauczyciela</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f"/><symbol value="pl:nom:f" nkjp:rejected="true"/><symbol value="pl:acc:f" nkjp:rejected="true"/><symbol value="pl:voc:f" nkjp:rejected="true"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.16-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.17-seg"/></seg>
<seg xml:id="words_2.10-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.18-seg"/></seg>
</s>
</p>
<p xml:id="words_3-p">
<s corresp="ann_morphosyntax.xml#morph_3-s" xml:id="words_3-s">
<seg xml:id="words_3.1-seg"><fs type="words"><f name="orth"><string>Umowę</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>umowa</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:acc:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.1-seg"/></seg>
<seg xml:id="words_3.2-seg"><fs type="words"><f name="orth"><string>zawarły</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>zawrzeć</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="pl:m2:perf"/><symbol value="pl:m3:perf"/><symbol value="pl:f:perf"/><symbol value="pl:n:perf"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.2-seg"/></seg>
<seg xml:id="words_3.3-seg"><fs type="words"><f name="orth"><string>spółki</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:f"/><symbol value="pl:nom:f"/><symbol value="pl:acc:f"/><symbol value="pl:voc:f"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.3-seg"/></seg>
<seg xml:id="words_3.4-seg"><fs type="words"><f name="orth"><string>cywilne</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>cywilny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:pos"/><symbol value="pl:acc:m3:pos"/><symbol value="pl:acc:f:pos"/><symbol value="pl:acc:n:pos"/><symbol value="pl:nom:m2:pos"/><symbol value="pl:nom:m3:pos"/><symbol value="pl:nom:f:pos"/><symbol value="pl:nom:n:pos"/><symbol value="pl:voc:m2:pos"/><symbol value="pl:voc:m3:pos"/><symbol value="pl:voc:f:pos"/><symbol value="pl:voc:n:pos"/><symbol value="sg:acc:n:pos"/><symbol value="sg:nom:n:pos"/><symbol value="sg:voc:n:pos"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.4-seg"/></seg>
<seg xml:id="words_3.5-seg"><fs type="words"><f name="orth"><string>i</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>i</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.5-seg"/></seg>
<seg xml:id="words_3.6-seg"><fs type="words"><f name="orth"><string>jawne</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>jawny</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:pos"/><symbol value="pl:acc:m3:pos"/><symbol value="pl:acc:f:pos"/><symbol value="pl:acc:n:pos"/><symbol value="pl:nom:m2:pos"/><symbol value="pl:nom:m3:pos"/><symbol value="pl:nom:f:pos"/><symbol value="pl:nom:n:pos"/><symbol value="pl:voc:m2:pos"/><symbol value="pl:voc:m3:pos"/><symbol value="pl:voc:f:pos"/><symbol value="pl:voc:n:pos"/><symbol value="sg:acc:n:pos"/><symbol value="sg:nom:n:pos"/><symbol value="sg:voc:n:pos"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.6-seg"/></seg>
<seg xml:id="words_3.7-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_3.7-seg"/></seg>
</s>
<s corresp="ann_morphosyntax.xml#morph_4-s" xml:id="words_4-s">
<seg xml:id="words_4.1-seg"><fs type="words"><f name="orth"><string>Ten</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>ten</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:acc:m3:pos"/><symbol value="sg:nom:m1:pos"/><symbol value="sg:nom:m2:pos"/><symbol value="sg:nom:m3:pos"/><symbol value="sg:voc:m1:pos"/><symbol value="sg:voc:m2:pos"/><symbol value="sg:voc:m3:pos"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.1-seg"/></seg>
<seg xml:id="words_4.2-seg"><fs type="words"><f name="orth"><string>glur</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>Glura</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.2-seg"/></seg>
<seg xml:id="words_4.3-seg"><fs type="words"><f name="orth"><string>morski</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>morski</string></f><f name="ctag"><symbol value="adj"/></f><f name="msd"><vAlt><symbol value="sg:acc:m3:pos"/><symbol value="sg:nom:m1:pos"/><symbol value="sg:nom:m2:pos"/><symbol value="sg:nom:m3:pos"/><symbol value="sg:voc:m1:pos"/><symbol value="sg:voc:m2:pos"/><symbol value="sg:voc:m3:pos"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.3-seg"/></seg>
<seg xml:id="words_4.4-seg"><fs type="words"><f name="orth"><string>nie</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="conj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="interj"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>on</string></f><f name="ctag"><symbol value="ppron3"/></f><f name="msd"><vAlt><symbol value="pl:acc:m2:ter:akc:praep"/><symbol value="pl:acc:m2:ter:nakc:praep"/><symbol value="pl:acc:m3:ter:akc:praep"/><symbol value="pl:acc:m3:ter:nakc:praep"/><symbol value="pl:acc:f:ter:akc:praep"/><symbol value="pl:acc:f:ter:nakc:praep"/><symbol value="pl:acc:n:ter:akc:praep"/><symbol value="pl:acc:n:ter:nakc:praep"/><symbol value="sg:acc:n:ter:akc:praep"/><symbol value="sg:acc:n:ter:nakc:praep"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>nie</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.4-seg"/></seg>
<seg xml:id="words_4.5-seg"><fs type="words"><f name="orth"><string>płaci</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>płacić</string></f><f name="ctag"><symbol value="fin"/></f><f name="msd"><symbol value="sg:ter:imperf"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.5-seg"/></seg>
<seg xml:id="words_4.6-seg"><fs type="words"><f name="orth"><string>podatku</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>podatek</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:m3"/><symbol value="sg:loc:m3"/><symbol value="sg:voc:m3"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.6-seg"/></seg>
<seg xml:id="words_4.7-seg"><fs type="words"><f name="orth"><string>rolnrgo</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>rolnrgo</string></f><f name="ctag"><symbol value="ign"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>rolnrga</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:voc:f"/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.7-seg"/></seg>
<seg xml:id="words_4.8-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_4.8-seg"/></seg>
</s>
</p>
</body>
</text>
</TEI>
</teiCorpus>
