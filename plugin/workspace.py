"""The layers and the design basis that a QGIS project remembers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeVar

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.inputs.basis import Basis

_SCOPE = "pipeline_crossings"
# Each role of a layer, and its Processing parameter.
PARAMETERS = {"pipes": "PIPELINES", "roads": "ROADS", "railways": "RAILWAYS", "dem": "DEM", "survey": "SURVEY"}
OVERLAYS = "overlays"  # of these there may be any number, so each goes by this and its id
_NAMES = {
    "railways": r"rail|ferrocarril|(?<![a-z])rr(?![a-z])",
    "roads": r"road|street|highway|carretera|calle",
    "pipes": r"pipe|sewer|culvert|mains|tuber|ducto",
}
_Layer = TypeVar("_Layer")


def as_overlays(layers: Iterable[QgsMapLayer]) -> dict[str, QgsMapLayer]:
    return {f"{OVERLAYS} {layer.id()}": layer for layer in layers}


def _overlays(layers: Mapping[str, _Layer]) -> list[_Layer]:
    return [layer for role, layer in layers.items() if role.startswith(OVERLAYS)]


def by_role(layers: Mapping[str, QgsMapLayer]) -> dict[str, QgsMapLayer | list[QgsMapLayer]]:
    """As `corridor_of` takes them, with any overlays in one list."""
    single = {role: layer for role, layer in layers.items() if not role.startswith(OVERLAYS)}
    return single | {OVERLAYS: _overlays(layers)} if _overlays(layers) else single


def parameters(layers: Mapping[str, QgsMapLayer]) -> dict[str, object]:
    """What an algorithm needs to run on these layers with the project's design basis."""
    given: dict[str, object] = {name: layers[role].id() for role, name in PARAMETERS.items() if role in layers}
    if tiles := [layer.id() for role, layer in layers.items() if role.startswith("dem ")]:
        given["DEM_TILES"] = tiles
    if overlays := _overlays(layers):
        given["OVERLAYS"] = [layer.id() for layer in overlays]
    if basis() != Basis():
        given["BASIS"] = path = QgsProcessingUtils.generateTempFilename("project_basis.json")
        basis().save(Path(path))
    return given


def remember(layer_ids: Mapping[str, str], basis: Basis) -> None:
    project = QgsProject.instance()
    for role in PARAMETERS:
        project.writeEntry(_SCOPE, role, layer_ids.get(role, ""))
    project.writeEntry(_SCOPE, "tiles", [name for role, name in layer_ids.items() if role.startswith("dem ")])
    project.writeEntry(_SCOPE, OVERLAYS, _overlays(layer_ids))
    project.writeEntry(_SCOPE, "basis", basis.to_json())


def remember_run(layer_ids: Mapping[str, str], used: Basis, from_file: bool) -> None:
    """After a run on the project's layers, a click checks as that run did, unless it ignored the project's basis."""
    in_project = all(QgsProject.instance().mapLayer(layer_id) is not None for layer_id in layer_ids.values())
    if in_project and (from_file or not is_chosen()):
        remember(layer_ids, used)


def choose(layer_ids: Mapping[str, str], chosen: Basis) -> None:
    """Remember a basis that the user set up for this project."""
    project = QgsProject.instance()
    same_dem = layer_ids.get("dem") == project.readEntry(_SCOPE, "dem")[0]
    tiles = {role: name for role, name in _more_tiles().items() if same_dem and project.mapLayer(name) is not None}
    remember({**tiles, **layer_ids}, chosen)
    QgsProject.instance().writeEntryBool(_SCOPE, "chosen", True)


def _more_tiles() -> dict[str, str]:
    names = QgsProject.instance().readListEntry(_SCOPE, "tiles")[0]
    return {f"dem {k}": name for k, name in enumerate(filter(None, names), 2)}


def is_chosen() -> bool:
    return bool(QgsProject.instance().readBoolEntry(_SCOPE, "chosen")[0])


def basis() -> Basis:
    text = QgsProject.instance().readEntry(_SCOPE, "basis")[0]
    return Basis.from_json(text) if text else Basis()


def is_complete(layers: Mapping[str, QgsMapLayer]) -> bool:
    return "pipes" in layers and ("roads" in layers or "railways" in layers)


def _stored_ids() -> dict[str, str]:
    project = QgsProject.instance()
    ids = {role: name for role in PARAMETERS if (name := project.readEntry(_SCOPE, role)[0])}
    return (
        ids
        | _more_tiles()
        | {f"{OVERLAYS} {name}": name for name in project.readListEntry(_SCOPE, OVERLAYS)[0] if name}
    )


def surviving() -> dict[str, QgsMapLayer]:
    """The remembered layers that are still there."""
    layers = {role: QgsProject.instance().mapLayer(name) for role, name in _stored_ids().items()}
    return {role: layer for role, layer in layers.items() if layer is not None and layer.isValid()}


def remembered() -> dict[str, QgsMapLayer]:
    """Empty if one of the layers has since been removed, since checking without it would change the answer."""
    layers = surviving()
    return layers if len(layers) == len(_stored_ids()) else {}


def guessed() -> tuple[dict[str, QgsMapLayer], bool]:
    """The line layers whose names tell their roles, and whether that leaves nothing to ask."""
    found: dict[str, list[QgsMapLayer]] = {}
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            role = next((role for role, pattern in _NAMES.items() if re.search(pattern, layer.name().lower())), "")
            found.setdefault(role, []).append(layer)
    layers = {role: candidates[0] for role, candidates in found.items() if role}
    return layers, is_complete(layers) and all(len(found[role]) == 1 for role in layers)
