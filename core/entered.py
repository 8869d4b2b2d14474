"""Values that an engineer entered on an earlier result, carried into a new run by `crossing_id`."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from .errors import CrossingsError
from .i18n import tr
from .inputs.catalogue import ALTERNATIVES, INPUTS
from .inputs.rows import ENTERED, FIELD, Rows
from .progress import Progress, Silent
from .table.columns import Table
from .table.schedule import Settings, forget, is_ours, read_schedule

# The pipe's own levels are read from its layer, feature by feature, so an entry for one crossing cannot move them.
_NOT_CARRIED = ("invert_up", "invert_down", "ground_up", "ground_down", "z_is", "datum_offset")


class Entered:
    def __init__(self, earlier: Table) -> None:
        if not is_ours(earlier.columns):
            raise not_a_result(earlier.name)
        schedule = read_schedule(earlier, Settings(), Silent())
        rows, self.system = schedule.rows, schedule.basis.system
        masks = {name: rows.origin_is(name, ENTERED) for name in rows.numbers}
        kept = np.flatnonzero(np.any([np.zeros(rows.count, bool), *masks.values()], axis=0))
        self.rows = rows.take(kept)
        self.columns = {n: np.where(mask, rows.numbers[n], np.nan)[kept] for n, mask in masks.items() if mask.any()}
        self.place = {name: k for k, name in enumerate(self.rows.text("crossing_id"))}

    def apply(self, rows: Rows, leave: Collection[str] = ()) -> None:
        place = np.array([self.place.get(name, -1) for name in rows.text("crossing_id").tolist()], int)
        values = {name: np.append(column, np.nan)[place] for name, column in self.columns.items()}
        for name, value in values.items():
            if name in leave or name in _NOT_CARRIED:
                continue
            where = ~np.isnan(value)
            # What the earlier row did not have of this input's alternatives stays out of the new one too.
            for rival in next((group for group in ALTERNATIVES if name in group), ()):
                had = np.append(self.rows.has(rival), False)[place]
                if rival != name and rival != "diameter":
                    rows.set(rival, where & ~had & rows.has(rival), np.nan, FIELD)
            forget(rows, name, where)
            rows.set(name, where, value, ENTERED)

    def report(self, rows: Rows, progress: Progress) -> None:
        """Say what was carried over, and give in full what was not, so that nothing is lost in silence."""
        present = set(rows.text("crossing_id"))
        carried = len(present & set(self.place))
        progress.info(tr("Entered values were carried over to {count} crossings.").format(count=carried))
        for crossing, k in self.place.items():
            names = [
                n for n, c in self.columns.items() if c[k] == c[k] and (crossing not in present or n in _NOT_CARRIED)
            ]
            if not names:
                continue
            values = ", ".join(f"{name} = {INPUTS[name].show(self.columns[name][k], self.system)}" for name in names)
            if crossing in present:
                message = tr("Crossing {crossing}: levels come from the pipe layer. Not carried over: {values}.")
            else:
                message = tr("Crossing {crossing} has gone. Its entered values were: {values}.")
            progress.warn(message.format(crossing=crossing, values=values))


def not_a_result(table: str) -> CrossingsError:
    return CrossingsError(tr("{table} is not a table of checked crossings.").format(table=table))
