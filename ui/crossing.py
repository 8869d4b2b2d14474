"""One crossing that is being looked at, with the changes being tried on it."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
)

from ..core.common.arrays import objects
from ..core.common.errors import CrossingsError
from ..core.common.i18n import tr
from ..core.common.progress import Silent
from ..core.inputs.rows import DECIMALS
from ..core.methods import INPUTS
from ..core.runs.checked import Checked
from ..core.table import shapefile
from ..core.table.columns import INPUT, Table, by_name
from ..plugin.compat import plain
from ..plugin.layers import field_names, file_of, table_of
from ..plugin.output import cells_for, contents_of
from ..plugin.styles import style_crossings

_SPOT_CHECKS = "pipeline_crossings/spot_checks"


def is_crossing_layer(layer: object) -> bool:
    return isinstance(layer, QgsVectorLayer) and {"as_checked", "verdict", "basis"} <= set(layer.fields().names())


class Crossing:
    """A row of a crossing layer or, with no `layer_id`, a place that was checked on the spot."""

    def __init__(self, table: Table, crs: QgsCoordinateReferenceSystem, layer_id: str = "", fid: int = 0) -> None:
        self.saved, self.crs, self.layer_id, self.fid = table, crs, layer_id, fid
        self.edits: dict[str, object] = {}

    @classmethod
    def of_feature(cls, layer: QgsVectorLayer, fid: int) -> Crossing:
        table = table_of(layer, file_of(layer), Silent(), QgsFeatureRequest(fid))
        if not table.count:
            raise CrossingsError(tr("The crossing is no longer in its layer."))
        return cls(table, layer.crs(), layer.id(), fid)

    def read_again(self) -> None:
        """Take the row as its layer has it now. Saving a new feature gives it another id, so it is found by name."""
        layer = self.layer
        if layer is None:
            raise CrossingsError(tr("The crossing is no longer in its layer."))
        if not layer.getFeature(self.fid).isValid():
            field, name = field_names(layer)["crossing_id"], self.saved.columns["crossing_id"][0]
            same = layer.getFeatures(QgsExpression.createFieldEqualityExpression(field, name))
            self.fid = next((feature.id() for feature in same), self.fid)
        self.saved = self.of_feature(layer, self.fid).saved

    @property
    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_id)

    @property
    def name(self) -> str:
        pipe, route, crossing = (
            self.saved.columns.get(name, [""])[0] for name in ("pipe_id", "route_id", "crossing_id")
        )
        return " / ".join(str(part) for part in (pipe, route) if part) + f" ({crossing})"

    def checked(self) -> Checked:
        """The row with the edits in it, worked afresh."""
        changed = {name: objects([value]) for name, value in self.edits.items()}
        return Checked.of(replace(self.saved, columns=self.saved.columns | changed, typed_in=set(changed)), Silent())

    def _field(self, name: str) -> tuple[str, str]:
        """An input's field in this row, and the system of its unit."""
        known = ((field, by_name()[field]) for field in self.saved.columns if field in by_name())
        return next(((field, system) for field, (column, system) in known if column.key == name), (name, "us"))

    def edit(self, name: str, text: str) -> None:
        self.edits[self._field(name)[0]] = text.strip() or None

    def try_values(self, changes: dict[str, float]) -> None:
        """Values in engine units; NaN clears an input."""
        for name, value in changes.items():
            (field, system), spec = self._field(name), INPUTS[name]
            if math.isnan(value):
                self.edits[field] = None
            elif spec.choices:
                self.edits[field] = spec.show(value, system)
            else:
                self.edits[field] = round(spec.dimension.unit(system).from_engine(value), DECIMALS)

    def apply(self) -> None:
        """Put the inputs and their results into the layer's edit buffer, as one step that Undo takes back."""
        checked = self.checked()
        table = checked.schedule.as_table(checked.results)
        layer = self.layer if self.layer_id else _layer_for_spot_checks(table, self.crs)
        if layer is None:
            raise CrossingsError(tr("The crossing is no longer in its layer."))
        if not layer.isEditable() and not layer.startEditing():
            raise CrossingsError(tr("The layer {layer} is read-only.").format(layer=layer.name()))
        layer.beginEditCommand(tr("Check crossing"))
        if not (self._change(layer, table) if self.layer_id else self._add(layer, table)):
            layer.destroyEditCommand()
            raise CrossingsError(tr("The layer {layer} did not take the change.").format(layer=layer.name()))
        layer.endEditCommand()
        layer.triggerRepaint()
        self.saved, self.layer_id, self.edits = table, layer.id(), {}

    def _change(self, layer: QgsVectorLayer, table: Table) -> bool:
        feature, names = layer.getFeature(self.fid), field_names(layer)
        ours = {name: cells_for(name, cells)[0] for name, cells in table.columns.items() if name in by_name()}
        # A layer from an earlier release lacks the later fields. Its results are worked afresh wherever they are shown.
        inputs = [name for name, value in ours.items() if value is not None and by_name()[name][0].role == INPUT]
        if not feature.isValid() or any(name not in names for name in inputs):
            return False
        path = file_of(layer)
        changes = {names[name]: value for name, value in ours.items() if name in names}
        if path and shapefile.was_shortened(names.values()):
            changes = shapefile.fitted(changes, path)
        changes = {layer.fields().indexOf(name): v for name, v in changes.items() if v != plain(feature[name])}
        return all(layer.changeAttributeValue(self.fid, index, value) for index, value in changes.items())

    def _add(self, layer: QgsVectorLayer, table: Table) -> bool:
        before = set(layer.editBuffer().addedFeatures())
        feature = next(iter(contents_of(table, self.crs).features))
        values = dict(zip(table.columns, feature.attributes()))
        feature.setAttributes([values.get(name) for name in layer.fields().names()])
        if not layer.addFeature(feature):
            return False
        (self.fid,) = set(layer.editBuffer().addedFeatures()) - before
        return True


def _layer_for_spot_checks(table: Table, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """One temporary layer for each design basis, since a table has only one."""
    project, basis = QgsProject.instance(), table.columns["basis"][0]
    for layer in project.mapLayers().values():
        if layer.customProperty(_SPOT_CHECKS) == basis and layer.crs() == crs:
            return layer
    contents = contents_of(table, crs)
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        tr("Crossings checked on the spot"), contents.fields, contents.wkb_type, crs
    )
    layer.setCustomProperty(_SPOT_CHECKS, basis)
    style_crossings(layer)
    return project.addMapLayer(layer)
