"""The words that field names are made of, with their abbreviations and their twins in other languages."""

from __future__ import annotations

_SPELLINGS = {
    # Ends and levels.
    "up": "upstream ups us upstr upstrm start st strt from frm fr begin beg upper inlet amont oben anfang zulauf von"
    " upst ustream anfangs debut beginpunt inicial inicio",
    "down": "downstream dn dwn ds dnstream dwnstream dnstr dnstrm end to lower outlet aval unten ende ablauf bis dns"
    " dwns dnst dwnstrm downstr dstream stop nach eind eindpunt",
    "invert": "inverts inv il ie flowline radier rad fildeau sohle sohlhoehe sohlhohe invt invrt sohl sohlen bob"
    " batea solera",
    "ground": "gl grnd gnd rim rm fsl lid covelv terrain tn tampon deckel deckelhoehe gelaende gelande gok maaiveld"
    " rasante terreno",
    "elevation": "elev elv ele el level lvl lev z alt altitude cote hoehe hohe elevn rl kote cota niveau hoogte",
    "manhole": "mh node structure struct regard schacht",
    # Sizes.
    "diameter": "dia diam diametre diametro durchmesser nennweite size sz diamtr dmtr",
    "outside": "outer out external ext exterieur aussen",
    "inside": "inner internal int interieur innen",
    "od": "",
    "nominal": "nom",
    "width": "horizontal horiz wid wdth breite largeur ancho wd breedte profilbreite",
    "height": "vertical vert ht hgt hauteur profilhoehe rise profilhohe",
    "span": "",
    "length": "len lngth lgth laenge longueur",
    "wall": "wand",
    "thickness": "thick thk thck thkn thkns wt epaisseur wanddicke wandstaerke espesor nwt dikte dicke staerke starke",
    # The pipe.
    "material": "mat matl mtl matrl materl mater materiau materiaux werkstoff mtrl moc materiaal",
    "shape": "shp forme profilart vorm profiltyp",
    "section": "xsection xsect xsec sect crosssection",
    "grade": "grd nuance",
    "steel": "",
    "yield": "smys",
    "strength": "",
    "specified": "",
    "seam": "",
    "weld": "",
    "longitudinal": "long",
    "class": "cls",
    "location": "loc locn",
    "dot": "",
    "product": "prod commodity substance fluid medium cmdty",
    "pressure": "press pres maop mop mawp pression druck presion",
    "temperature": "temp tmp temperatur temperatura",
    "operating": "oper op operation operational working allowable betriebs",
    "design": "des",
    "max": "maximum highest high hi greatest",
    "min": "minimum lowest low lo least",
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
    "cover": "doc recouvrement ueberdeckung uberdeckung recubrimiento dekking cvr cov",
    "depth": "dpth profondeur tiefe dep dpt dept prof diepte profundidad",
    "ditch": "ditches",
    "row": "",
    "install": "installed installation inst construction const constr",
    "method": "meth mthd",
    "crossing": "xing",
    "drill": "hdd drilled drilling directional",
    "casing": "cased sleeve sleeved encased encasement fourreau schutzrohr csg csng casng mantelrohr",
    "aerial": "aboveground overhead overground",
    "removed": "",
    "soil": "",
    "bedding": "bed",
    # The route.
    "road": "rd street highway hwy roadway carriageway rdway rdwy cway fahrbahn chaussee",
    "rail": "railroad railway rr",
    "pavement": "pave paved paving pvmt surface surf pav pvmnt seal belag revetement",
    "lanes": "lane fahrstreifen fahrspuren voies rijstroken",
    "through": "thru travel",
    "tracks": "track trk trks gleise",
    "count": "number num no nbr total cnt nombre anz anzahl",
    "name": "",
    "unit": "",
}

