<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<TEI>
<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt><sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>
<text xml:lang="pl">
<body>
<p xml:id="groups_1-p">
<s corresp="ann_words.xml#words_1-s" xml:id="groups_1-s">
</s>
</p>
<p xml:id="groups_2-p">
<s corresp="ann_words.xml#words_2-s" xml:id="groups_2-s">
<seg xml:id="groups_2.7-seg"><!--  rule="the case after a preposition" --><fs type="group"><f name="orth"><string>według Karty Nauczyciela</string></f><f name="type"><symbol value="PG"/></f></fs>
 <ptr type="synh" target="ann_words.xml#words_2.8-seg"/>
 <ptr type="semh" target="ann_words.xml#words_2.9-seg"/></seg>
</s>
</p>
<p xml:id="groups_3-p">
<s corresp="ann_words.xml#words_3-s" xml:id="groups_3-s">
</s>
<s corresp="ann_words.xml#words_4-s" xml:id="groups_4-s">
</s>
</p>
</body>
</text>
</TEI>
</teiCorpus>
