"""How owners write a pipe's material: in words, in Esri's and cities' codes, and in French, German and Spanish."""

from __future__ import annotations

# A lining or a coating is not the pipe.
_COATED = "([a-z0-9]+(lined|coated|wrapped|sheathed|encased))?"
_WITH = "((with)?[a-z0-9]+(lined|liner|lining|coated|coating|wrapped))?"
_CONCRETE = "(precast)?(cement)?conc(rete)?(pipe)?"
_PLAIN = "(non|un|not)reinf(orced)?"

UNREINFORCED = f"{_PLAIN}{_CONCRETE}|{_CONCRETE}{_PLAIN}|plainconcrete|nrcp?|urcp?|betonnonarme|unbewehrterbeton"
REINFORCED = (
    f"{_COATED}(reinf(orced)?{_CONCRETE}|{_CONCRETE}reinf(orced)?|rc[cp]?(pipe)?|conr){_WITH}"
    "|betonarme|ba|stahlbeton(rohr)?|stb|sb|hormigonarmado"
)
MATERIALS = {
    "steel": f"{_COATED}(coated|bare|carbon|welded|mild|protected|unprotected)?steel(pipe)?{_WITH}|steel(grade|gr).+"
    "|stl?|cs|sp|api5l|acero|acier|stahl",
    "concrete": f"{_COATED}({_CONCRETE}|cnc|pcc|con|cp|humepipe|hormigon|beton(rohr)?)|{REINFORCED}|{UNREINFORCED}",
    "plastic": "(?!non).*(plastic|pvc|hdpe|mdpe|polyeth|polyvinyl|polyprop|fiberglass|fibreglass).*"
    "|pe\\d*|pe[hbm]d|pp|ply|poly|pla|abs|[fg]rp|bigo|gfk|prv|kunststoff|plastique|plastico",
    "clay": "(vitrified|vit)?clay(tile|pipe)?|vc[pt]?|vitc?|ct|vitrified|stoneware|stz|steinzeug|gres",
    "iron": "(cast|ductile|wrought)?iron(pipe)?|ci|dip?|cas|gp|ductile|fonte(ductile|grise)?|gg|ggg|guss(eisen)?",
    "asbestos_cement": "asbestos(cement|concrete)?(pipe)?|acp?|transite|tte|amiante(ciment)?|fibrociment|[af]z"
    "|(asbest|faser)zement",
    "corrugated_metal": "corr(ugated)?(steel|metal|aluminum|aluminium)(pipe)?|c[sm]p",
    "masonry": "brick|brck|brk?|stone|briques?|maconnerie|mauerwerk|ziegel",
    # Cylinder pipe and segments are concrete, but no pipe class fits them.
    "other": "wood(stave)?|wd|copper|cop|ob|orangeburg|pitchfib(er|re)|psc|corr|npla|nonplastic|composite|cuivre|kupfer"
    "|pccp|pcp[el]|src|cs[bu]|(prestressed|steel)?(concrete)?cylinder.*|cipp|curedinplace.*",
}

# Codes that owners use for different things.
TWO_MEANINGS = {
    "cip": "cast iron, cured in place, cast in place",
    "co": "concrete, copper",
    "b": "Beton, brick",
    "cl": "clay, concrete lined",
}
