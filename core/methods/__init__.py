"""One folder for each method, and the one list of them."""

from ..checks.method_set import AnyMethod, MethodSet
from .aashto.method import AashtoMethod
from .iron.method import IronMethod
from .is783.method import Is783Method
from .plastic.method import PlasticMethod
from .steel.cased.method import CasedMethod
from .steel.method import SteelMethod
from .steel.plant.method import PlantMethod

_NOT_STEEL: tuple[AnyMethod, ...] = (AashtoMethod(), Is783Method(), PlasticMethod(), IronMethod())
# A casing comes first: the pipe in it bears no soil.
METHODS = MethodSet(SteelMethod(), *map(CasedMethod, _NOT_STEEL), CasedMethod(), *_NOT_STEEL, PlantMethod())
INPUTS = METHODS.inputs
