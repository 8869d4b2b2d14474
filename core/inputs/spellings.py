"""How people spell each choice. Patterns match the whole value, in lower case with only letters and digits kept."""

from __future__ import annotations

from ...curves import api1102, cfr, concrete_classes, is783, steel_sizes

NULLS = {
    "",
    *"null none nil na nk nd unk unkn unknown notknown tbd nodata notavailable undetermined unspecified".split(),
}

YES_NO = {"no": "n|f|false|0|00", "yes": "y|t|true|1"}
CASED = {"no": YES_NO["no"] + "|uncased", "yes": YES_NO["yes"] + "|cased"}
BRIDGE = {"no": YES_NO["no"], "yes": YES_NO["yes"] + "|bridge|viaduct|trestle|movable|cantilever|covered|boardwalk"}
OVERHEAD = {
    "no": YES_NO["no"] + "|underground|buried|belowground",
    "yes": YES_NO["yes"] + "|overground|overhead|aboveground|aerial|bridge|aqueduct",
}
TUNNEL = {"no": YES_NO["no"] + "|buildingpassage", "yes": YES_NO["yes"] + "|tunnel|avalancheprotector"}

UNREINFORCED = "(non|un)reinf(orced)?conc(rete)?(pipe)?|plainconcrete|nrcp?|urcp?"
REINFORCED = "reinf(orced)?(cement)?conc(rete)?(pipe)?|rc[cp]?(pipe)?"
MATERIALS = {
    "steel": "(coated|bare|carbon|welded|mild)?steel(pipe)?|stl?|cs|api5l|acero|stahl",
    "concrete": f"(precast)?conc(rete)?(pipe)?|cnc|con|cp|humepipe|hormigon|beton|{REINFORCED}|{UNREINFORCED}",
    "plastic": ".*(plastic|pvc|hdpe|mdpe|polyeth|polyvinyl|polyprop|fiberglass|fibreglass).*"
    "|pe\\d*|pp|ply|abs|[fg]rp|bigo",
    "clay": "(vitrified)?clay(tile|pipe)?|vc[pt]?|vit|stoneware",
    "iron": "(cast|ductile)?iron(pipe)?|[cd]ip?",
    "asbestos_cement": "asbestos(cement)?(pipe)?|acp?|transite",
    "corrugated_metal": "corrugated(steel|metal|aluminum|aluminium)(pipe)?|c[sm]p",
    "masonry": "brick|brck|stone",
    "other": "wood(stave)?|copper",
}

_METRIC_GRADES = (175, 210, 245, 290, 320, 360, 390, 415, 450, 485, 555)
GRADES = {
    grade: f"(api)?(5l)?(gr|grade)?({grade.lower()}|l{metric}|l{metric}{grade.lower()}|{grade.lower()}l{metric}"
    f"|{psi:.0f}{'|' + grade[1:] if grade[0] == 'X' else ''})[rnqm]?(psl[12])?"
    for (grade, psi), metric in zip(api1102.SMYS_PSI.items(), _METRIC_GRADES)
}

_SEAMS = {
    "seamless": "smls|sml",
    "erw": "hfw|hfi|[hl]ferw|erw[hl]f|electricresistance(weld(ed)?)?",
    "saw": "[dlhs]saw|saw[lh]|(double|single)?submergedarc(weld(ed)?)?",
    "flash": "(electric)?flash(weld(ed)?)?",
    "fusion": "(electric)?fusion(weld(ed)?)?|efw",
    "lap": "(furnace)?lap(weld(ed)?)?",
    "butt": "(furnace)?butt(weld(ed)?)?|cw|continuousweld(ed)?",
}
SEAMS = {seam: _SEAMS.get(seam, seam) for seam in cfr.SEAMS}

PRODUCTS = {
    "gas": "nat(ural)?gas|ng|methane|cng|hydrogen",
    "liquid": "liquids|(crude|fuel)?oil|crude|crd|refined(products?)?|fuel|diesel|gasoline|petrol(eum)?|jetfuel"
    "|(rain|waste|hot)?water|sewage|hazardousliquid",
    "hvl": "ngl|lpg|propane|butane|ethane|ethylene|(anhydrous)?ammonia|highlyvolatileliquids?",
}

_PAVEMENTS = {
    "flexible": "asphalt(ic)?(concrete)?|bitumen|bituminous|tarmac|chipseal|paved|hma|sett|pavingstones|cobblestone",
    "rigid": "concrete(plates|lanes)?|pcc",
    "none": "unpaved|unimproved|nopavement|(fine)?gravel|dirt|earth|ground|grass|sand|mud|compacted|pebblestone",
}
PAVEMENTS = {name: _PAVEMENTS[name] for name in api1102.PAVEMENTS}

ROUTES = {"highway": "road|street|hwy", "railroad": "rail|railway|rr"}
KINDS = {"crossing": "", "touch": "", "along": ""}
INSTALLATIONS = {
    "bored": "(auger|jackand)?bor(e|ed|ing)|auger|jacked",
    "trenched": "(open)?trench|opencut",
    "hdd": "(horizontal)?directional(ly)?(drill(ed|ing)?|bore)?",
}
SOILS = {"A": "(soil|type)a", "B": "(soil|type)b"}
TRACK_CLASSES = {"main": "mainline|freightmain|branch", "secondary": "spur|siding|yard|industry|industrial"}
SCHEDULES = {
    name: {"STD": "(sch)?(std|standard)", "XS": "(sch)?(xs|xh|extrastrong)"}.get(name, f"(sch|sched|schedule){name}")
    for name in steel_sizes.SCHEDULES
}

PIPE_CLASSES = {
    name: f"(astm)?(c76)?(class|cl)?({name.lower()}|{concrete_classes.C76.index(name) + 1})"
    if name in concrete_classes.C76
    else f"(is458)?(class)?{name.lower()}"
    for name in concrete_classes.CLASSES
}
CONDITIONS = {
    "trench": "narrowtrench",
    "wide_trench": "",
    "positive_projection": "embankment",
    "negative_projection": "",
    "imperfect_trench": "inducedtrench",
}
BEDDINGS = {name: f"(type|class){name.lower()}" for name in is783.BEDDINGS}
FOUNDATIONS = {"earth": "soil", "rock": ""}
SHAPES = {
    "circular": "round|circle|circ|cir|r|c",
    "other": "oval|egg(shaped)?|ellipse|elliptical|arch|box|rect(angular|angle)?|square|horseshoe",
}
VEHICLES = {name: name.replace("_", "").removeprefix("irc") for name in is783.VEHICLES}
LOAD_TYPES = {"road": "", "rail": "railway", "aircraft": "", "static": ""}
CLASS_FAMILIES = {"is458": "np", "c76": "astmc76|astm"}

Z_LEVELS = {"top": "crown|topofpipe", "centre": "center|cent(er|re)line|axis", "invert": ""}
VERTICAL_UNITS = {"m": "met(er|re)s?", "ft": "f(ee|oo)t", "usft": "ftus|ussurveyf(ee|oo)t"}
MEASURE_UNITS = {**VERTICAL_UNITS, "km": "kilomet(er|re)s?", "mi": "miles?"}

# Classes of line that carry no vehicles: OpenStreetMap's, TIGER's and everyday ones.
NO_TRAFFIC = (
    "foot(way|path)|path|steps|stairs|sidewalk|cycleway|bridleway|corridor|platform|signalbox"
    "|abandoned|dismantled|razed|lifted|removed|s1710|s1720|s1820|s1830"
)
