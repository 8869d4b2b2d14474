"""The panel's form: the inputs that apply to a crossing, each with where it came from."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from ..core.checks.verdicts import INCOMPLETE
from ..core.common.i18n import tr
from ..core.inputs.parse import as_text
from ..core.inputs.rows import DECIMALS
from ..core.inputs.spec import LEVELS, Input
from ..core.methods import INPUTS
from ..core.report.record import ORIGIN_LABELS, InputLine, Record
from .widgets import Choice, label


@dataclass
class _Row:
    title: QLabel
    editor: QLineEdit | QComboBox
    origin: QLabel


class InputsForm(QWidget):
    """Every input has its row from the start, and is only shown or hidden, so that focus stays where it is."""

    edited = pyqtSignal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.record: Record | None = None
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        self.everything = QCheckBox(tr("Also show the inputs that were not used"))
        self.everything.toggled.connect(lambda: self.record and self.show_record(self.record))
        grid.addWidget(self.everything, 0, 0, 1, 3)
        self.rows = {spec.name: self._row(spec) for spec in INPUTS.per_row if not spec.is_label}
        for k, row in enumerate(self.rows.values(), start=1):
            for column, widget in enumerate((row.title, row.editor, row.origin)):
                grid.addWidget(widget, k, column)
                widget.hide()

    def _row(self, spec: Input) -> _Row:
        if spec.choices:
            editor = Choice()
            editor.addItems(["", *spec.choices])
            editor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            editor.activated.connect(lambda k: self.edited.emit(spec.name, editor.itemText(k) if k else ""))
        else:
            editor = QLineEdit()
            editor.textEdited.connect(lambda text: self.edited.emit(spec.name, text))
        editor.setToolTip(f"{spec.name}: {tr(spec.help)}")
        editor.setAccessibleName(tr(spec.label))
        editor.setMinimumWidth(80)
        editor.setEnabled(spec.group is not LEVELS)  # cover was measured with these, and is edited itself
        return _Row(label(), editor, label(wrap=False))

    def show_record(self, record: Record, typing: str = "") -> None:
        """The input named by `typing` keeps the text that is being typed in it."""
        self.record = record
        lines = {line.spec.name: line for line in record.inputs}
        for name, row in self.rows.items():
            line = lines.get(name)
            shown = name == typing or (line is not None and bool(line.origin or self.everything.isChecked()))
            for widget in (row.title, row.editor, row.origin):
                widget.setVisible(shown)
            if line:
                _fill(row, line, record.system, keep_text=name == typing)


def _fill(row: _Row, line: InputLine, system: str, keep_text: bool) -> None:
    unit, given = line.spec.dimension.unit(system), not math.isnan(line.value)
    row.title.setText(f"{tr(line.spec.label)} ({unit.label})" if unit.label else tr(line.spec.label))
    row.origin.setText(tr(ORIGIN_LABELS[line.origin]))
    missing = f"background: {INCOMPLETE.colour}; color: {INCOMPLETE.ink}; font-weight: bold; padding: 0 3px"
    row.origin.setStyleSheet(missing if line.origin == "missing" else "")
    hint = f"({line.text})" if line.text and not given else ""
    if isinstance(row.editor, QComboBox):
        row.editor.setItemText(0, hint)
        row.editor.setCurrentIndex(int(line.value) + 1 if given else 0)
        return
    row.editor.setPlaceholderText(hint)
    if not keep_text:
        row.editor.setText(as_text(round(unit.from_engine(line.value), DECIMALS)))
