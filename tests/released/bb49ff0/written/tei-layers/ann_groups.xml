<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<TEI>
<text xml:lang="pl">
<body>
<p xml:id="groups_1-p">
<s corresp="ann_words.xml#words_1-s" xml:id="groups_1-s">
<seg xml:id="groups_1.5-seg"><!--  rule="prepositional group" --><fs type="group"><f name="orth"><string>od Banku</string></f><f name="type"><symbol value="PG"/></f></fs>
 <ptr type="synh" target="ann_words.xml#words_1.6-seg"/>
 <ptr type="semh" target="ann_words.xml#words_1.7-seg"/></seg>
</s>
</p>
<p xml:id="groups_2-p">
<s corresp="ann_words.xml#words_2-s" xml:id="groups_2-s">
</s>
</p>
</body>
</text>
</TEI>
</teiCorpus>
