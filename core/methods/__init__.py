"""One folder for each method, and the one list of them."""

from ..checks.method_set import MethodSet
from .aashto.method import AashtoMethod
from .iron.method import IronMethod
from .is783.method import Is783Method
from .plastic.method import PlasticMethod
from .steel.method import SteelMethod
from .steel.plant.method import PlantMethod

METHODS = MethodSet(SteelMethod(), AashtoMethod(), Is783Method(), PlantMethod(), PlasticMethod(), IronMethod())
INPUTS = METHODS.inputs
