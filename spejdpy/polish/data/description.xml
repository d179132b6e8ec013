<?xml version="1.0" encoding="UTF-8"?>
<!-- Polish nouns and adjectives, with the tags of Morfeusz 2. In a suffix, ' softens the stem. -->
<description version="1" language="pl">
  <letterclass name="vowel" letters="a ą e ę o ó u y"/>
  <letterclass name="consonant" letters="b c ć d f g h j k l ł m n ń p r s ś t w z ź ż ch cz dz dź rz sz"/>
  <letterclass name="soft" letters="ć ń ś ź i j l c cz dz rz sz ż"/>
  <letterclass name="acute" letters="ć ń ś ź"/>
  <letterclass name="plain" letters="c n s z"/>
  <letterclass name="velar" letters="k g h"/>
  <letterclass name="kg" letters="k g"/>
  <letterclass name="kglj" letters="k g l j"/>
  <letterclass name="labial" letters="b p f w m"/>
  <letterclass name="last" letters="b c k l ł m n ń r s ś t w z ć ni"/>
  <letterclass name="closing" letters="b d g j l ł p r t w z ż dz rz śb źb"/>
  <letterclass name="nasal_end" letters="b d g k t z ź ż dz dź"/>
  <letterclass name="dental" letters="d ł n r s t st zd tł"/>
  <letterclass name="hard" letters="szł czn szn rzn dzn st zd sł zł sn zn sm t d r ł k g ch h b p f w m n s z"/>
  <letterclass name="softened"
               letters="szl czni szni rzni dzni ści ździ śl źl śni źni śmi ci dzi rz l c dz sz ż bi pi fi wi mi ni si zi"/>

  <!-- e: the fleeting e is dropped before a suffix (koniec, końca). E: it is put in when there is none (matka, matek). -->
  <collision var="e" source="dzień_" target="dń_" final="-"/>
  <collision var="e" source="cień_" target="tń_" final="-"/>
  <collision var="e" source="sień_" target="śń_" final="-"/>
  <collision var="e" source="[:plain:]ie[:last:]_" target="[:acute:][:last:]_" final="-"/>
  <collision var="e" source="rze[:last:]_" target="r[:last:]_" final="-"/>
  <collision var="e" source="ie[:last:]_" target="[:last:]_" final="-"/>
  <collision var="e" source="e[:last:]_" target="[:last:]_" final="-"/>
  <collision var="E" source="[:acute:][:last:]_" target="[:plain:]ie[:last:]_" final="+"/>
  <collision var="E" source="[:labial:]n_" target="[:labial:]ien_" final="+"/>
  <collision var="E" source="nn_" target="nien_" final="+"/>
  <collision var="E" source="wc_" target="wiec_" final="+"/>
  <collision var="E" source="[:kg:]ni_" target="[:kg:]ien_" final="+"/>
  <collision var="E" source="[:kg:][:last:]_" target="[:kg:]ie[:last:]_" final="+"/>
  <collision var="E" source="[:consonant:][:last:]_" target="[:consonant:]e[:last:]_" final="+"/>
  <!-- o: dochód, dochodu; błąd, błędu. ó: the reverse, szkoda, szkód; księga, ksiąg. a: miara, mierze. -->
  <collision var="o" source="ó[:consonant:]_" target="o[:consonant:]_" final="-"/>
  <collision var="o" source="ą[:nasal_end:]_" target="ę[:nasal_end:]_" final="-"/>
  <collision var="ó" source="o[:closing:]_" target="ó[:closing:]_" final="+"/>
  <collision var="ó" source="ę[:nasal_end:]_" target="ą[:nasal_end:]_" final="+"/>
  <collision var="a" source="a[:dental:]_'e" target="e[:dental:]_'e" final="+"/>

  <!-- Degrees. The stem loses -k, -ok or -ek before -szy (krótszy, szerszy), and softens before -ejszy. -->
  <collision source="_sz'y" target="_si"/>
  <collision var="ejszy" source="_s" target="_'ejs"/>
  <collision var="szy" source="ok_s" target="_s"/>
  <collision var="szy" source="ek_s" target="_s"/>
  <collision var="szy" source="sk_s" target="ż_s"/>
  <collision var="szy" source="k_s" target="_s"/>
  <collision var="szy" source="g_s" target="ż_s"/>
  <collision var="szy" source="ł_s" target="l_s"/>
  <collision var="szy" source="ni_s" target="ń_s"/>
  <collision var="szy" source="n_s" target="ń_s"/>

  <!-- Softening. Each pattern uses up the mark, so the first that fits wins. -->
  <collision var="a" source="ad_'y" target="ed_'y"/>
  <collision var="eni" source="dzion_'y" target="dzen_i"/>
  <collision var="eni" source="on_'y" target="en_i"/>
  <collision source="c_'e" target="cz_e"/>
  <collision source="ch_'y" target="s_i"/>
  <collision source="sz_'y" target="s_i"/>
  <collision source="[:soft:]_'" target="[:soft:]_"/>
  <collision source="[:hard:]_'" target="[:softened:]_"/>
  <collision source="_'" target="_"/>

  <!-- Spelling. -->
  <collision source="[:plain:]i_" target="[:acute:]_" final="+"/>
  <collision source="[:labial:]i_" target="[:labial:]_" final="+"/>
  <collision source="[:acute:]_[:vowel:]" target="[:plain:]i_[:vowel:]"/>
  <collision source="[:vowel:]j_y" target="[:vowel:]_i"/>
  <collision source="[:vowel:]_y" target="[:vowel:]_i"/>
  <collision source="[:kglj:]_y" target="[:kglj:]_i"/>
  <collision var="ii" source="i_y" target="i_i"/>
  <collision source="i_y" target="i_"/>
  <collision source="[:kg:]_e" target="[:kg:]_ie"/>

  <class name="noun" abstract="yes" tag_prefix="subst:" stems="\w[\w-]*[^\W\d_]">
    <form tag="sg:nom" suffix=""/>
    <form tag="pl:voc" like="pl:nom"/>
    <form tag="pl:acc" like="pl:nom"/>
    <form tag="pl:dat" suffix="om"/>
    <alt><form tag="pl:inst" suffix="mi" var="Imi"/><form tag="pl:inst" suffix="ami"/></alt>
    <form tag="pl:loc" suffix="ach"/>
  </class>

  <class name="subst-m1" inherits="noun" tag_suffix=":m1" except=".*(?:[:vowel:]|i)">
    <variants name="stem">
      <variant name="e" stems=".+e[:last:]"/>
      <variant name="o" stems=".+(?:ó[:consonant:]|ą[:nasal_end:])"/>
      <variant name="a" stems=".*[ijl]a[:dental:]"/>
    </variants>
    <variants name="singular"><variant name="Du" stems=".{2,5}|.*ec"/></variants>
    <variants name="instrumental"><variant name="Imi" stems=".{1,3}[ćń]"/></variants>
    <variants name="vocative"><variant name="Vcze" stems=".*iec"/></variants>
    <variants name="nominative"><variant name="Nowie"/><variant name="Nboth"/></variants>
    <variants name="genitive">
      <variant name="Gów" stems=".*[:soft:]"/>
      <variant name="Gboth" stems=".*[:soft:]"/>
    </variants>
    <alt><form tag="sg:gen" suffix="u" stems="(?:ba)?wół"/><form tag="sg:gen" suffix="a"/></alt>
    <alt><form tag="sg:dat" suffix="u" var="Du"/><form tag="sg:dat" suffix="owi"/></alt>
    <form tag="sg:acc" like="sg:gen"/>
    <form tag="sg:inst" suffix="em"/>
    <alt>
      <form tag="sg:loc" suffix="u" stems=".*(?:[:soft:]|[:velar:])|syn|dom|pan"/>
      <form tag="sg:loc" suffix="'e"/>
    </alt>
    <form tag="sg:voc" like="sg:loc"/>
    <form tag="sg:voc" suffix="'e" var="Vcze"/>
    <form tag="pl:nom" suffix="owie" var="Nowie Nboth"/>
    <alt>
      <form tag="pl:nom" suffix="owie" var="Nowie"/>
      <form tag="pl:nom" suffix="e" stems=".*[:soft:]" except=".*ec"/>
      <form tag="pl:nom" suffix="'y"/>
    </alt>
    <form tag="pl:gen" suffix="ów" var="Gboth"/>
    <alt>
      <form tag="pl:gen" suffix="ów" var="Gów"/>
      <form tag="pl:gen" suffix="y" stems=".*[:soft:]"/>
      <form tag="pl:gen" suffix="ów"/>
    </alt>
    <form tag="pl:acc" like="pl:gen"/>
  </class>

  <!-- mieszczanin, mieszczanie -->
  <class name="subst-m1in" inherits="noun" lemma="in" tag_suffix=":m1" stems="\w+an">
    <variants name="genitive"><variant name="Gów"/></variants>
    <form tag="sg:nom" suffix="in"/>
    <form tag="sg:gen.acc" suffix="ina"/>
    <form tag="sg:dat" suffix="inowi"/>
    <form tag="sg:inst" suffix="inem"/>
    <form tag="sg:loc.voc" suffix="inie"/>
    <form tag="pl:nom" suffix="ie"/>
    <alt><form tag="pl:gen.acc" suffix="ów" var="Gów"/><form tag="pl:gen.acc" suffix=""/></alt>
  </class>

  <class name="subst-m2" inherits="subst-m1" tag_suffix=":m2">
    <variants name="vocative"/><variants name="nominative"/>
    <alt><form tag="pl:nom" suffix="e" stems=".*[:soft:]"/><form tag="pl:nom" suffix="y"/></alt>
    <form tag="pl:acc" like="pl:nom"/>
  </class>

  <class name="subst-m3" inherits="subst-m2" tag_suffix=":m3">
    <variants name="singular"><variant name="Ga"/><variant name="Gau"/></variants>
    <form tag="sg:gen" suffix="a" var="Gau"/>
    <alt><form tag="sg:gen" suffix="a" var="Ga"/><form tag="sg:gen" suffix="u"/></alt>
    <form tag="sg:acc" like="sg:nom"/>
  </class>

  <class name="subst-fv" inherits="noun" lemma="a" tag_suffix=":f" except=".*[:acute:]">
    <variants name="stem">
      <variant name="E" stems=".*[:consonant:][:last:]"/>
      <variant name="ó" stems=".*(?:o[:closing:]|ę[:nasal_end:])"/>
      <variant name="a" stems=".*[ijl]a[:dental:]"/>
      <variant name="ii" stems=".*i"/>
    </variants>
    <variants name="genitive">
      <variant name="Gy" stems=".*(?:[:soft:]|[:vowel:])" except=".*[:consonant:]j"/>
      <variant name="G0y" stems=".*[:soft:]" except=".*[:consonant:]j"/>
    </variants>
    <form tag="sg:nom" suffix="a"/>
    <form tag="sg:gen" suffix="y"/>
    <alt><form tag="sg:dat" suffix="y" stems=".*(?:[:soft:]|[:vowel:])"/><form tag="sg:dat" suffix="'e"/></alt>
    <form tag="sg:acc" suffix="ę"/>
    <form tag="sg:inst" suffix="ą"/>
    <form tag="sg:loc" like="sg:dat"/>
    <form tag="sg:voc" suffix="o"/>
    <alt><form tag="pl:nom" suffix="e" stems=".*(?:[:soft:]|[:vowel:])"/><form tag="pl:nom" suffix="y"/></alt>
    <form tag="pl:gen" suffix="y" var="G0y"/>
    <alt>
      <form tag="pl:gen" suffix="y" var="Gy ii"/>
      <form tag="pl:gen" suffix="y" stems=".*[:consonant:]j"/>
      <form tag="pl:gen" suffix=""/>
    </alt>
  </class>

  <class name="subst-fi" inherits="subst-fv" lemma="y" stems=".+[ayi]ni">
    <variants name="stem"/><variants name="genitive"/>
    <form tag="sg:nom.voc" suffix="y"/>
  </class>

  <class name="subst-m1a" inherits="subst-fv" tag_suffix=":m1">
    <variants name="stem"/><variants name="genitive"/>
    <variants name="nominative"><variant name="Nowie"/><variant name="Nboth"/></variants>
    <form tag="pl:nom" suffix="owie" var="Nboth"/>
    <alt><form tag="pl:nom" suffix="owie" var="Nowie"/><form tag="pl:nom" suffix="'y"/></alt>
    <form tag="pl:gen.acc" suffix="ów"/>
  </class>

  <class name="subst-fc" inherits="noun" tag_suffix=":f" stems="\w[\w-]*[:soft:]" except=".*i">
    <variants name="stem">
      <variant name="e" stems=".+e[:last:]"/>
      <variant name="o" stems=".+(?:ó[:consonant:]|ą[:nasal_end:])"/>
    </variants>
    <variants name="nominative"><variant name="Ne" except=".*ość"/></variants>
    <variants name="instrumental"><variant name="Imi" stems=".{1,3}[ćńś]"/></variants>
    <form tag="sg:gen.dat.loc.voc pl:gen" suffix="y"/>
    <form tag="sg:acc" like="sg:nom"/>
    <form tag="sg:inst" suffix="ą"/>
    <alt><form tag="pl:nom" suffix="e" var="Ne"/><form tag="pl:nom" suffix="y"/></alt>
  </class>

  <class name="subst-n" inherits="noun" lemma="o" tag_suffix=":n:ncol" except=".*(?:[:acute:]|[:vowel:])">
    <variants name="stem">
      <variant name="E" stems=".*[:consonant:][:last:]" except=".*[sc]tw"/>
      <variant name="ó" stems=".*(?:o[:closing:]|ę[:nasal_end:])"/>
      <variant name="a" stems=".*[ijl]a[:dental:]"/>
    </variants>
    <form tag="sg:nom" suffix="o"/>
    <form tag="sg:acc.voc" like="sg:nom"/>
    <form tag="sg:gen pl:nom" suffix="a"/>
    <form tag="sg:dat" suffix="u"/>
    <form tag="sg:inst" suffix="em"/>
    <alt><form tag="sg:loc" suffix="u" stems=".*(?:[:soft:]|[:velar:])"/><form tag="sg:loc" suffix="'e"/></alt>
    <form tag="pl:gen" suffix=""/>
  </class>

  <class name="subst-ne" inherits="subst-n" lemma="e" stems="\w[\w-]*[:soft:]">
    <variants name="stem"><variant name="ó" stems=".*o[:closing:]"/><variant name="Gy"/></variants>
    <form tag="sg:nom" suffix="e"/>
    <alt><form tag="pl:gen" suffix="y" var="Gy"/><form tag="pl:gen" suffix=""/></alt>
  </class>

  <class name="subst-num" inherits="subst-n" lemma="um" except=".*[:acute:]">
    <variants name="stem"/>
    <form tag="sg:nom.gen.dat.inst.loc" suffix="um"/>
    <form tag="pl:gen" suffix="ów"/>
  </class>

  <class name="subst-nen" inherits="subst-n" lemma="ę" stems="\w*mi">
    <variants name="stem"/>
    <form tag="sg:nom" suffix="ę"/>
    <form tag="sg:gen" suffix="enia"/>
    <form tag="sg:dat.loc" suffix="eniu"/>
    <form tag="sg:inst" suffix="eniem"/>
    <form tag="pl:nom" suffix="ona"/>
    <form tag="pl:gen" suffix="on"/>
    <form tag="pl:dat" suffix="onom"/>
    <form tag="pl:inst" suffix="onami"/>
    <form tag="pl:loc" suffix="onach"/>
  </class>

  <class name="subst-net" inherits="subst-nen" tag_suffix=":n:col" stems="\w+[:soft:]">
    <form tag="sg:gen" suffix="ęcia"/>
    <form tag="sg:dat.loc" suffix="ęciu"/>
    <form tag="sg:inst" suffix="ęciem"/>
    <form tag="pl:nom" suffix="ęta"/>
    <form tag="pl:gen" suffix="ąt"/>
    <form tag="pl:dat" suffix="ętom"/>
    <form tag="pl:inst" suffix="ętami"/>
    <form tag="pl:loc" suffix="ętach"/>
  </class>

  <!-- Nouns with no singular: finanse, pomiary. -->
  <class name="subst-pt" lemma="y" tag_prefix="subst:pl:" tag_suffix=":n:pt" stems="\w[\w-]*[:consonant:]"
         except=".*[:soft:]">
    <variants name="stem">
      <variant name="E" stems=".*[:consonant:][:last:]"/>
      <variant name="ó" stems=".*(?:o[:closing:]|ę[:nasal_end:])"/>
      <variant name="Gów"/>
    </variants>
    <form tag="nom.acc.voc" suffix="y"/>
    <alt><form tag="gen" suffix="ów" var="Gów"/><form tag="gen" suffix="y" var="Gy"/><form tag="gen" suffix=""/></alt>
    <form tag="dat" suffix="om"/>
    <form tag="inst" suffix="ami"/>
    <form tag="loc" suffix="ach"/>
  </class>

  <class name="subst-pte" inherits="subst-pt" lemma="e" stems="\w[\w-]*(?:[:soft:]|ns)" except=".*[:acute:]">
    <variants name="stem"><variant name="Gów"/><variant name="Gy"/></variants>
    <form tag="nom.acc.voc" suffix="e"/>
  </class>

  <class name="subst-pta" inherits="subst-pt" lemma="a" stems="\w[\w-]*(?:[:consonant:]|i)" except=".*[:acute:]">
    <form tag="nom.acc.voc" suffix="a"/>
  </class>

  <!-- Nouns that never change: acronyms, foreign names, and the surnames and titles of women. -->
  <class name="subst-f0" tag_prefix="subst:" tag_suffix=":f"
         stems="(?-i:[A-ZĆŁŚŹŻ]+|[A-ZĆŁŚŹŻ].*[^a])|.{3,}(?:tor|ter|sor)">
    <form tag="sg.pl:nom.gen.dat.acc.inst.loc.voc" suffix=""/>
  </class>
  <class name="subst-n0" inherits="subst-f0" tag_suffix=":n:ncol" stems="(?-i:[A-ZĆŁŚŹŻ]+|[A-ZĆŁŚŹŻ].*[oiu])"/>
  <class name="subst-m30" inherits="subst-f0" tag_suffix=":m3" stems="(?-i:[A-ZĆŁŚŹŻ]+)"/>

  <!-- Nouns that decline like adjectives: podróżny, złoty, księgowa, komorne. -->
  <class name="subst-m1adj" lemma="y" tag_prefix="subst:" tag_suffix=":m1" stems="\w[\w-]*(?:[:consonant:]|ni)"
         except=".*[:acute:]">
    <variants name="stem"><variant name="eni" stems=".*on"/></variants>
    <form tag="sg:nom.voc" suffix="y"/>
    <form tag="sg:gen.acc" suffix="ego"/>
    <form tag="sg:dat" suffix="emu"/>
    <form tag="sg:inst.loc pl:dat" suffix="ym"/>
    <form tag="pl:nom.voc" suffix="'y"/>
    <form tag="pl:gen.acc.loc" suffix="ych"/>
    <form tag="pl:inst" suffix="ymi"/>
  </class>

  <class name="subst-m2adj" inherits="subst-m1adj" tag_suffix=":m2">
    <variants name="stem"/>
    <form tag="pl:nom.acc.voc" suffix="e"/>
  </class>

  <class name="subst-m3adj" inherits="subst-m2adj" tag_suffix=":m3">
    <form tag="sg:acc" like="sg:nom"/>
  </class>

  <class name="subst-nadj" inherits="subst-m2adj" lemma="e" tag_suffix=":n:ncol">
    <form tag="sg:nom.acc.voc" suffix="e"/>
  </class>

  <class name="subst-fadj" inherits="subst-m2adj" lemma="a" tag_suffix=":f">
    <form tag="sg:nom.voc" suffix="a"/>
    <form tag="sg:gen.dat.loc" suffix="ej"/>
    <form tag="sg:acc.inst" suffix="ą"/>
  </class>

  <class name="adjectival" abstract="yes" lemma="y" stems="\w[\w-]*[^\W\d_]" except=".*(?:[:acute:]|[:vowel:]|[kglj]i)">
    <form tag="sg:nom.voc:m1.m2.m3 sg:acc:m3" suffix="y"/>
    <form tag="sg:nom.voc:f" suffix="a"/>
    <form tag="sg:nom.acc.voc:n pl:nom.acc.voc:m2.m3.f.n" suffix="e"/>
    <form tag="sg:gen:m1.m2.m3.n sg:acc:m1.m2" suffix="ego"/>
    <form tag="sg:dat:m1.m2.m3.n" suffix="emu"/>
    <form tag="sg:gen.dat.loc:f" suffix="ej"/>
    <form tag="sg:acc.inst:f" suffix="ą"/>
    <form tag="sg:inst.loc:m1.m2.m3.n pl:dat:m1.m2.m3.f.n" suffix="ym"/>
    <form tag="pl:nom.voc:m1" suffix="'y"/>
    <form tag="pl:gen.loc:m1.m2.m3.f.n pl:acc:m1" suffix="ych"/>
    <form tag="pl:inst:m1.m2.m3.f.n" suffix="ymi"/>
  </class>

  <class name="adj" inherits="adjectival" tag_prefix="adj:" tag_suffix=":pos">
    <variants name="stem"><variant name="eni" stems=".*on"/></variants>
    <variants name="degrees">
      <variant name="szy" except=".*(?:[:consonant:]n|ck)"/>
      <variant name="ejszy" except=".*[:velar:]"/>
    </variants>
    <include class="adjectival" var="szy ejszy" infix="sz" tag_suffix=":com"/>
    <include class="adjectival" var="szy ejszy" prefix="naj" infix="sz" tag_suffix=":sup"/>
  </class>

  <!-- Pronouns with no ending in the lemma: nasz, swój, pewien, jeden. -->
  <class name="adj-short" inherits="adjectival" lemma="" tag_prefix="adj:" tag_suffix=":pos"
         stems="\w{1,4}(?:ój|yj|en|am|asz)">
    <variants name="stem"><variant name="e" stems=".+en"/><variant name="o" stems=".+ój"/></variants>
    <variants name="neuter"><variant name="No" stems=".+[mn]"/></variants>
    <form tag="sg:nom.voc:m1.m2.m3 sg:acc:m3" suffix=""/>
    <alt><form tag="sg:nom.acc.voc:n" suffix="o" var="No"/><form tag="sg:nom.acc.voc:n" suffix="e"/></alt>
  </class>
</description>
