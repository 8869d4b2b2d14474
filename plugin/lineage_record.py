"""What a result remembers. As a property of its layer, it is saved with the project and with a file's style."""

from __future__ import annotations

import json
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from ..core.common.errors import CrossingsError
from ..core.inputs.basis import Basis
from ..core.methods import INPUTS
from ..core.table.bookkeeping import is_ours
from . import command_runs, fingerprints, workspace
from .compat import plain
from .layers import file_of
from .opening import open_layer
from .origins import Origin

PROPERTY = "pipeline_crossings/lineage"
_recalled: dict[str, str] = {}  # by layer id: its file when its record was last read


@dataclass
class Lineage:
    algorithm: str
    origins: list[Origin]
    values: dict[str, str]  # the run's own parameters
    expressions: dict[str, str]  # and those that were data-defined
    basis: str  # as it was before those
    basis_file: str = ""  # if it was not the project's
    home: str = ""  # the result's layer id in the project that ran it
    basis_from: str = ""  # in words
    made: float = field(default_factory=time.time)
    command_only: bool = False  # whether it took options that only the command line has

    def origin(self, parameter: str) -> Origin | None:
        return next((origin for origin in self.origins if origin.parameter == parameter), None)

    def files(self, folder: Path | None) -> list[Path | None]:
        return [*(origin.file(folder) for origin in self.origins), Path(self.basis_file) if self.basis_file else None]

    def basis_now(self, project: QgsProject) -> Basis:
        """What a new run would start from."""
        if self.basis_file:
            with suppress(CrossingsError):
                return Basis.load(Path(self.basis_file))
            return Basis.from_json(self.basis)
        pipes = next((origin.path for origin in self.origins if origin.parameter == "PIPELINES"), "")
        own = workspace.basis_for_run(project, Path(pipes) if pipes else None)
        return Basis.from_json(self.basis) if own is None else own


def of(result: QgsMapLayer | None) -> Lineage | None:
    try:
        stored = json.loads(result.customProperty(PROPERTY) if result is not None else "")
        Basis.from_json(stored["basis"])
        return Lineage(**stored | {"origins": [Origin(**origin) for origin in stored["origins"]]})
    except (TypeError, ValueError, KeyError, CrossingsError):
        return None


def recall(result: QgsMapLayer | None) -> Lineage | None:
    """As `of`, once the file's own record is taken up. Processing loads none, and another run may have replaced it."""
    if isinstance(result, QgsVectorLayer) and result.providerType() == "ogr" and can_be_outdated(result):
        now = fingerprints.stamp(file_of(result))
        if _recalled.get(result.id()) != now:
            _recalled[result.id()] = now
            styled = open_layer(result.source())
            known, stored = of(result), of(styled)
            if stored and (known is None or stored.made > known.made):
                result.setCustomProperty(PROPERTY, styled.customProperty(PROPERTY))
            known, record = of(result), command_runs.record_in(result)
            if record and record.layers and (known is None or record.made > known.made):
                result.setCustomProperty(PROPERTY, json.dumps(command_runs.as_lineage(record)))
    return of(result)


def can_be_outdated(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and bool(layer.customProperty(PROPERTY) or is_ours(layer.fields().names()))


def folder_of(result: QgsMapLayer) -> Path | None:
    return file.parent if (file := file_of(result)) else None


def stored_basis(result: QgsMapLayer) -> Basis | None:
    """The one in its rows, which has the run's own values in it."""
    if isinstance(result, QgsVectorLayer) and is_ours(result.fields().names()):
        for row in result.getFeatures(QgsFeatureRequest().setLimit(1)):
            with suppress(CrossingsError):
                return Basis.from_json(str(plain(row["basis"]))).for_run(INPUTS)
    return None
