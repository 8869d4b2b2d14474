"""The docked crossing panel."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsFeatureRequest, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QPushButton, QSizePolicy, QTabWidget, QVBoxLayout, QWidget

from ..core.checks.verdicts import FAILED, STALE
from ..core.common.errors import CrossingsError
from ..core.common.files import staged
from ..core.common.i18n import tr
from ..core.common.progress import Silent
from ..core.methods import INPUTS
from ..core.report import pages
from ..core.report.content import provenance, ratio_text
from ..core.report.package import file_name
from ..core.report.record import Record, record_of
from ..core.report.section import section
from ..plugin.pdf import local_page_size, write_pdf
from .checks_view import ChartsView, ChecksView
from .crossing import Crossing, is_crossing_layer
from .inputs_form import InputsForm
from .widgets import DrawingView, clear, label, scrolling, tell


def _button(text: str, action: Callable[[], None], tip: str = "") -> QPushButton:
    button = QPushButton(text)
    button.setToolTip(tip)
    button.setAutoDefault(True)  # Enter presses it, as Space does
    button.clicked.connect(lambda: action())
    return button


class CrossingPanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Crossing"))
        self.setObjectName("PipelineCrossingsPanel")
        self.iface = iface
        self.crossing: Crossing | None = None
        self.record: Record | None = None
        self._watched: QgsVectorLayer | None = None
        # One edit of a layer sends many signals; they are answered once.
        self._reload = QTimer(self)
        self._reload.setSingleShot(True)
        self._reload.timeout.connect(self._read_again)

        self.title, self.verdict, self.reason, self.remedy, self.left_out, self.notes = (label() for _ in range(6))
        self.title.setStyleSheet("font-weight: bold")
        self.fixes = QHBoxLayout()
        self.fixes.setSpacing(2)
        self.checks, self.section, self.form, self.charts = ChecksView(), DrawingView(), InputsForm(), ChartsView()
        self.form.edited.connect(self._edit)
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(self.checks), tr("&Checks"))
        self.tabs.addTab(scrolling(self.section, self.notes), tr("Sectio&n"))
        self.tabs.addTab(scrolling(self.form), tr("&Inputs"))
        self.tabs.addTab(scrolling(self.charts), tr("Char&ts"))
        self.previous_button = _button(tr("◀ Previous failing"), partial(self.go_to_failing, -1))
        self.next_button = _button(tr("Next failing ▶"), partial(self.go_to_failing, 1))
        self.apply_button = _button(tr("&Apply"), self.apply, tr("Put the changes into the layer, as one undo step"))
        self.reset_button = _button(tr("Reset"), self.reset, tr("Drop the changes"))
        self.export_button = _button(tr("Export sheet…"), self._ask_and_export, tr("Save this calculation sheet"))
        self._lay_out()
        self._show_nothing()

    def _lay_out(self) -> None:
        contents = QWidget()
        column = QVBoxLayout(contents)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget in (self.title, self.verdict, self.reason, self.remedy, self.left_out):
            column.addWidget(widget)
        column.addLayout(self.fixes)
        column.addWidget(self.tabs, 1)
        for buttons in (
            (self.apply_button, self.reset_button, self.export_button),
            (self.previous_button, self.next_button),
        ):
            row = QHBoxLayout()
            for button in buttons:
                row.addWidget(button)
            column.addLayout(row)
        self.tabs.setMinimumHeight(200)
        self.tabs.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)  # the buttons come first
        # It scrolls as a whole when it shares a small screen with other docks, and does not stretch the window.
        self.setWidget(scrolling(contents, fill=True))
        self.widget().setMinimumWidth(390)

    @contextmanager
    def _telling(self) -> Iterator[None]:
        try:
            yield
        except CrossingsError as error:
            tell(self.iface, str(error), Qgis.MessageLevel.Warning)

    def show_crossing(self, crossing: Crossing) -> None:
        self._show_nothing()
        self.crossing = crossing
        self._refresh()
        self._watch(crossing.layer)
        self.setUserVisible(True)

    def forget(self) -> None:
        """Let go of the layer, before the plugin is unloaded."""
        self._reload.stop()
        self._show_nothing()

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        """Follow the layer's edits, Undo among them, so that the panel never shows a verdict that the row has lost."""

        def signals(of: QgsVectorLayer) -> tuple[Any, ...]:
            return (
                of.attributeValueChanged,
                of.featureDeleted,
                of.afterRollBack,
                of.afterCommitChanges,
                of.willBeDeleted,
            )

        with suppress(RuntimeError, TypeError):  # the layer may be gone already
            for signal in signals(self._watched) if self._watched is not None else ():
                signal.disconnect(self._layer_changed)
        self._watched = layer
        for signal in signals(layer) if layer is not None else ():
            signal.connect(self._layer_changed)

    def _layer_changed(self, *details: Any) -> None:
        self._reload.start(0)

    def _read_again(self) -> None:
        crossing = self.crossing
        if crossing is None or not crossing.layer_id:
            return
        try:
            crossing.read_again()
        except CrossingsError:
            self._show_nothing()
            return
        self._refresh()

    def _show_nothing(self) -> None:
        self._watch(None)
        self.crossing = self.record = None
        self.title.setText(tr("Right-click a crossing on the map, and choose Check crossing here."))
        clear(self.fixes)
        for widget in (self.verdict, self.reason, self.remedy, self.left_out):
            widget.hide()
        for page in range(self.tabs.count()):
            self.tabs.widget(page).widget().hide()
        for button in (self.apply_button, self.reset_button, self.export_button):
            button.setEnabled(False)

    def _refresh(self, typing: str = "") -> None:
        crossing = self.crossing
        if crossing is None:
            return
        with self._telling():
            checked = crossing.checked()
            self.record = record = record_of(checked, 0)
            stale = bool(checked.stale[0]) and not crossing.edits
            self.title.setText(crossing.name)
            self._show_verdict(record, stale, bool(crossing.edits))
            self._show_fixes(record)
            self.checks.show_record(record)
            self.section.show_drawing(partial(section, record))
            notes = [(tr("Advice"), record.texts["advice"]), (tr("Assumed"), record.texts["assumed"])]
            self.notes.setText("\n\n".join(f"{title}: {text}" for title, text in notes if text))
            self.form.show_record(record, typing)
            self.charts.show_record(record)
            for page in range(self.tabs.count()):
                self.tabs.widget(page).widget().show()
            self.apply_button.setEnabled(bool(crossing.edits) or stale or not crossing.layer_id)
            self.reset_button.setEnabled(bool(crossing.edits))
            self.export_button.setEnabled(True)

    def _show_verdict(self, record: Record, stale: bool, trial: bool) -> None:
        verdict, reason = (STALE if stale else record.verdict), record.texts["reason"]
        words = f"{verdict.glyph} {tr(verdict.label)}"
        if stale:
            now = tr("Its inputs were edited after its check. Apply saves what they give now: {verdict}.")
            reason = f"{now.format(verdict=tr(record.verdict.label))} {reason}"
        elif ratio_text(record.utilisation):
            words += f"   {tr('utilisation')} {ratio_text(record.utilisation)}"
        self.verdict.setText(f"{words}   ({tr('not applied')})" if trial else words)
        self.verdict.setStyleSheet(
            f"background: {verdict.colour}; color: {verdict.ink}; font-weight: bold; padding: 5px"
        )
        self.reason.setText(reason)
        self.remedy.setText(record.texts["remedy"])
        left_out = record.texts["not_checked"]
        self.left_out.setText(left_out and f"{tr('Not checked')}: {left_out}.")
        for widget in (self.verdict, self.reason, self.remedy, self.left_out):
            widget.setVisible(bool(widget.text()))

    def _show_fixes(self, record: Record) -> None:
        clear(self.fixes)
        if record.fixes:
            self.fixes.addWidget(label(tr("Try:"), wrap=False))
        for words, changes in record.fixes:
            changed = next((name for name, value in changes.items() if not math.isnan(value)), next(iter(changes)))
            button = _button(tr(INPUTS[changed].label), partial(self._try, changes), words)
            button.setAccessibleName(words)
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self.fixes.addWidget(button, 6 + len(button.text()))

    def _edit(self, name: str, text: str) -> None:
        if self.crossing:
            self.crossing.edit(name, text)
            self._refresh(typing=name)

    def _try(self, changes: dict[str, float]) -> None:
        if self.crossing:
            self.crossing.try_values(changes)
            self._refresh()
            self.apply_button.setFocus()

    def reset(self) -> None:
        if self.crossing:
            self.crossing.edits.clear()
            self._refresh()

    def apply(self) -> None:
        if self.crossing:
            with self._telling():
                self.crossing.apply()
                self._watch(self.crossing.layer)
                tell(self.iface, tr("Applied. Save the layer's edits to keep it."))
            self._refresh()

    def go_to_failing(self, step: int) -> None:
        """The next or the previous failing crossing of the layer, round and round."""
        current = self.crossing.layer if self.crossing else None
        layers = [current, self.iface.activeLayer(), *self.iface.mapCanvas().layers()]
        layer = next(filter(is_crossing_layer, layers), None)
        request = QgsFeatureRequest().setFilterExpression(f"\"verdict\" = '{FAILED.value}'")
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
        failing = sorted(feature.id() for feature in layer.getFeatures(request))[::step] if layer is not None else []
        if not failing or layer is None:
            tell(
                self.iface,
                tr("No crossing fails.") if layer is not None else tr("There is no layer of checked crossings."),
            )
            return
        onward = [
            fid for fid in failing if self.crossing and current is not None and (fid - self.crossing.fid) * step > 0
        ]
        with self._telling():
            crossing = Crossing.of_feature(layer, (onward or failing)[0])
            self.show_crossing(crossing)
            if crossing.saved.x is not None and crossing.saved.y is not None:
                canvas = self.iface.mapCanvas()
                point = QgsPointXY(crossing.saved.x[0], crossing.saved.y[0])
                canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, point))
                canvas.refresh()
                canvas.flashFeatureIds(layer, [crossing.fid])

    def _ask_and_export(self) -> None:
        name = file_name(self.record.texts["crossing_id"], set()) if self.record else ""
        path, kind = QFileDialog.getSaveFileName(self, tr("Export sheet…"), f"{name}.pdf", "PDF (*.pdf);;HTML (*.html)")
        if path:
            known = Path(path).suffix.lower() in (".pdf", ".html", ".htm")
            self.export(Path(path if known else f"{path}.{kind.split()[0].lower()}"))

    def export(self, path: Path) -> None:
        record = self.record
        if record is None or self.crossing is None:
            return
        title = f"{tr('Calculation sheet')}: {record.texts['crossing_id']}"
        footer = [tr("This sheet includes changes that were not applied to the layer.")] * bool(self.crossing.edits)

        def pieces(embed: pages.Embed) -> list[str]:
            return [pages.sheet(record, embed, footer=footer + provenance())]

        with self._telling():
            with staged(path) as draft:
                if path.suffix.lower() == ".pdf":
                    write_pdf(draft, title, pieces, local_page_size(), Silent())
                else:
                    pages.write_document(draft, title, pieces(pages.inline))
            tell(self.iface, tr("Wrote {path}").format(path=path))
