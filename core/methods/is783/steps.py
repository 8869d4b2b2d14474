"""The calculation sheet of a concrete pipe, in the order of Appendix C."""

from __future__ import annotations

from ...checks.model import Step
from ...common import units as u
from ...common.i18n import N_

_FILL, _COEFFICIENT, _DEPTH = N_("Load from fill"), N_("Load coefficient"), N_("Depth ratio")

# fmt: off
STEPS = (
    Step("d", "d", N_("Inside diameter"), u.LENGTH),
    Step("t", "t", N_("Wall"), u.LENGTH),
    Step("D", "D", N_("Outside diameter"), u.LENGTH, "4.1", "{d} + 2 × {t}"),
    Step("H", "H", N_("Cover"), u.LENGTH),
    Step("w", "w", N_("Soil unit weight"), u.UNIT_WEIGHT),
    Step("U", "U", N_("Surcharge"), u.SURCHARGE),
    Step("n", "n", "", when="never"),
    Step("n_n", "n", "", when="never"),

    Step("B", "B", N_("Trench width"), u.LENGTH, when="in_trench"),
    Step("k_mu", "Kμ", N_("Fill friction"), when="in_trench"),
    Step("x_t", "H/B", _DEPTH, formula="{H} / {B}", when="in_trench"),
    Step("Ct", "Ct", _COEFFICIENT, clause="Fig. 4", reads=("x_t", "k_mu"), chart="Ct", when="in_trench"),
    Step("Cu", "Cu", N_("Surcharge coefficient"), clause="Fig. 5", reads=("x_t", "k_mu"), chart="Cu",
         when="in_trench"),
    Step("W_trench", "We1", N_("Load in a trench, on each pipe"), u.PIPE_LOAD, "A-1, 8.1",
         "({Ct} × {w} × ({B})² + {Cu} × {B} × {U}) / {n}", when="in_trench"),

    Step("He", "H'", N_("Height of fill, with the surcharge"), u.LENGTH, "8.2", "{H} + {U} / {w}", when="embanked"),
    Step("p", "p", N_("Projection ratio"), when="uses_p"),
    Step("x_e", "H'/D", _DEPTH, formula="{He} / {D}", when="uses_p"),
    Step("rs", "rs", N_("Settlement ratio"), clause="Appendix B", when="as_embankment"),
    Step("rs_p", "rs p", N_("Settlement and projection"), formula="{rs} × {p}", when="as_embankment"),
    Step("Ce", "Ce", _COEFFICIENT, clause="Fig. 1", reads=("x_e", "rs_p"), chart="Ce", when="as_embankment"),
    Step("W_positive", "We2", N_("Load in positive projection"), u.PIPE_LOAD, "A-2", "{Ce} × {w} × ({D})²",
         when="as_embankment"),

    Step("B_n", "B", N_("Trench width"), u.LENGTH, when="relieved"),
    Step("p_n", "p'", N_("Negative projection ratio"), when="relieved"),
    Step("rs_n", "rs", N_("Settlement ratio"), clause="Appendix B", when="relieved"),
    Step("x_n", "H'/B", _DEPTH, formula="{He} / {B_n}", when="relieved"),
    Step("Cn", "Cn", _COEFFICIENT, clause="Fig. 2", reads=("x_n", "p_n", "rs_n"), chart="Cn", when="relieved"),
    Step("W_negative", "We3", N_("Load in negative projection, on each pipe"), u.PIPE_LOAD, "A-4, A-5",
         "{Cn} × {w} × ({B_n})² / {n_n}", when="relieved"),

    Step("We", "We", _FILL, u.PIPE_LOAD, "7.1", when="one_load"),
    Step("We", "We", _FILL, u.PIPE_LOAD, "A-3", "min({W_trench}, {W_positive})", when="lesser"),
    Step("We", "We", N_("Load from fill, in a trench of unknown width"), u.PIPE_LOAD, "A-3", when="widest"),
    Step("Ff", "Ft", N_("Load factor"), clause="B-1 – B-8", when="trench_factor"),
    Step("Ff", "Fe", N_("Load factor"), clause="B-9 – B-16", reads=("x_e", "p"), when="projects"),

    Step("P", "P", N_("Wheel load"), u.POINT_LOAD, when="wheeled"),
    Step("S", "S", N_("Load length"), u.LENGTH, when="wheeled"),
    Step("Lp", "Lp", N_("Length of one pipe"), u.LENGTH, when="wheeled"),
    Step("alpha", "α", N_("Impact factor"), clause="11", reads=("H",), when="wheeled"),
    Step("l", "l", N_("Length that carries the load"), u.LENGTH, "9.1", "min(1.15 × {H} + 2 × {D} + {S}, {Lp})",
         when="wheeled"),
    Step("m", "l/2H", N_("Length ratio"), formula="{l} / (2 × {H})", when="spread"),
    Step("n_p", "D/2H", N_("Diameter ratio"), formula="{D} / (2 × {H})", when="spread"),
    Step("Cp", "Cp", _COEFFICIENT, clause="Fig. 3", reads=("m", "n_p"), chart="Cp", when="spread"),
    Step("Cp", "Cp", N_("The wheel bears straight on the pipe"), clause="9.1", when="direct"),
    Step("Wc", "Wc", N_("Load from the wheel"), u.PIPE_LOAD, "9.1", "{Cp} × {P} × {alpha} / {l}", when="wheeled"),
    Step("Fp", "Fp", N_("Load factor"), clause="10.2", when="wheeled"),
    Step("water", "γw", "", u.UNIT_WEIGHT, when="never"),
    Step("Ww", "Ww", N_("Load from water"), u.PIPE_LOAD, "12.1", "0.75 × {water} × π × ({d})² / 4", when="type_d"),

    Step("safety", "k", N_("1.5 if unreinforced"), clause="5.1"),
    Step("Wt", "Wt", N_("Test load for these loads"), u.PIPE_LOAD, "5.1",
         "{safety} × (({We} + {Ww}) / {Ff} + {Wc} / {Fp})"),
    Step("Pw", "Pw", N_("Working pressure"), u.PRESSURE, when="pressed"),
    Step("Pt", "Pt", N_("Test pressure"), u.PRESSURE, when="pressed"),
    Step("T", "T", N_("Test load with the pressure"), u.PIPE_LOAD, "13.1", "{Wt} × ∛({Pt} / ({Pt} − {Pw}))",
         when="pressed"),
    Step("T_kn", "T", N_("Required test load"), u.LINE_LOAD, "5.1"),
)
# fmt: on
