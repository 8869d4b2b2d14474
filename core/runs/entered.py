"""Values that an engineer entered on an earlier result, carried into a new run by `crossing_id`."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..common.arrays import is_set, objects
from ..common.errors import CrossingsError
from ..common.i18n import tr
from ..common.progress import Progress, Silent
from ..inputs.rows import ENTERED, FIELD, UNREADABLE, Rows
from ..inputs.shared import Crossing
from ..inputs.spec import Input
from ..methods import INPUTS
from ..table.bookkeeping import is_ours
from ..table.columns import Table
from ..table.schedule import Settings, forget, read_schedule

# The pipe's own levels are read from its layer, feature by feature, so an entry for one crossing cannot move them.
_NOT_CARRIED = ("invert_up", "invert_down", "ground_up", "ground_down", "z_is", "datum_offset")


def _keys(rows: Rows) -> list[str]:
    """Pipes with no names at one place have ids that differ only by a count, so their features must match too."""
    ids = list(rows.text("crossing_id"))
    twins = {name.rsplit("-", 1)[0] for name in ids if name.count("-") == 2}
    pairs = zip(ids, rows.text(Crossing.pipe_id).tolist())
    return [f"{name} ({pipe})" if name in twins or name.count("-") == 2 else name for name, pipe in pairs]


class Entered:
    def __init__(self, earlier: Table) -> None:
        if not is_ours(earlier.columns):
            raise not_a_result(earlier.name)
        schedule = read_schedule(earlier, Settings(), Silent())
        rows, self.system = schedule.rows, schedule.basis.system
        good = {name: rows.origin_is(name, ENTERED) for name in rows.numbers}
        bad = {name: where & rows.found(name, UNREADABLE) for name, where in schedule.edited.items()}
        kept = np.flatnonzero(np.any([np.zeros(rows.count, bool), *good.values(), *bad.values()], axis=0))
        self.rows = rows.take(kept)
        self.columns = {n: np.where(mask, rows.numbers[n], np.nan)[kept] for n, mask in good.items() if mask.any()}
        self.faults = {
            n: np.where(mask, rows.findings[UNREADABLE, n], "")[kept] for n, mask in bad.items() if mask.any()
        }
        self.place = {key: k for k, key in enumerate(objects(_keys(rows))[kept])}

    def apply(self, rows: Rows, leave: Collection[Input] = ()) -> None:
        place = np.array([self.place.get(key, -1) for key in _keys(rows)], int)
        for name in (name for name in self.columns if INPUTS[name] not in leave and name not in _NOT_CARRIED):
            value = np.append(self.columns[name], np.nan)[place]
            where = ~np.isnan(value)
            # What the earlier row did not have of this input's alternatives stays out of the new one too.
            for rival in INPUTS.alternatives(INPUTS[name]):
                had = np.append(self.rows.has(rival), False)[place]
                if rival.name != name and rival is not Crossing.diameter:
                    rows.set(rival, where & ~had & rows.has(rival), np.nan, FIELD)
            forget(rows, INPUTS[name], where)
            rows.set(name, where, value, ENTERED)
        for name, faults in self.faults.items():  # a mistyped entry must not give way to the value that it replaced
            text = np.append(faults, "")[place]
            rows.reject(name, is_set(text), text[is_set(text)])

    def report(self, rows: Rows, progress: Progress) -> None:
        """Say what was carried over, and give in full what was not, so that nothing is lost in silence."""
        present = set(_keys(rows))
        carried = len(present & set(self.place))
        progress.info(tr("Crossings that kept their entered values: {count}.").format(count=carried))
        for crossing, k in self.place.items():
            left = {
                name: column[k]
                for name, column in self.columns.items()
                if crossing not in present or name in _NOT_CARRIED
            }
            values = ", ".join(f"{n} = {INPUTS[n].show(x, self.system)}" for n, x in left.items() if not np.isnan(x))
            if crossing not in present:
                message = tr("Crossing {crossing} has gone. Its entered values were: {values}.")
            else:
                message = tr("Crossing {crossing}: levels come from the pipe layer. Not carried over: {values}.")
            if values:
                progress.warn(message.format(crossing=crossing, values=values))


def not_a_result(table: str) -> CrossingsError:
    return CrossingsError(tr("{table} is not a table of checked crossings.").format(table=table))
