"""A result remembers its layers, its design basis and its run's own values, and can tell when they have changed.

The record is a property of the layer, so it is saved with the project, and with the style that goes with a file.
"""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from ..core.common.errors import CrossingsError
from ..core.common.i18n import tr
from ..core.common.progress import Progress, Silent
from ..core.inputs.basis import Basis
from ..core.methods import INPUTS
from ..core.table.bookkeeping import is_ours
from . import fingerprints, workspace
from .compat import plain
from .layers import file_of
from .origins import Origin
from .run import SELECTED, Run

PROPERTY = "pipeline_crossings/lineage"
OUTDATED = "pipeline_crossings_outdated"  # a layer variable, which the style reads
_SEVERAL = ("DEM_TILES", "OVERLAYS")
_SINGLE = ("INPUT", "PIPELINES", "ROADS", "RAILWAYS", "SURVEY")
MARKS = "markpipelines"
_MARKED = ("pc_verdict", f"if(@{OUTDATED} <> '', 'stale', pc_verdict)")  # how marked pipes are drawn, and once outdated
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
            taken.lineage.values[name] = str(run.choice(name)) if name == "UNITS" else run.text(name)
    if run.given("BASIS") and not workspace.stands_in_for_project(Path(run.text("BASIS")), project):
        taken.lineage.basis_file = str(Path(run.text("BASIS")).absolute())
    return taken


def handed_on(run: Run, result: QgsMapLayer, earlier: Lineage) -> Taken:
    """For what is made from a result without reading its layers again, and so is no fresher than it."""
    origins = [replace(origin) for origin in earlier.origins]
    for origin in origins:
        origin.path_moved_to(origin.file(folder_of(result)))
        origin.place_beside(run.output_file())
        if earlier.home != result.id():
            origin.layer_id = origin.layer_id if not origin.path else ""
    return Taken(replace(earlier, origins=origins, made=time.time()))


def record(result: QgsMapLayer, parameters: Mapping[str, object], algorithm: str = "checkcrossings") -> None:
    """Say that `result` has just been made afresh with these parameters, from the layers as they are now."""
    context = QgsProcessingContext()
    context.setProject(_project_of(result))
    made_by = QgsApplication.processingRegistry().algorithmById(f"pipelinecrossings:{algorithm}")
    run = Run(made_by, {**parameters, "OUTPUT": str(file_of(result) or "")}, context, Silent())
    take(run, run.basis()[0]).attach(result)
    refresh(result)


def adopt(result: QgsMapLayer, text: str) -> None:
    """Give `result` the PROPERTY of a run's output. Unlike `record`, this notices an edit that was made in mid-run."""
    result.setCustomProperty(PROPERTY, json.dumps(json.loads(text) | {"home": result.id()}))
    refresh(result)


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
            styled = QgsVectorLayer(result.source(), "", "ogr")
            known, stored = of(result), of(styled)
            if stored and (known is None or stored.made > known.made):
                result.setCustomProperty(PROPERTY, styled.customProperty(PROPERTY))
    return of(result)


