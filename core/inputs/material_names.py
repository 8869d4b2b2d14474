"""How owners write a pipe's material: in words, in Esri's and cities' codes, and in other languages."""

from __future__ import annotations

# A lining or a coating is not the pipe.
_COATED = "([a-z0-9]+(lined|coated|wrapped|sheathed|encased))?"
_WITH = "((with)?[a-z0-9]+(lined|liner|lining|coated|coating|wrapped))?"
_CONCRETE = "(precast)?(cement)?conc(rete)?(pipe)?"
_PLAIN = "(non|un|not)reinf(orced)?"

DUCTILE_IRON = (
    "ductile(cast)?(iron)?(pipe)?|ironductile|duct(iron)?|dip?|dicl|cldip?|dci|fonteductile|ggg|gjs|gussduktil"
    "|duktil(er|es)?(guss(eisen)?)?|(hierro|fundicion)ductil|nodulairgietijzer"
)
CAST_IRON = (
    "(gr[ae]y|spun|pit)?castiron(pipe)?|ironcast|(gr[ae]y|spun)iron|ci|cas|cicl|fontegrise|gg|gjl|(guss)?grauguss"
)
OTHER_IRON = "wroughtiron(pipe)?|galvani[sz]ediron|gw?i|gp"
IRON_CLASS = r"((pressure|thickness)?(class|cls?)|pc|tc|k|c)?\d{1,3}(psi)?"


def any_iron(names: str) -> str:
    """With or without a lining, and a class before or after."""
    return f"{_COATED}({names}){_WITH}({IRON_CLASS})?|{IRON_CLASS}({names})"


UNREINFORCED = f"{_PLAIN}{_CONCRETE}|{_CONCRETE}{_PLAIN}|plainconcrete|nrcp?|urcp?|betonnonarme|unbewehrterbeton"
REINFORCED = (
    f"{_COATED}(reinf(orced)?{_CONCRETE}|{_CONCRETE}reinf(orced)?|rc[cp]?(pipe)?|conr){_WITH}"
    "|betonarme|ba|stahlbeton(rohr)?|stb|sb|hormigonarmado|concretoreforzado|gewapendbeton|tba|srcp|rcrrj?|rccnp[234]"
)
MATERIALS = {
    "steel": f"(?!.*corr(?!os)){_COATED}(coated|bare|carbon|welded|mild|protected|unprotected)?steel(pipe)?{_WITH}"
    "|steel(grade|gr)(?!.*corrugated).+"
    "|stl?|cs|sp|api5l|acero|acier|stahl|staal|ms(cl)?",
    "concrete": f"{_COATED}({_CONCRETE}|cnc|pcc|con|cp|humepipe|hormigon|concreto|beton(rohr)?)"
    f"|beton(normalbeton|unbekannt)|{REINFORCED}|{UNREINFORCED}",
    "plastic": "(?!non).*(plastic|pvc|hdpe|mdpe|polyeth|polyvinyl|polyprop|fiberglass|fibreglass).*"
    "|pe\\d*|pe[hbm]d|pp|ply|poly|pla|abs|[fg]rp|bigo|gfk|prv|kunststoff|plastique|plastico|cpv|alk(athene)?|dwc"
    "|(awwa)?c90[0156](s?dr\\d+)?|(pe\\d*|pe[hm]d|poly)?s?dr\\d+(pe\\d*)?|pe\\d*sch\\d+|(corrugated|ribbed)p[ep]"
    "|pe\\d*(s?dr\\d+|d?ips|cts|gas|water|sewer|main|pipe|(astm)?(d2513|f714))+",
    "clay": "(vitrified|vit)?clay(tile|pipe)?|vc[pt]?|vitc?|ct|vitrified|stoneware|stz|steinzeug|gres"
    "|g?ew|(glazed)?earthenware|vsp",
    "iron": any_iron(f"{DUCTILE_IRON}|{CAST_IRON}|{OTHER_IRON}|iron(pipe)?|fonte|guss(eisen)?|gietijzer"),
    "asbestos_cement": "asbestos(cement|concrete)?(pipe)?|acp?|transite|tte|amiante(ciment)?|fibrociment|[af]z"
    "|(asbest|faser)[cz]ement",
    "corrugated_metal": "corr(ugated)?(steel|metal|aluminum|aluminium)(pipe)?|c[sm]p|ttog"
    "|(?!.*(plastic|pvc|hdpe|poly|concrete))(?=.*corrugated).*(steel|metal|alumin|galv).*",
    "masonry": "brick|brck|brk?|stone|briques?|maconnerie|mauerwerk|ziegel",
    # Cylinder pipe and segments are concrete, but no pipe class fits them.
    "other": "wood(stave)?|wd|copper|cop|ob|orangeburg|pitchfib(er|re)|psc|corr|npla|nonplastic|composite|cuivre|kupfer"
    "|pccp|pcp[el]|src|cs[bu]|(prestressed|steel)?(concrete)?cylinder.*|cipp|curedinplace.*"
    "|cu|pf|frc|ccp|bwp|rcbc?|betonametole|spannbeton|spb|polymerbeton",
}

# Codes that owners use for different things.
TWO_MEANINGS = {
    "cip": "cast iron, cured in place, cast in place",
    "co": "concrete, copper",
    "b": "Beton, brick",
    "cl": "clay, concrete lined",
}
