"""What revision 16 allows in each element."""

from typing import NamedTuple

# An element, its children after the `feat*` that all start with, then its attributes. A child may be absent
# or repeated, unless it has `!` (once), `+` or `?`. `>` marks a reference, `>>` several, and `!` a required one.
_TABLE = """
LexicalResource GlobalInformation! Lexicon+ SenseAxis TransferAxis ContextAxis dtdVersion
Lexicon LexicalEntry+ SubcategorizationFrame SubcategorizationFrameSet SemanticPredicate Synset \
    SynSemCorrespondence MorphologicalPattern MWEPattern ConstraintSet
LexicalEntry Lemma! WordForm Stem ListOfComponents? RelatedForm TransformCategory Sense SyntacticBehaviour \
    id morphologicalPatterns>> mwePattern>
Sense Sense Equivalent Context SubjectField PredicativeRepresentation SenseExample Definition SenseRelation \
    MonolingualExternalRef id synset>
Definition Statement TextRepresentation
Statement,Equivalent,Context TextRepresentation
Lemma,WordForm FormRepresentation
Stem FormRepresentation GrammaticalFeatures
RelatedForm FormRepresentation targets>>
ListOfComponents Component+
Component entry>!
SubjectField SubjectField
SyntacticBehaviour id senses>> subcategorizationFrames>> subcategorizationFrameSets>>
SubcategorizationFrame LexemeProperty? SyntacticArgument id inherit>>
SyntacticArgument id target>
SubcategorizationFrameSet SynArgMap id subcategorizationFrames>> inherit>>
SynArgMap arg1>! arg2>!
PredicativeRepresentation predicate>! correspondences>>!
SemanticPredicate Definition SemanticArgument PredicateRelation id! semanticTypes>>
SemanticArgument ArgumentRelation id semanticTypes>>
ArgumentRelation,PredicateRelation,SynsetRelation targets>>
SenseRelation,SenseAxisRelation,TransferAxisRelation,ContextAxisRelation targets>>!
SynSemCorrespondence SynSemArgMap id!
SenseExample id
Synset Definition SynsetRelation MonolingualExternalRef id
SenseAxis SenseAxisRelation InterlingualExternalRef id senses>> synsets>>
TransferAxis TransferAxisRelation SourceTest TargetTest id syntacticBehaviours>>
SourceTest,TargetTest syntacticBehaviours>>!
ContextAxis ContextAxisRelation id examples>>
MorphologicalPattern TransformSet TransformCategory Affix AffixSlot AffixTemplate id
TransformSet Process GrammaticalFeatures TransformCategory
Process Condition
Condition GrammaticalFeatures TransformCategory
Affix AffixAllomorph GrammaticalFeatures
AffixAllomorph FormRepresentation Condition
AffixTemplate TemplateSlot
TemplateSlot Affix affixslots>>
AffixSlot affixs>>
MWEPattern MWENode id!
MWENode MWEEdge MWELex!
MWEEdge MWENode
ConstraintSet Constraint
Constraint LogicalOperation id
LogicalOperation AttributeValuation Constraint constraints>>
GlobalInformation,TextRepresentation,FormRepresentation,LexemeProperty,SynSemArgMap,MonolingualExternalRef
InterlingualExternalRef,GrammaticalFeatures,TransformCategory,MWELex,AttributeValuation
"""


class ContentModel(NamedTuple):
    """The children in their order and the attributes, each with its marks."""

    children: dict[str, str]
    attributes: dict[str, str]


def _model(items: list[str]) -> ContentModel:
    marks = {(name := item.rstrip("!+?>")): item[len(name) :] for item in items}
    children = {name: mark for name, mark in marks.items() if name[0].isupper()}
    return ContentModel({"feat": "", **children}, {name: mark for name, mark in marks.items() if name not in children})


MODELS = {"feat": ContentModel({}, {"att": "!", "val": "!"})} | {
    name: _model(items) for names, *items in map(str.split, _TABLE.strip().split("\n")) for name in names.split(",")
}
