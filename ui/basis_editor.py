"""The design basis editor, so that nobody has to write JSON."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..core.checks.verdicts import FAILED
from ..core.common.errors import CrossingsError
from ..core.common.i18n import tr
from ..core.common.units import SYSTEMS
from ..core.inputs.basis import PROJECT_DETAILS, Basis
from ..core.inputs.parse import as_text
from ..core.inputs.spec import LIMITS, SETTINGS
from ..core.layers.feeds import layer_feeds
from ..core.layers.sources import Corridor
from ..core.methods import INPUTS
from ..plugin import workspace
from ..plugin.layers import corridor_of
from .feeds_table import FeedsTable, sample
from .layer_chooser import LayerChooser
from .rules_tabs import ChartsTab, LookupsTab, SettingsForm
from .widgets import label, scrolling

_FILES = "JSON (*.json)"


class BasisEditor(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Design basis"))
        self.resize(980, 640)
        self.chooser = LayerChooser(workspace.remembered() or workspace.guessed()[0])
        self.units = QComboBox()
        self.units.addItems([tr("US customary"), "SI"])
        self.details = {name: QLineEdit() for name in PROJECT_DETAILS}
        self.feeds, self.lookups, self.own = FeedsTable(), LookupsTab(), ChartsTab()
        self.limits, self.settings = SettingsForm(LIMITS), SettingsForm(SETTINGS)
        self.message = label()
        self._unlisted: dict[str, object] = {}
        self._unlisted_fields: dict[str, str] = {}
        self._lay_out()

        self.chooser.changed.connect(self._layers_changed)
        self.units.activated.connect(lambda _: self.refresh())
        self.feeds.changed.connect(self.refresh)
        with self._telling():
            self.show_basis(workspace.basis())

    def _lay_out(self) -> None:
        details = QFormLayout()
        details.addRow(tr("Units"), self.units)
        for name, editor in self.details.items():
            details.addRow(tr(PROJECT_DETAILS[name]), editor)
        top = QHBoxLayout()
        top.addWidget(self.chooser, 1)
        top.addSpacing(16)
        top.addLayout(details, 1)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.feeds, tr("Inputs"))
        self.tabs.addTab(self.lookups, tr("Road classes"))
        self.tabs.addTab(scrolling(self.limits), tr(LIMITS.title))
        self.tabs.addTab(scrolling(self.settings), tr(SETTINGS.title))
        self.tabs.addTab(self.own, tr("Walls and charts"))

        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Use in this project"))
        buttons.addButton(tr("Open…"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self._ask_and_open)
        buttons.addButton(tr("Save as…"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self._ask_and_save)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(top)
        for widget in (self.tabs, self.message, buttons):
            column.addWidget(widget)

    def _say(self, text: str, fault: bool = False) -> None:
        self.message.setText(text)
        self.message.setStyleSheet(f"background: {FAILED.colour}; color: {FAILED.ink}; padding: 4px" if fault else "")

    @contextmanager
    def _telling(self) -> Iterator[None]:
        self._say("")
        try:
            yield
        except CrossingsError as error:
            self._say(str(error), fault=True)

    def _corridor(self) -> Corridor | None:
        lines = {role: layer for role, layer in self.chooser.layers().items() if role in ("pipes", "roads", "railways")}
        return corridor_of(lines, QgsProject.instance().transformContext()) if "pipes" in lines else None

    def basis(self) -> Basis:
        """What the dialog holds, checked."""
        return Basis(
            units=SYSTEMS[self.units.currentIndex()],
            project={name: editor.text() for name, editor in self.details.items() if editor.text()},
            fields=self.feeds.mapping(),
            values=self._unlisted | self.feeds.values() | self.settings.values(),
            lookups=self.lookups.lookups(),
            limits=self.limits.values(),
            walls=self.own.walls(),
            charts=self.own.charts(),
        ).for_run(INPUTS, mapping=self._unlisted_fields)

    def show_basis(self, basis: Basis) -> None:
        basis = basis.for_run(INPUTS)
        # What only a table needs, such as a route for every row, has no place here but is kept.
        self._unlisted = {n: v for n, v in basis.values.items() if n not in {*self.feeds.rows, *self.settings.editors}}
        self._unlisted_fields = {name: field for name, field in basis.fields.items() if name not in self.feeds.rows}
        self.units.setCurrentIndex(SYSTEMS.index(basis.system))
        for name, editor in self.details.items():
            editor.setText(as_text(basis.project.get(name)))
        vectors = [layer for role, layer in self.chooser.layers().items() if role != "dem"]
        self.feeds.show_basis(basis, [name for layer in vectors for name in layer.fields().names()])
        self.lookups.show_lookups(basis.lookups, ())
        self.limits.show_values(basis.limits)
        self.settings.show_values(basis.values)
        self.own.show_basis(basis)
        self.refresh()

    def _layers_changed(self) -> None:
        with self._telling():
            self.show_basis(self.basis())

    def refresh(self) -> None:
        with self._telling():
            basis, corridor = self.basis(), self._corridor()
            self.feeds.show_samples(corridor, basis)
            classes = []
            if corridor:
                feeds = layer_feeds(corridor, basis)
                for route, layer in (("highway", corridor.roads), ("railroad", corridor.railways)):
                    field = next((feed.field for feed in feeds.get(route, ()) if feed.name == "route_class"), "")
                    classes += [as_text(cell) for cell in sample(layer, field)[:50]] if layer and field else []
            self.lookups.show_lookups(basis.lookups, classes)

    def open_file(self, path: Path) -> None:
        with self._telling():
            self.show_basis(Basis.load(path))

    def save_file(self, path: Path) -> None:
        with self._telling():
            self.basis().save(path)
            self._say(tr("Wrote {path}").format(path=path))

    def _ask_and_open(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Design basis"), "", _FILES)[0]:
            self.open_file(Path(path))

    def _ask_and_save(self) -> None:
        if path := QFileDialog.getSaveFileName(self, tr("Design basis"), "basis.json", _FILES)[0]:
            self.save_file(Path(path if Path(path).suffix else f"{path}.json"))

    def accept(self) -> None:
        with self._telling():
            workspace.choose({role: layer.id() for role, layer in self.chooser.layers().items()}, self.basis())
            super().accept()
