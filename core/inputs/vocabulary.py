"""The words that field names are made of, with their abbreviations and their French, German and Spanish twins."""

from __future__ import annotations

_SPELLINGS = {
    # Ends and levels.
    "up": "upstream ups us upstr upstrm start st strt from frm begin beg upper inlet amont oben anfang zulauf von",
    "down": "downstream dn dwn ds dnstream dwnstream dnstr dnstrm end to lower outlet aval unten ende ablauf bis",
    "invert": "inverts inv il ie flowline radier rad fildeau sohle sohlhoehe sohlhohe",
    "ground": "gl grnd gnd rim lid covelv terrain tn tampon deckel deckelhoehe gelaende gelande gok",
    "elevation": "elev elv ele el level lvl lev z alt altitude cote hoehe hohe",
    "manhole": "mh node structure struct regard schacht",
    # Sizes.
    "diameter": "dia diam diametre diametro durchmesser nennweite size sz",
    "outside": "outer out external ext exterieur aussen",
    "inside": "inner internal int interieur innen",
    "od": "",
    "nominal": "nom",
    "width": "wid wdth breite largeur ancho",
    "height": "ht hgt hauteur profilhoehe",
    "span": "",
    "length": "len lngth lgth laenge longueur",
    "wall": "wand",
    "thickness": "thick thk thck thkn wt epaisseur wanddicke wandstaerke espesor",
    # The pipe.
    "material": "mat matl mtl matrl materl mater materiau materiaux werkstoff",
    "shape": "shp forme profilart",
    "section": "xsection xsect xsec sect crosssection",
    "grade": "grd nuance",
    "steel": "",
    "yield": "smys",
    "strength": "",
    "seam": "",
    "weld": "",
    "longitudinal": "long",
    "class": "cls",
    "location": "loc locn",
    "dot": "",
    "product": "prod commodity substance fluid medium",
    "pressure": "press pres maop mop mawp pression druck presion",
    "temperature": "temp tmp temperatur temperatura",
    "operating": "oper op operation operational working allowable betriebs",
    "design": "des",
    "max": "maximum highest high greatest",
    "min": "minimum lowest low least",
    "mean": "average avg",
    "corrosion": "corr corroded pit pitting loss",
    "allowance": "allow",
    "status": "stat lifecycle etat",
    "service": "serv",
    "factor": "fac fact fctr",
    "joint": "",
    "weight": "density",
    "wheel": "",
    "load": "",
    # The site.
    "fill": "backfill",
    "cover": "doc recouvrement ueberdeckung uberdeckung recubrimiento",
    "depth": "dpth profondeur tiefe",
    "ditch": "ditches",
    "row": "",
    "install": "installed installation inst construction const constr",
    "method": "meth mthd",
    "crossing": "xing",
    "drill": "hdd drilled drilling directional",
    "casing": "cased sleeve sleeved encased encasement fourreau schutzrohr",
    "aerial": "aboveground overhead overground",
    "removed": "",
    "soil": "",
    "bedding": "",
    # The route.
    "road": "rd street highway hwy roadway carriageway",
    "rail": "railroad railway rr",
    "pavement": "pave paved paving pvmt surface surf",
    "lanes": "lane",
    "tracks": "track",
    "count": "number num no nbr total",
    "name": "",
    "unit": "",
}

# These say nothing of what a field holds.
NEUTRAL = frozenset(
    """pipe pip pipes pipeline main mains line sewer storm gravity culvert asset segment seg conduit conduite
    canalisation rohr haltung leitung type typ code cd value val numeric desc description text flag ind indicator yn
    cl gcl scl of the at involved released record recorded rating asbuilt as built asb cross""".split()
)

# These say that a field is about something else, however like an input the rest of its name is.
ELSEWHERE = frozenset(
    """liner lining lined relined host coating coat insulation lateral drop valve fitting old prev previous
    original orig assumed estimated est source date year yr comment note accuracy confidence quality test
    protection inspection inspected units uom drawing temporary
    maintenance capture zone slope flow water id ambient air outfall""".split()
)

MEANING = {spelling: word for word, others in _SPELLINGS.items() for spelling in (word, *others.split())}
MEANING |= {word: word for word in NEUTRAL | ELSEWHERE}
