"""The types of the arrays that the charts and tables take and give."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Union

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.signedinteger[Any]]
    Mask = NDArray[np.bool_]
else:  # the numpy of some QGIS installers has no NDArray
    Floats = Ints = Mask = np.ndarray

Real = Union[float, Floats]  # one value for all the rows, or one for each
