"""One folder for each method, and the one list of them."""

from ..checks.method_set import MethodSet
from .is783.method import Is783Method
from .steel.method import SteelMethod

METHODS = MethodSet(SteelMethod(), Is783Method())
INPUTS = METHODS.inputs
