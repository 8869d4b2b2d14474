"""The assumptions that bear on a verdict. One is left out only where it is shown not to."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

import numpy as np

from ..checks.engine import Engine
from ..checks.verdicts import FAILED, INCOMPLETE, PASSED, REVIEW
from ..common.arrays import Ints
from ..common.i18n import tr
from ..common.progress import Silent
from ..inputs.rows import FIELD, Rows
from ..inputs.spec import Input
from ..methods import INPUTS, METHODS
from ..runs.checked import Checked

_MOST_TRIALS = 3000  # rows; the choices beyond that stay listed
_CHOICE = re.compile(r"(\w+) = (\w+)( \(.*\))?")


def bearing_on_verdicts(checked: Checked, rows: Ints) -> list[tuple[str, int]]:
    """Each assumption, and the number of crossings whose verdict may rest on it; the commonest first."""
    judged = rows[np.isin(checked.verdicts[rows], [each.value for each in (PASSED, FAILED, REVIEW, INCOMPLETE)])]
    alike: dict[str, list[int]] = defaultdict(list)
    for row in map(int, judged):
        alike[checked.text("assumed", row)].append(row)
    made: dict[str, list[int]] = defaultdict(list)
    for text, its_rows in alike.items():
        for entry in dict.fromkeys(filter(None, text.split("; "))):
            made[entry] += its_rows

    counts: Counter[str] = Counter()
    trials: list[tuple[str, Ints, list[Rows]]] = []
    room = _MOST_TRIALS
    for entry, made_for in made.items():
        at, choice = np.array(made_for), _choice(entry)
        if _is_bounded(entry):  # a pass holds for every value
            counts[entry] = int((checked.verdicts[at] != PASSED.value).sum())
        elif choice and len(at) * len(choice[1]) <= room:
            room -= len(at) * len(choice[1])
            trials.append((entry, at, [_having(checked.rows.take(at), choice[0], other) for other in choice[1]]))
        else:
            counts[entry] = len(at)
    if trials:
        tried = Rows.joined([each for _, _, others in trials for each in others])
        verdicts = Engine(METHODS, checked.basis, Silent()).check(tried).verdict
        for entry, at, others in trials:
            mine, verdicts = np.split(verdicts, [len(at) * len(others)])
            counts[entry] = int((mine.reshape(len(others), -1) != checked.results.verdict[at]).any(axis=0).sum())
    return [(entry, count) for entry, count in counts.most_common() if count]


def _is_bounded(entry: str) -> bool:
    templates = (tr("{name} bounded ({value})"), tr("{name} bounded"))
    return any(re.fullmatch(re.sub(r"\\\{\w+\\\}", ".+", re.escape(each)), entry) for each in templates)


def _choice(entry: str) -> tuple[Input, list[int]] | None:
    """For an entry such as "reheated = no", the input and its other choices."""
    match = _CHOICE.fullmatch(entry)
    if not match or match[1] not in INPUTS or match[2] not in INPUTS[match[1]].choices:
        return None
    others = [code for code, choice in enumerate(INPUTS[match[1]].choices) if choice != match[2]]
    return (INPUTS[match[1]], others) if others else None


def _having(rows: Rows, spec: Input, code: int) -> Rows:
    rows.set(spec, True, float(code), FIELD)
    return rows
