"""The layers and the design basis that a QGIS project remembers."""

from __future__ import annotations

import re
from collections.abc import Mapping

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.inputs.basis import Basis

_SCOPE = "pipeline_crossings"
# Each role of a layer, and its Processing parameter.
PARAMETERS = {"pipes": "PIPELINES", "roads": "ROADS", "railways": "RAILWAYS", "dem": "DEM", "survey": "SURVEY"}
_NAMES = {
    "railways": r"rail|ferrocarril|(?<![a-z])rr(?![a-z])",
    "roads": r"road|street|highway|carretera|calle",
    "pipes": r"pipe|sewer|culvert|mains|tuber|ducto",
}


def remember(layer_ids: Mapping[str, str], basis: Basis) -> None:
    project = QgsProject.instance()
    for role in PARAMETERS:
        project.writeEntry(_SCOPE, role, layer_ids.get(role, ""))
    project.writeEntry(_SCOPE, "tiles", [name for role, name in layer_ids.items() if role.startswith("dem ")])
    project.writeEntry(_SCOPE, "basis", basis.to_json())


def remember_run(layer_ids: Mapping[str, str], used: Basis, from_file: bool) -> None:
    """After a run on the project's layers, a click checks as that run did, unless it ignored the project's basis."""
    in_project = all(QgsProject.instance().mapLayer(layer_id) is not None for layer_id in layer_ids.values())
    if in_project and (from_file or not QgsProject.instance().readBoolEntry(_SCOPE, "chosen")[0]):
        remember(layer_ids, used)


def choose(layer_ids: Mapping[str, str], chosen: Basis) -> None:
    """Remember a basis that the user set up for this project."""
    same_dem = layer_ids.get("dem") == QgsProject.instance().readEntry(_SCOPE, "dem")[0]
    remember({**layer_ids, **(_more_tiles() if same_dem else {})}, chosen)
    QgsProject.instance().writeEntryBool(_SCOPE, "chosen", True)


def _more_tiles() -> dict[str, str]:
    names = QgsProject.instance().readListEntry(_SCOPE, "tiles")[0]
    return {f"dem {k}": name for k, name in enumerate(filter(None, names), 2)}


def basis() -> Basis:
    text = QgsProject.instance().readEntry(_SCOPE, "basis")[0]
    return Basis.from_json(text) if text else Basis()


def is_complete(layers: Mapping[str, QgsMapLayer]) -> bool:
    return "pipes" in layers and ("roads" in layers or "railways" in layers)


def remembered() -> dict[str, QgsMapLayer]:
    """Empty if one of the layers has since been removed, since checking without it would change the answer."""
    project = QgsProject.instance()
    layers = {role: project.mapLayer(name) for role in PARAMETERS if (name := project.readEntry(_SCOPE, role)[0])}
    layers |= {role: project.mapLayer(name) for role, name in _more_tiles().items()}
    return layers if all(layer is not None and layer.isValid() for layer in layers.values()) else {}


def guessed() -> tuple[dict[str, QgsMapLayer], bool]:
    """The line layers whose names tell their roles, and whether that leaves nothing to ask."""
    found: dict[str, list[QgsMapLayer]] = {}
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            role = next((role for role, pattern in _NAMES.items() if re.search(pattern, layer.name().lower())), "")
            found.setdefault(role, []).append(layer)
    layers = {role: candidates[0] for role, candidates in found.items() if role}
    return layers, is_complete(layers) and all(len(found[role]) == 1 for role in layers)
