"""Each pipe's worst verdict, highest utilisation and counts, from its crossings."""

from __future__ import annotations

import numpy as np

from .arrays import each_distinct, objects, ranges
from .checks.record import Checked
from .corridor import DEFAULT_TOLERANCE
from .geometry.contacts import near_points
from .geometry.frame import Frame
from .i18n import N_, tr
from .identity import ranks
from .inputs import fields
from .inputs.reading import read_rows
from .inputs.spec import PIPE
from .progress import Progress
from .sources import Layer
from .verdicts import SHOWN

# Ten characters at most, so that a shapefile keeps them.
_COUNTS = dict(zip(("pc_fail", "pc_stale", "pc_incompl", "pc_review", "pc_pass", "pc_na"), SHOWN))
MARK_FIELDS = {
    "pc_verdict": N_("Worst verdict"),
    "pc_util": N_("Highest utilisation"),
    "pc_count": N_("Crossings"),
    **{name: verdict.label for name, verdict in _COUNTS.items()},
}


def pipe_marks(
    pipes: Layer, frame: Frame, checked: Checked, progress: Progress
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The pipes' feature ids and their marks. The crossings' points must be in the pipes' CRS."""
    ids, lines = pipes.read(progress)
    table, basis = checked.table, checked.basis
    feeds = [feed for feed in fields.feeds_of(pipes.fields, PIPE, basis.fields) if feed.name == "pipe_id"]
    names = read_rows(pipes.columns(ids, [feed.field for feed in feeds]), feeds, len(ids), basis.system).text("pipe_id")
    names = np.where(names.astype(bool), names, each_distinct(str, ids))
    codes = ranks(np.concatenate([names, checked.rows.text("pipe_id")]))
    of_pipe, of_crossing = codes[: len(ids)], codes[len(ids) :]

    if table.x is None or table.y is None:
        order = np.argsort(of_pipe)
        first, last = (np.searchsorted(of_pipe[order], of_crossing, side) for side in ("left", "right"))
        crossing, place = ranges(first, last - first)
        feature = order[place]
    else:
        placed = np.flatnonzero(np.isfinite(table.x) & np.isfinite(table.y))
        reach = max(basis.get("tolerance", DEFAULT_TOLERANCE), 0.01) * 1.1
        point, segment, _ = near_points(lines, table.x[placed], table.y[placed], frame, reach, progress)
        crossing, feature = np.unique([placed[point], lines.feature[lines.part_of[segment]]], axis=1)
        # Both sides of a split take its crossing. Another pipe at the place has its own, and takes only that.
        own = of_pipe[feature] == of_crossing[crossing]
        spot = np.unique(np.round(np.array([table.x, table.y]) * frame.rough_metres), axis=1, return_inverse=True)[1]
        key = spot.ravel()[crossing] * len(ids) + feature
        kept = own | ~np.isin(key, key[own])
        crossing, feature = crossing[kept], feature[kept]

    lost = table.count - len(set(crossing.tolist()))
    if lost:
        progress.warn(tr("{count} crossings lie on none of these pipes.").format(count=lost))
    counts = {
        name: np.bincount(feature[checked.verdicts[crossing] == verdict.value], minlength=len(ids))
        for name, verdict in _COUNTS.items()
    }
    utilisation = np.full(len(ids), np.nan)
    np.fmax.at(utilisation, feature, np.round(checked.utilisation[crossing], 4))
    worst = np.array([*(count > 0 for count in counts.values()), np.ones(len(ids), bool)]).argmax(axis=0)
    verdicts = objects([*(verdict.value for verdict in SHOWN), None])[worst]
    return ids, {
        "pc_verdict": verdicts,
        "pc_util": utilisation,
        "pc_count": np.sum(list(counts.values()), axis=0),
        **counts,
    }
