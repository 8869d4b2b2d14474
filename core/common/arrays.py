"""The types of arrays, and small numpy idioms for groups and ragged rows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Union

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.signedinteger[Any]]
    Complexes = NDArray[np.complexfloating[Any, Any]]
    Mask = NDArray[np.bool_]
    Texts = NDArray[np.object_]  # of str or None
    Cells = NDArray[Any]  # a column as a file holds it, of any type
else:  # the numpy of some QGIS installers has no NDArray
    Floats = Ints = Complexes = Mask = Texts = Cells = np.ndarray

# One value for all the rows, or one for each.
Real = Union[float, Floats]
Where = Union[bool, Mask]


def ranges(starts: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Consecutive runs of integers laid end to end: the run that each belongs to, and the integers."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + np.repeat(starts - (np.cumsum(counts) - counts), counts)


def group_starts(*sorted_keys: np.ndarray) -> np.ndarray:
    """True at each row whose keys differ from the row before."""
    first = np.ones(len(sorted_keys[0]), bool)
    first[1:] = np.logical_or.reduce([key[1:] != key[:-1] for key in sorted_keys])
    return first


def sorted_search(ruler: np.ndarray, values: np.ndarray) -> np.ndarray:
    """`searchsorted` to the right. On a long ruler it is several times faster with the values in order."""
    if values.ndim != 1:
        return np.searchsorted(ruler, values, side="right")
    order, found = np.argsort(values), np.empty(len(values), np.int64)
    found[order] = np.searchsorted(ruler, values[order], side="right")
    return found


def best_of(group: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    """For each group in ascending order, its row with the least keys."""
    order = np.lexsort((*reversed(keys), group))
    return order[group_starts(group[order])]


def distinct(columns: Iterable[np.ndarray], count: int) -> tuple[np.ndarray, np.ndarray]:
    """The first row of each distinct combination of numbers, and each row's place among those."""
    code: np.ndarray = np.zeros(count, np.int64)
    size = 1
    for column in columns:
        column = np.nan_to_num(column, nan=-1e300) if column.dtype.kind == "f" else column
        if not count or (column == column[0]).all():
            continue
        found, inverse = np.unique(column, return_inverse=True)
        if size * len(found) >= 2**62:
            code, size = np.unique(code, return_inverse=True)[1], count
        code, size = code * len(found) + inverse, size * len(found)
    _, first, inverse = np.unique(code, return_index=True, return_inverse=True)
    return first, inverse


def factorise(cells: np.ndarray) -> tuple[list[Any], np.ndarray]:
    """The distinct cells of a column of any type, and each cell's place among them."""
    if cells.dtype != object:
        first, codes = distinct([cells], len(cells))
        return cells[first].tolist(), codes
    seen: dict[Any, int] = {}
    codes = np.array([seen.setdefault(cell, len(seen)) for cell in cells.tolist()], np.int64)
    return list(seen), codes


def objects(items: Sequence[Any]) -> np.ndarray:
    """A one-dimensional array of Python objects, whatever they are."""
    array = np.empty(len(items), object)
    array[:] = items
    return array


def each_distinct(function: Callable[[Any], Any], cells: np.ndarray) -> np.ndarray:
    """`function` of every cell, called once for each distinct one."""
    found, codes = factorise(cells)
    return objects([function(cell) for cell in found])[codes]


def is_set(texts: np.ndarray) -> np.ndarray:
    """Where a column of texts holds one that is not empty."""
    return texts.astype(bool)


def ranks(texts: Texts) -> Ints:
    """Each text's place among the distinct ones in order; -1 for none."""
    order = {text: k for k, text in enumerate(sorted(set(texts) - {None}))}
    return np.array([order.get(text, -1) for text in texts.tolist()], np.int64)


def chunks(rows: np.ndarray, size: int) -> Iterator[np.ndarray]:
    for start in range(0, len(rows), size):
        yield rows[start : start + size]
