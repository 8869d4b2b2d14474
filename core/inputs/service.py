"""What a pipe carries, how hot, and in what ground: inputs of steel that other methods name in their `borrows`."""

from __future__ import annotations

import re

from ..common import units as u
from ..common.i18n import N_
from .shared import Crossing
from .spec import EITHER, SITE, STEEL, Choice, Number

_TEMPERATURES = (-100.0, 400.0)

PRODUCTS = {
    "gas": "(nat(ural)?|other|fuel|sour|sweet|synthetic|landfill)+gas|erdgas|gaz(naturel)?|ng|methane|cng|hydrogen",
    "liquid": "liquids|condensate|lvp(products)?|(salt|fresh|produced)water"
    "|(crude|fuel)?oil|crude|crd|refined(products?)?|fuel|diesel|gasoline|petrol(eum)?|jetfuel"
    "|(rain|waste|hot)?water|sewage|hazardousliquid",
    "hvl": "hvp(products)?|ngl|naturalgasliquids?|liqu[ei]fiedpetroleumgas|lpg|propane"
    "|butane|ethane|ethylene|(anhydrous)?ammonia|highlyvolatileliquids?",
}


def _location_class(plain: str) -> float | None:
    match = re.fullmatch(r"(?:class)?(i|ii|iii|iv)|(?:class|cl)([1-4])(?:location)?", plain)
    return float(match[2] or ["i", "ii", "iii", "iv"].index(match[1]) + 1) if match else None


# A declaration reads best as a short paragraph, which the formatter would spread over ten lines.
# fmt: off
class Service(Crossing):
    group = STEEL  # the order of groups is part of every stored `as_checked`

    product = Choice(N_("Product"), N_("What the pipe carries; hvl is a highly volatile liquid."), choices=PRODUCTS,
        aliases="product_type commodity commodity_type substance fluid product_type_scl", words="product",
        alarm=(r"^(natural )?gas( (main|line|service|distribution))?$", "gas"))
    location_class = Number(N_("Location class"), N_("Of a gas line, by 49 CFR 192.5."), bounds=(1, 4), whole=True,
        layer=EITHER, zero_is_missing=True, aliases="class_location loc_class dot_class", by_name=_location_class,
        words="class location ?dot | class dot")
    temp_max = Number(N_("Highest temperature"), N_("In operation."), u.TEMPERATURE, _TEMPERATURES,
        aliases="max_temp tmax t2",
        words="temperature max ?operating ?design | temperature ?operating ?design ?product", hints="temperature")
    temp_min = Number(N_("Lowest temperature"), N_("In operation."), u.TEMPERATURE, _TEMPERATURES,
        aliases="min_temp tmin",
        words="temperature min ?operating ?design")
    e_prime = Number(N_("Soil reaction E'"), N_("The modulus of soil reaction (Table A-1)."), u.MODULUS, (1e5, 1e8),
        layer=EITHER, zero_is_missing=True, group=SITE, smaller=u.MODULUS.among("psi kpa"))
# fmt: on
