"""How people spell each choice. Patterns match the whole value, in lower case with only letters and digits kept."""

from __future__ import annotations

from ...curves import steel_sizes

NULLS = {
    "",
    *"null none nil na nk nd unk unkn unknown notknown tbd nodata notavailable undetermined unspecified".split(),
}

# Values that show what a field holds. A code of a letter or two, or a number, could be anything.
A_WORD = r"(?!\d+$).{3,}"
SAYS_ABOVE_GROUND = "(overground|overhead|aboveground).*|aerial(crossing|span|pipe.*)"

YES_NO = {"no": "n|f|false|0|00", "yes": "y|t|true|1"}
CASED = {"no": YES_NO["no"] + "|uncased", "yes": YES_NO["yes"] + "|cased"}
BRIDGE = {"no": YES_NO["no"], "yes": YES_NO["yes"] + "|bridge|viaduct|trestle|movable|cantilever|covered|boardwalk"}
OVERHEAD = {
    "no": YES_NO["no"] + "|underground|buried|belowground",
    "yes": YES_NO["yes"] + "|(overground|overhead|aboveground|aerial)(crossing|span|pipe(line)?s?)?|bridge|aqueduct"
    "|suspendedorelevated|ongroundsurface",
}
TUNNEL = {"no": YES_NO["no"] + "|buildingpassage", "yes": YES_NO["yes"] + "|tunnel|avalancheprotector"}

PAVEMENTS = {
    "flexible": "asphalt(ic)?(concrete)?|bitumen|bituminous|tarmac|chipseal|paved|hma|sett|pavingstones|cobblestone",
    "rigid": "concrete(plates|lanes)?|pcc|beton",
    "none": "unpaved|unimproved|nopavement|(fine)?gravel|dirt|earth|ground|grass|sand|mud|compacted|pebblestone",
}

ROUTES = {"highway": "road|street|hwy", "railroad": "rail|railway|rr", "equipment": "plant|machine|haul(road|route)?"}
KINDS = {"crossing": "", "touch": "", "along": "", "beneath": ""}
STATUSES = {
    "active": "inservice|operating|operational|existing|asbuilt|inuse|live|a|act|completed|constructed"
    "|functional|inbetrieb|enservice",
    "proposed": "planned|design|future|underconstruction|projected|geplant",
    "abandoned": "aban|aband|abd|abandonedinplace|retired|inactive|idle|outofservice|decommissioned|disused"
    "|discontinued|ausserbetrieb|horsservice",
    "removed": "rem|demolished|dismantled",
}
SCHEDULES = {
    name: {"STD": "(sch)?(std|standard)", "XS": "(sch)?(xs|xh|extrastrong)"}.get(name, f"(sch|sched|schedule){name}")
    for name in steel_sizes.SCHEDULES
}


Z_LEVELS = {"top": "crown|topofpipe", "centre": "center|cent(er|re)line|axis", "invert": ""}
VERTICAL_UNITS = {"m": "met(er|re)s?", "ft": "f(ee|oo)t", "usft": "ftus|ussurveyf(ee|oo)t"}
MEASURE_UNITS = {**VERTICAL_UNITS, "km": "kilomet(er|re)s?", "mi": "miles?"}

INSTALLATIONS = {
    "bored": "(auger|jackand)?bor(e|ed|ing)|auger|jacked|conventionalbore",
    "trenched": "(open)?trench|opencut",
    "hdd": "(horizontal)?dir(ectional(ly)?)?(drill(ed|ing)?|bore)|directional|drilled",
}
SHAPES = {
    "circular": "round|circle|circ|cir|rnd|r|c|circulaire|kreis(profil)?|rund|rond",
    "other": "oval|egg(shaped)?|ellipse|elliptical|ellip|arch(ed)?|box|(closed|open)?rect(angular|angle)?|square|oblong"
    "|horseshoe|trapezoid(al)?|ovoide|dalot|ei(profil)?|maul(profil)?|rechteck(profil)?|eivormig|rechthoekig"
    "|rect(closed|open)",
}

# Classes of line that carry no vehicles: OpenStreetMap's, TIGER's and everyday ones.
NO_TRAFFIC = (
    "foot(way|path)|path|steps|stairs|sidewalk|cycleway|bridleway|corridor|platform|signalbox"
    "|abandoned|dismantled|razed|lifted|removed|s1710|s1720|s1820|s1830"
)
