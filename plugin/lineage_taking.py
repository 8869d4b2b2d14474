"""Taking a run's lineage, for its result to remember."""

from __future__ import annotations

import json
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
)

from ..core.common.errors import CrossingsError
from ..core.common.progress import Progress, Silent
from ..core.common.units import SYSTEMS
from ..core.inputs.basis import Basis
from ..core.methods import INPUTS
from . import fingerprints, workspace
from .lineage_record import PROPERTY, Lineage, folder_of
from .origins import Origin
from .run import SELECTED, Run

_SINGLE = ("INPUT", "PIPELINES", "ROADS", "RAILWAYS", "SURVEY", "BUILDINGS", "STRUCTURES")


@dataclass
class Taken:
    """A lineage in the making. Its layers are held as the run got them, and read in the run's own thread."""

    lineage: Lineage
    readers: list[tuple[Origin, Callable[[Progress], str]]] = field(default_factory=list)

    def finish(self, progress: Progress) -> None:
        while self.readers:
            origin, read = self.readers.pop()
            origin.digest = read(progress)

    def attach(self, result: QgsMapLayer) -> None:
        self.finish(Silent())
        result.setCustomProperty(PROPERTY, json.dumps(asdict(self.lineage) | {"home": result.id()}))


def take(run: Run, basis: Basis | None) -> Taken:
    """Call this while gathering. `basis` is the one that the run starts from."""
    project, known = run.context.project(), run.algorithm.parameterDefinition
    layers: list[tuple[str, QgsMapLayer | str | None]] = [
        (name, run.layer(name)) for name in _SINGLE if known(name) and run.given(name)
    ]
    layers += [("DEM_TILES" if k else "DEM", tile) for k, tile in enumerate(run.tiles())]
    layers += [("OVERLAYS", layer) for layer in (run.layers("OVERLAYS") if known("OVERLAYS") else ())]
    taken = Taken(Lineage(run.algorithm.name(), [], {}, {}, (basis or Basis()).to_json()))
    taken.lineage.basis_from = run.basis()[1]
    for name, layer in layers:
        if layer is None:
            continue
        origin, value = Origin.of(name, layer, project), run.parameters.get(name)
        origin.place_beside(run.output_file())
        origin.selected = run.parameters.get(SELECTED, {}).get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and not isinstance(layer, str):
            origin.limit, origin.expression = value.featureLimit, getattr(value, "filterExpression", "")
            # An unsaved feature will get another id, so such a selection gives way to the whole layer.
            if value.selectedFeaturesOnly and min(layer.selectedFeatureIds(), default=0) >= 0:
                origin.selected = sorted(layer.selectedFeatureIds())
        taken.lineage.origins.append(origin)
        if isinstance(layer, str):
            origin.digest = fingerprints.file_digest(Path(layer))
        else:
            taken.readers.append((origin, fingerprints.reader(layer, origin.selected)))
    for name in ("UNITS", *(name.upper() for name in INPUTS)):
        value = run.parameters.get(name) if known(name) and run.given(name) else None
        if isinstance(value, QgsProperty) and value.isActive() and value.staticValue() in (None, ""):
            taken.lineage.expressions[name] = value.asExpression()
        elif value is not None:
            taken.lineage.values[name] = str(run.choice(name)) if name == "UNITS" else _with_unit(run, name, basis)
    if run.given("BASIS") and not workspace.stands_in_for_project(Path(run.text("BASIS")), project):
        taken.lineage.basis_file = str(Path(run.text("BASIS")).absolute())
    return taken


def _with_unit(run: Run, name: str, basis: Basis | None) -> str:
    """A bare number would mean another size if the project's units changed."""
    system = SYSTEMS[run.choice("UNITS")] if run.given("UNITS") else (basis or Basis()).system
    text = run.text(name)
    with suppress(CrossingsError):  # a field's name
        spelled = Basis().for_run(INPUTS, system, {name.lower(): text})
        return str({**spelled.values, **spelled.limits}.get(name.lower(), text))
    return text


def handed_on(run: Run, result: QgsMapLayer, earlier: Lineage) -> Taken:
    """For what is made from a result without reading its layers again, and so is no fresher than it."""
    origins = [replace(origin) for origin in earlier.origins]
    for origin in origins:
        origin.path_moved_to(origin.file(folder_of(result)))
        origin.place_beside(run.output_file())
        if earlier.home != result.id():
            origin.layer_id = origin.layer_id if not origin.path else ""
    return Taken(replace(earlier, origins=origins, made=time.time()))
