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
    """What one element may have: its children in their order, and its attributes, each with its marks."""

    children: dict[str, str]
    attributes: dict[str, str]

    def needs_child(self, tag: str) -> bool:
        return self.children[tag] in ("!", "+")

    def allows_only_one(self, tag: str) -> bool:
        return self.children[tag] in ("!", "?")

    def needs_attribute(self, name: str) -> bool:
        return "!" in self.attributes[name]

    def is_reference(self, attribute: str) -> bool:
        return ">" in self.attributes[attribute]

    def is_list_of_references(self, attribute: str) -> bool:
        return ">>" in self.attributes[attribute]


def _read_table() -> dict[str, ContentModel]:
    models = {"feat": ContentModel(children={}, attributes={"att": "!", "val": "!"})}
    for row in _TABLE.strip().splitlines():
        tags, *items = row.split()
        model = ContentModel(children={"feat": ""}, attributes={})
        for item in items:
            name = item.rstrip("!+?>")
            marks_by_name = model.children if name[0].isupper() else model.attributes
            marks_by_name[name] = item.removeprefix(name)
        models |= dict.fromkeys(tags.split(","), model)
    return models


MODELS = _read_table()
"""By the name of the element."""
