"""A second core for large arrays, on which numpy lets go of Python's lock."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")
Result = TypeVar("Result")

_THREADS = 2
_WORTH_IT = 4  # items
_LEAST_ROWS = 300  # fewer are done before a thread has started


def in_order(work: Callable[[Item], Result], items: Sequence[Item], rows: int) -> Iterator[Result]:
    """As `map`. Only a few results are worked ahead, so memory stays small and a run can stop at once.

    `rows` is how many crossings the items hold in all.
    """
    if len(items) < _WORTH_IT or rows < _LEAST_ROWS:
        yield from map(work, items)
        return
    errors = np.geterr()  # each thread has its own

    def quietly(item: Item) -> Result:
        with np.errstate(**errors):
            return work(item)

    with ThreadPoolExecutor(_THREADS) as pool:
        waiting: deque[Future[Result]] = deque()
        for item in items:
            waiting.append(pool.submit(quietly, item))
            if len(waiting) > _THREADS:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
