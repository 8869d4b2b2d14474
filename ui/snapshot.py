"""Layers as a task may read them."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from ..core.common.progress import Progress
from ..core.layers.sources import Corridor
from ..plugin import workspace
from ..plugin.layers import corridor_of
from ..plugin.snapshot import Snapshot


def captured(layers: Mapping[str, QgsMapLayer], progress: Progress) -> Corridor:
    """Call this on the main thread."""
    taken = {
        role: Snapshot(each, progress) if isinstance(each, QgsVectorLayer) else each for role, each in layers.items()
    }
    context = QgsProject.instance().transformContext()
    return corridor_of(workspace.by_role(taken), context, progress, workspace.by_role(layers))
