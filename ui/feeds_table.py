"""The editor's table of inputs: the field that feeds each, its value for the run, and samples as they are read."""

from __future__ import annotations

import html
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem

from ..core.common.arrays import objects
from ..core.common.i18n import tr
from ..core.inputs.basis import Basis
from ..core.inputs.fields import Feed
from ..core.inputs.parse import as_text
from ..core.inputs.reading import read_rows
from ..core.inputs.rows import UNREADABLE
from ..core.inputs.shared import FROM_THE_MAP
from ..core.inputs.spec import Input
from ..core.layers.feeds import layer_feeds
from ..core.layers.sources import Corridor, Layer
from ..core.methods import INPUTS
from .widgets import Choice

_SAMPLED, _SHOWN = 200, 4
_NAME, _FIELD, _UNIT, _VALUE, _SAMPLES = range(5)
_AUTOMATIC, _IGNORED = 0, 1  # the first two entries of a list of fields


@dataclass
class _Row:
    number: int
    field: Choice
    unit: Choice
    value: QLineEdit


def sample(layer: Layer, field: str) -> np.ndarray:
    """The first few distinct values of a field."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes().setLimit(_SAMPLED)
    ids = np.array([feature.id() for feature in layer.source.getFeatures(request)], np.int64)  # type: ignore[attr-defined]
    return objects([cell for cell in dict.fromkeys(layer.columns(ids, [field])[field].tolist()) if as_text(cell)])


def _as_read(feed: Feed, cells: np.ndarray, basis: Basis) -> str:
    """Such as `12 3/4" → 12.75 in`, with any that cannot be read first."""
    rows, shown = read_rows({feed.field: cells}, [replace(feed, unit_field="")], len(cells), basis), []
    faults = rows.findings.get((UNREADABLE, feed.name), [None] * len(cells))
    for k, cell in enumerate(cells):
        read = [INPUTS[n].show(c[k], basis.system) for n, c in rows.numbers.items() if n in INPUTS and c[k] == c[k]][:1]
        text = (
            as_text(cell) if INPUTS[feed.name].is_label else f"{as_text(cell)} → {read[0] if read else tr('missing')}"
        )
        shown.append(f"⚠ {faults[k]}" if faults[k] else text)
    return ";  ".join(sorted(shown, key=lambda text: not text.startswith("⚠"))[:_SHOWN])


class FeedsTable(QTableWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(0, 5)
        self.setHorizontalHeaderLabels(
            [tr("Input"), tr("Field"), tr("Its unit"), tr("Value for the run"), tr("As read")]
        )
        self.verticalHeader().hide()
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setSectionResizeMode(_SAMPLES, QHeaderView.ResizeMode.Stretch)
        for column, width in enumerate((190, 170, 70, 120)):
            self.setColumnWidth(column, width)
        self.rows: dict[str, _Row] = {}
        for group in INPUTS.groups:
            specs = [
                spec
                for spec in INPUTS.values()
                if spec.group is group and spec.per_row and spec.name not in FROM_THE_MAP
            ]
            if specs:
                self._heading(tr(group.title))
                self.rows.update({spec.name: self._row(spec) for spec in specs})

    def _text(self, row: int, column: int, text: str, tip: str = "") -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        item.setToolTip(f"<p>{html.escape(tip)}</p>" if tip else "")
        self.setItem(row, column, item)
        return item

    def _heading(self, title: str) -> None:
        self.insertRow(row := self.rowCount())
        item = self._text(row, _NAME, title)
        font = item.font()
        font.setBold(True)
        item.setFont(font)

    def _row(self, spec: Input) -> _Row:
        self.insertRow(number := self.rowCount())
        self._text(number, _NAME, tr(spec.label), f"{spec.name}: {tr(spec.help)}")
        row = _Row(number, Choice(), Choice(), QLineEdit())
        row.field.addItems(["", tr("(no field)")])
        row.unit.addItems(["", *dict.fromkeys(unit.suffix for unit in spec.dimension.units if unit.suffix)])
        row.unit.setEnabled(row.unit.count() > 1)
        row.value.setEnabled(not spec.is_label)
        row.value.setFrame(False)
        row.value.setToolTip(", ".join(spec.choices))
        for column, widget in ((_FIELD, row.field), (_UNIT, row.unit), (_VALUE, row.value)):
            widget.setAccessibleName(f"{tr(spec.label)}: {self.horizontalHeaderItem(column).text()}")
            self.setCellWidget(number, column, widget)
        for signal in (row.field.activated, row.unit.activated, row.value.editingFinished):
            signal.connect(lambda *_: self.changed.emit())
        return row

    def show_basis(self, basis: Basis, fields: list[str]) -> None:
        for name, row in self.rows.items():
            target = basis.fields.get(name)
            field, _, unit = (target or "").rpartition(":")
            field, unit = (field, unit) if field and INPUTS[name].dimension.find(unit) else (target or "", "")
            while row.field.count() > 2:
                row.field.removeItem(2)
            listed = list(dict.fromkeys([*fields, *filter(None, [field])]))
            row.field.addItems(listed)
            row.field.setCurrentIndex(2 + listed.index(field) if field else _AUTOMATIC if target is None else _IGNORED)
            row.unit.setCurrentText(getattr(INPUTS[name].dimension.find(unit), "suffix", "") if unit else "")
            row.value.setText(as_text(basis.values.get(name)))

    def mapping(self) -> dict[str, str]:
        """Choosing a unit for a recognised field maps that field."""
        chosen = {}
        for name, row in self.rows.items():
            index, unit = row.field.currentIndex(), row.unit.currentText()
            field = row.field.currentText() if index > _IGNORED else row.field.itemData(_AUTOMATIC) if unit else ""
            if index == _IGNORED or field:
                chosen[name] = "" if index == _IGNORED else f"{field}:{unit}" if unit else field
        return chosen

    def values(self) -> dict[str, str]:
        return {name: row.value.text().strip() for name, row in self.rows.items() if row.value.text().strip()}

    def show_samples(self, corridor: Corridor | None, basis: Basis) -> None:
        found: dict[str, list[tuple[Layer, Feed]]] = {}
        if corridor:
            layers = [layer for layer in (corridor.pipes, corridor.roads, corridor.railways) if layer]
            for layer, its_feeds in zip(layers, layer_feeds(corridor, basis).values()):
                for feed in its_feeds:
                    found.setdefault(feed.name, []).append((layer, feed))
        for name, row in self.rows.items():
            feeds = found.get(name, [])
            automatic = list(dict.fromkeys(feed.field for _, feed in feeds if not feed.mapped))
            if row.field.currentIndex() != _AUTOMATIC or not row.unit.currentText():
                row.field.setItemText(
                    _AUTOMATIC, tr("{fields} (found)").format(fields=", ".join(automatic)) if automatic else ""
                )
                row.field.setItemData(_AUTOMATIC, automatic[0] if automatic else "")
            text = " | ".join(filter(None, (_as_read(feed, sample(layer, feed.field), basis) for layer, feed in feeds)))
            self._text(row.number, _SAMPLES, text, text)