# These say nothing of what a field holds.
NEUTRAL = frozenset(
    """pipe pip pipes pipeline main mains line sewer storm gravity culvert asset segment seg conduit conduite
    canalisation rohr haltung leitung type typ code cd value val numeric desc description text flag ind indicator yn
    cl gcl scl of the at involved released record recorded rating asbuilt as built asb cross txt abb abbr current gis
    sanitary san wastewater stormwater drain de du leiding buis kanal lichte ahd aod navd ngvd utl util ngf nap
    nhn""".split()
)

# These say that a field is about something else, however like an input the rest of its name is.
ELSEWHERE = frozenset(
    """liner lining lined relined host coating coat insulation lateral drop valve fitting old prev previous original
    orig assumed estimated est source date year yr comment note accuracy confidence quality test protection inspection
    inspected units uom drawing temporary maintenance capture zone slope flow water id ambient air outfall lnr cipp
    rehab ctg wrap vlv hydrant hyd hgl src acc bike turn""".split()
)

# A field with one of these is not read as the pipe's own, but may still raise a doubt, as WALL_LOSS_PCT does.
OTHER_PARTS = frozenset(
    """top crown obvert obv soffit sof toc clave scheitel pct percent offset diff rep repair tap riser chamber headwall
    hw apron grate treatment geology land tree park parking shoulder median sidewalk bot bottom sump""".split()
)

# A number in such a field may be a code from the owner's list, and no quantity.
CODED = frozenset("type typ code cd flag ind indicator yn".split())

# Letters that mean something only in this company. Each pattern sees a name's parts in lower case, between spaces.
PHRASES = {
    r"\byield str\b": "yield",
    r"^system (?=ma?op)": "",
    r"^(product|commodity|material) name$": r"\1",
    r"^(cas|case|enc) (?=size|dia|od|wt|wall|thi|mat|len)": "casing ",
    r"^profil h$": "height",
    r"^profil b$": "width",
    r"^cl (?=loc)": "class",
    r"(?<= )ty$": "type",
    r"^head ?(?=inv)": "up",
    r"^tail ?(?=inv)": "down",
    r"\b(batea|solera|rasante|terreno|radier) fin(al)?$": r"\1 down",
    r"^nb (?=voies)": "count",
    r"\b(inv|invert|dia|diam|diameter|size|od|wt)in\b": r"\1 in",
    r"^in(inv|invert)\b": r"in \1",
    r"^sh (?=oben|unten|[ou]$)": "sohle",
    r"^dh (?=oben|unten|[ou]$)": "deckel",
    r"^nennweite dn$": "nennweite",
    r"\bmax allow\b": "max",
    r"\b(up|down|dn|dwn) str(eam|m)?\b": r"\1",
    r"\b(lichte|profil) hoe?he\b": "height",
    r"\bfil (d )?eau\b|\b(fe|fl)\b(?= (am|av|up|us|dn|ds|down))|(?<=\b(?:up|us|dn|ds) )fl\b|\bflow line\b": "invert",
    r"(?<=.)\bam$|(?<=sohle )o$|(?<=deckel )o$|^u(?= ?inv)|(?<=inv )u$|^u s\b": "up",
    r"(?<=.)\bav$|(?<=sohle )u$|(?<=deckel )u$|^d(?= ?inv)|(?<=inv )d$|^d s\b": "down",
    r"(?<=\brm )e$|(?<=\b(?:rim|inv) )e$": "elevation",
    r"\blife cycle\b": "status",
    r"\b(storm |waste )?water ?(main|pipe|line)\b": "pipe",
    r"\bnom(inal)? bore\b|^nb(?=$| mm$)": "nominal diameter",
    r"^(track|trk) ?(no|num|nbr|number)$": "track id",
    r"^operatingp$": "operating pressure",
    r"^upstreamin$": "upstream in",
}

MEANING = {spelling: word for word, others in _SPELLINGS.items() for spelling in (word, *others.split())}
MEANING |= {word: word for word in NEUTRAL | ELSEWHERE | OTHER_PARTS}
