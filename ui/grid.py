"""A table of texts and drop-downs that is filled row by row."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from ..core.checks.verdicts import REVIEW


def tip(text: str) -> str:
    """A tool tip in which users' text stays text."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def stand_out(box: QWidget) -> None:
    """Both colours are set, so that it reads in any theme."""
    box.setStyleSheet(f"QComboBox:!on, QComboBox:!on QLineEdit {{ background: {REVIEW.colour}; color: {REVIEW.ink} }}")


class Grid(QTableWidget):
    def __init__(self, widths: Sequence[tuple[str, int]]) -> None:
        """Each column's title, and its width in characters. The last takes what is left."""
        super().__init__(0, len(widths))
        self.setHorizontalHeaderLabels([title for title, _ in widths])
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        for column, (_, width) in enumerate(widths):
            self.setColumnWidth(column, width * self.fontMetrics().horizontalAdvance("0"))

    def add_row(self, *cells: str | QWidget) -> None:
        self.insertRow(row := self.rowCount())
        for column, cell in enumerate(cells):
            text = " ".join(cell.split()) if isinstance(cell, str) else ""
            item = QTableWidgetItem(text)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            item.setToolTip(tip(text))
            self.setItem(row, column, item)
            if not isinstance(cell, str):
                cell.setAccessibleName(f"{cells[0]}: {self.horizontalHeaderItem(column).text()}")
                self.setCellWidget(row, column, cell)

    def add_heading(self, title: str) -> None:
        self.add_row(title)
        row = self.rowCount() - 1
        font = self.font()
        font.setBold(True)
        self.item(row, 0).setFont(font)
        self.setSpan(row, 0, 1, self.columnCount())

    def empty(self) -> None:
        self.clearSpans()
        self.setRowCount(0)