def can_be_outdated(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and bool(layer.customProperty(PROPERTY) or is_ours(layer.fields().names()))


def _project_of(result: QgsMapLayer) -> QgsProject:
    return result.project() or QgsProject.instance()


def folder_of(result: QgsMapLayer) -> Path | None:
    return file.parent if (file := file_of(result)) else None


def algorithm_of(result: QgsMapLayer) -> str:
    """Such as "checkcrossings"; empty if the result does not remember."""
    return lineage.algorithm if (lineage := recall(result)) else ""


def own_values(lineage: Lineage) -> dict[str, object]:
    given: dict[str, object] = {name: int(text) if name == "UNITS" else text for name, text in lineage.values.items()}
    return given | {name: QgsProperty.fromExpression(text) for name, text in lineage.expressions.items()}


def parameters_of(result: QgsMapLayer) -> dict[str, object] | None:
    """What runs `algorithm_of(result)` again, but for OUTPUT and PREVIOUS. None if a layer is lost or none is known."""
    if (lineage := recall(result)) is None or lineage.algorithm == MARKS:
        return None
    project, folder, given = _project_of(result), folder_of(result), own_values(lineage)
    several: dict[str, list[str]] = {}
    for origin in lineage.origins:
        layer = origin.in_project(project, folder)
        named = layer.id() if layer is not None and layer.isValid() else origin.address(folder)
        if not named:
            return None
        if origin.parameter in _SEVERAL:
            several.setdefault(origin.parameter, []).append(named)
        elif origin.limit >= 0 or origin.expression:
            given[origin.parameter] = part = QgsProcessingFeatureSourceDefinition(named, False, origin.limit)
            part.filterExpression = origin.expression
        else:
            given[origin.parameter] = named
    if selected := {origin.parameter: origin.selected for origin in lineage.origins if origin.selected is not None}:
        given[SELECTED] = selected
    if lineage.basis_file and Path(lineage.basis_file).is_file():
        given["BASIS"] = lineage.basis_file
    elif lineage.basis_file:
        given["BASIS"] = path = QgsProcessingUtils.generateTempFilename("basis.json")
        Basis.from_json(lineage.basis).save(Path(path))
    elif workspace.basis_for_run(project, None) is None and Basis.from_json(lineage.basis) != Basis():
        given["BASIS"] = workspace.as_stand_in(Basis.from_json(lineage.basis))
    return given | several


def why_outdated(result: QgsMapLayer | None, project: QgsProject | None = None) -> str:
    """What has changed since the result was made; empty if nothing has."""
    if result is None:
        return ""
    project = _project_of(result) if project is None else project
    if (lineage := recall(result)) is None:
        return _other_rules(result, project)
    changes = [layer_changes(result, project)]
    if not workspace.check_alike(lineage.basis_now(project), Basis.from_json(lineage.basis)):
        changes.append(
            tr("The design basis {file} has changed.").format(file=Path(lineage.basis_file).name)
            if lineage.basis_file
            else tr("The project's design basis has changed.")
        )
    return " ".join(filter(None, changes))


def layer_changes(result: QgsMapLayer, project: QgsProject | None) -> str:
    if (lineage := of(result)) is None:
        return ""
    project, at_home = _project_of(result) if project is None else project, lineage.home == result.id()
    changes = (origin.change(project, folder_of(result), at_home) for origin in lineage.origins)
    return " ".join(dict.fromkeys(filter(None, changes)))


def stored_basis(result: QgsMapLayer) -> Basis | None:
    """The one in its rows, which has the run's own values in it."""
    if isinstance(result, QgsVectorLayer) and is_ours(result.fields().names()):
        for row in result.getFeatures(QgsFeatureRequest().setLimit(1)):
            with suppress(CrossingsError):
                return Basis.from_json(str(plain(row["basis"]))).for_run(INPUTS)
    return None


def _other_rules(result: QgsMapLayer, project: QgsProject) -> str:
    """Of a result that remembers only the basis in its rows, the owner's rules can still be compared."""
    chosen = workspace.basis_for_run(project, None)
    if chosen is not None and (stored := stored_basis(result)) is not None:
        with suppress(CrossingsError):
            chosen = chosen.for_run(INPUTS)
            if any(stored.numbers.get(name) != chosen.numbers.get(name) for name in chosen.limits):
                return tr("It was not checked to the rules of the project's design basis.")
    return ""


def refresh(result: QgsMapLayer) -> str:
    """Make the map say what `why_outdated` does, and give that. On the main thread."""
    why = why_outdated(result)
    if why != (QgsExpressionContextUtils.layerScope(result).variable(OUTDATED) or ""):
        QgsExpressionContextUtils.setLayerVariable(result, OUTDATED, why)
        result.triggerRepaint()
    renderer = result.renderer() if isinstance(result, QgsVectorLayer) else None
    if isinstance(renderer, QgsCategorizedSymbolRenderer) and renderer.classAttribute() in _MARKED:
        renderer.setClassAttribute(_MARKED[bool(why)])
    return why
