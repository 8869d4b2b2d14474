"""The editor's table of values that cannot be read, and what the user says they mean."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice

from qgis.PyQt.QtCore import pyqtSignal

from ..core.common.i18n import tr
from ..core.inputs.parse import as_text
from ..core.layers.inspection import LayerReading
from ..core.methods import INPUTS
from .grid import Grid, stand_out
from .widgets import Choice

VALUE, COUNT, FIELD, INPUT, MEANING = range(5)
_MOST = 40  # of one field at a time; the next come up as these are settled
_UNSETTLED, _MISSING = 0, 1


class CodesTable(Grid):
    changed = pyqtSignal()

    def __init__(self) -> None:
        titles = tr("Value"), tr("Rows"), tr("Field"), tr("Read as"), tr("It means"), ""
        super().__init__(list(zip(titles, (28, 8, 22, 24, 30, 1))))
        self.codes: dict[str, dict[str, object]] = {}  # as a design basis has them
        self.doubts = 0
        self._seen: dict[tuple[str, str], tuple[str, int]] = {}  # a settled code is no longer counted by the reading
        self._shown: object = None

    def show_codes(self, codes: Mapping[str, Mapping[str, object]]) -> None:
        self.codes, self._seen = {name: dict(meanings) for name, meanings in codes.items()}, {}
        self.show_readings([])

    def show_readings(self, layers: Sequence[LayerReading]) -> None:
        unread: dict[tuple[str, str], tuple[str, int]] = {}
        for each in (each for layer in layers for each in layer.fields):
            for code, count in islice(each.unreadable.items(), _MOST):
                field, earlier = unread.get((each.input, code), (each.field, 0))
                unread[each.input, code] = field, earlier + count
        self._seen |= unread
        listed = dict.fromkeys([*unread, *((name, code) for name, meanings in self.codes.items() for code in meanings)])
        keys = [key for key in dict.fromkeys([*self._seen, *listed]) if key in listed and key[1]]
        rows = [(*key, self.codes.get(key[0], {}).get(key[1], ""), key in unread, self._seen.get(key)) for key in keys]
        self.doubts = sum(key in unread for key in keys)
        if rows == self._shown:
            return
        self._shown, scrolled = rows, self.verticalScrollBar().value()
        self.empty()
        for name, code, meaning, is_unread, seen in rows:
            box = self._meanings(name, code, meaning)
            if is_unread:
                stand_out(box)
            self.add_row(code, str(seen[1]) if seen else "", seen[0] if seen else "", tr(INPUTS[name].label), box)
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)

    def _meanings(self, name: str, code: str, meaning: object) -> Choice:
        box, choices = Choice(), INPUTS[name].choices
        box.addItems(["?" if choices else "", tr("Missing")])
        box.addItems(list(dict.fromkeys(filter(None, [*choices, as_text(meaning)]))))
        box.setCurrentIndex(_MISSING if meaning is None else max(box.findText(as_text(meaning)), _UNSETTLED))
        box.activated.connect(lambda _: self._settle(name, code, box))
        if not choices:
            box.setEditable(True)
            box.lineEdit().setPlaceholderText(tr("Type a value, with its unit"))
            box.lineEdit().editingFinished.connect(lambda: self._settle(name, code, box))
        return box

    def _settle(self, name: str, code: str, box: Choice) -> None:
        text, meanings = box.currentText().strip(), self.codes.get(name, {})
        meaning = None if text == box.itemText(_MISSING) else "" if text == box.itemText(_UNSETTLED) else text
        if meaning != meanings.get(code, ""):
            self.codes[name] = {key: value for key, value in {**meanings, code: meaning}.items() if value != ""}
            self.codes = {key: value for key, value in self.codes.items() if value}
            self.changed.emit()
