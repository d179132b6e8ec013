<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<TEI>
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
<seg xml:id="words_1.3-seg"><fs type="words"><f name="orth"><string>kupił</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>kupić</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="sg:m1:imperf"/><symbol value="sg:m2:imperf"/><symbol value="sg:m3:imperf"/><symbol value="sg:m1:perf"/><symbol value="sg:m2:perf"/><symbol value="sg:m3:perf"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.4-seg"/></seg>
<seg xml:id="words_1.4-seg"><fs type="words"><f name="orth"><string>glurant</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>glurant</string></f><f name="ctag"><symbol value="ign"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>glurant</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m3"/><symbol value="sg:acc:m3"/></vAlt></f></fs>
  <fs type="lex"><f name="base"><string>gluranta</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f"/></f></fs>
  <fs type="lex"><f name="base"><string>glurant</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:gen:m3"/><symbol value="sg:dat:m3"/><symbol value="sg:inst:m3"/><symbol value="sg:loc:m3"/><symbol value="sg:voc:m3"/></vAlt></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.5-seg"/></seg>
<seg xml:id="words_1.6-seg"><fs type="words"><f name="orth"><string>od</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>oda</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="pl:gen:f"/></f></fs>
  <fs type="lex"><f name="base"><string>od</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><symbol value="gen:nwok"/></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.6-seg"/></seg>
<seg xml:id="words_1.7-seg"><fs type="words"><f name="orth"><string>Banku</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>bank</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:gen:m3"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.7-seg"/></seg>
<seg xml:id="words_1.8-seg"><fs type="words"><f name="orth"><string>BPH</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>BPH</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:m3"/><symbol value="sg:gen:m3"/><symbol value="sg:dat:m3"/><symbol value="sg:acc:m3"/><symbol value="sg:inst:m3"/><symbol value="sg:loc:m3"/><symbol value="sg:voc:m3"/><symbol value="pl:nom:m3"/><symbol value="pl:gen:m3"/><symbol value="pl:dat:m3"/><symbol value="pl:acc:m3"/><symbol value="pl:inst:m3"/><symbol value="pl:loc:m3"/><symbol value="pl:voc:m3"/><symbol value="sg:nom:n:ncol"/><symbol value="sg:gen:n:ncol"/><symbol value="sg:dat:n:ncol"/><symbol value="sg:acc:n:ncol"/><symbol value="sg:inst:n:ncol"/><symbol value="sg:loc:n:ncol"/><symbol value="sg:voc:n:ncol"/><symbol value="pl:nom:n:ncol"/><symbol value="pl:gen:n:ncol"/><symbol value="pl:dat:n:ncol"/><symbol value="pl:acc:n:ncol"/><symbol value="pl:inst:n:ncol"/><symbol value="pl:loc:n:ncol"/><symbol value="pl:voc:n:ncol"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.8-seg"/></seg>
<seg xml:id="words_1.9-seg"><!--  rule="syntok spółka akcyjna" variant="SA" --><fs type="words"><f name="orth"><string>SA</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>spółka akcyjna</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="sg:nom:f"/><symbol value="sg:gen:f"/><symbol value="sg:dat:f"/><symbol value="sg:acc:f"/><symbol value="sg:inst:f"/><symbol value="sg:loc:f"/><symbol value="sg:voc:f"/><symbol value="pl:nom:f"/><symbol value="pl:gen:f"/><symbol value="pl:dat:f"/><symbol value="pl:acc:f"/><symbol value="pl:inst:f"/><symbol value="pl:loc:f"/><symbol value="pl:voc:f"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.9-seg"/></seg>
<seg xml:id="words_1.10-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_1.10-seg"/></seg>
</s>
</p>
<p xml:id="words_2-p">
<s corresp="ann_morphosyntax.xml#morph_2-s" xml:id="words_2-s">
<seg xml:id="words_2.1-seg"><!--  rule="negated verb" helper="1" --><fs type="words"><f name="orth"><string>Nie zapłacił</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>nie zapłacić</string></f><f name="ctag"><symbol value="praet"/></f><f name="msd"><vAlt><symbol value="sg:m1:perf"/><symbol value="sg:m2:perf"/><symbol value="sg:m3:perf"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.1-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.2-seg"/></seg>
<seg xml:id="words_2.2-seg"><!--  rule="syntok kara umowna" --><fs type="words"><f name="orth"><string>kary umownej</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>kara umowna</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><symbol value="sg:gen:f"/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.3-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.4-seg"/></seg>
<seg xml:id="words_2.3-seg"><fs type="words"><f name="orth"><string>za</string></f>
 <f name="interps"><vAlt>
  <fs type="lex"><f name="base"><string>za</string></f><f name="ctag"><symbol value="part"/></f><f name="msd"><symbol value=""/></f></fs>
  <fs type="lex"><f name="base"><string>za</string></f><f name="ctag"><symbol value="prep"/></f><f name="msd"><vAlt><symbol value="acc"/><symbol value="gen"/><symbol value="inst"/></vAlt></f></fs></vAlt></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.5-seg"/></seg>
<seg xml:id="words_2.4-seg"><fs type="words"><f name="orth"><string>dwa</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>dwa</string></f><f name="ctag"><symbol value="num"/></f><f name="msd"><vAlt><symbol value="pl:nom:m2:congr:ncol"/><symbol value="pl:nom:m3:congr:ncol"/><symbol value="pl:nom:n:congr:ncol"/><symbol value="pl:acc:m2:congr:ncol"/><symbol value="pl:acc:m3:congr:ncol"/><symbol value="pl:acc:n:congr:ncol"/><symbol value="pl:voc:m2:congr:ncol"/><symbol value="pl:voc:m3:congr:ncol"/><symbol value="pl:voc:n:congr:ncol"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.6-seg"/></seg>
<seg xml:id="words_2.5-seg"><!--  rule="syntok glurant morski" --><fs type="words"><f name="orth"><string>gluranty morskie</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>glurant morski</string></f><f name="ctag"><symbol value="subst"/></f><f name="msd"><vAlt><symbol value="pl:nom:m3"/><symbol value="pl:acc:m3"/><symbol value="pl:voc:m3"/></vAlt></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.7-seg"/>
 <ptr target="ann_morphosyntax.xml#morph_2.8-seg"/></seg>
<seg xml:id="words_2.6-seg"><fs type="words"><f name="orth"><string>.</string></f>
 <f name="interps">
  <fs type="lex"><f name="base"><string>.</string></f><f name="ctag"><symbol value="interp"/></f><f name="msd"><symbol value=""/></f></fs></f></fs>
 <ptr target="ann_morphosyntax.xml#morph_2.9-seg"/></seg>
</s>
</p>
</body>
</text>
</TEI>
</teiCorpus>
