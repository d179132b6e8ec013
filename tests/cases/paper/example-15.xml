<?xml version="1.0" encoding="UTF-8"?>
<cesAna>
<chunkList>
<chunk type="s">
<syntok rule="syntok Bank BPH Spółka Akcyjna">
<orth>Bankiem BPH Spółką Akcyjną</orth>
<lex><base>Bank BPH Spółka Akcyjna</base><ctag>subst:sg:inst:m3</ctag></lex>
<tok>
<orth>Bankiem</orth>
<lex><base>bank</base><ctag>subst:sg:inst:m3</ctag></lex>
</tok>
<tok>
<orth>BPH</orth>
<lex><base>BPH</base><ctag>subst:sg:nom:m3</ctag></lex>
<lex><base>BPH</base><ctag>subst:sg:gen:m3</ctag></lex>
</tok>
<syntok rule="syntok spółka akcyjna">
<orth>Spółką Akcyjną</orth>
<lex><base>spółka akcyjna</base><ctag>subst:sg:inst:f</ctag></lex>
<tok>
<orth>Spółką</orth>
<lex><base>spółka</base><ctag>subst:sg:inst:f</ctag></lex>
</tok>
<tok>
<orth>Akcyjną</orth>
<lex><base>akcyjny</base><ctag>adj:sg:inst:f:pos</ctag></lex>
<lex disamb="0"><base>akcyjny</base><ctag>adj:sg:acc:f:pos</ctag></lex>
</tok>
</syntok>
</syntok>
</chunk>
</chunkList>
</cesAna>
