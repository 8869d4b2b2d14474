"""Most cases of the missing inputs read a chart at the same place, and each reading finds a root."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...common.arrays import Floats, Ints


def read_once(chart: Callable[..., Floats], *arguments: Floats) -> Floats:
    """A chart's readings, worked once for all the cases whose arguments agree at every depth and crossing."""
    shape = np.broadcast_shapes(*(argument.shape for argument in arguments))
    if len(shape) <= 2:
        return chart(*arguments)
    tables, codes = zip(*(_distinct_cases(argument) for argument in arguments))
    sizes = [len(table) for table in tables]
    combined = np.ravel_multi_index(np.broadcast_arrays(*codes), sizes)
    used, inverse = np.unique(combined, return_inverse=True)
    readings = chart(*(table[code] for table, code in zip(tables, np.unravel_index(used, sizes))))
    return np.asarray(readings[inverse.reshape(combined.shape)])


def _distinct_cases(argument: Floats) -> tuple[Floats, Ints]:
    """The distinct blocks of depths by crossings, and each case's place among them."""
    argument = np.atleast_2d(argument)
    blocks = argument.reshape(-1, *argument.shape[-2:])
    seen: dict[bytes, int] = {}
    first = [seen.setdefault(block.tobytes(), k) for k, block in enumerate(blocks)]
    kept, codes = np.unique(first, return_inverse=True)
    return blocks[kept], codes.reshape(argument.shape[:-2])
