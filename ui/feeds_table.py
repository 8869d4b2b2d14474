"""The editor's table of fields: what each will be read as, in which unit, and on what evidence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal

from ..core.common.i18n import tr
from ..core.inputs.fields import Feed, mapped
from ..core.inputs.shared import FROM_THE_MAP
from ..core.inputs.spec import Input
from ..core.layers.inspection import FieldReading, LayerReading
from ..core.methods import INPUTS
from .grid import Grid, stand_out
from .preview import Reading
from .widgets import Choice

FIELD, READ_AS, UNIT, EVIDENCE, EXAMPLES = range(5)


def _is_doubtful(reading: FieldReading) -> bool:
    return bool(reading.other_units or reading.likeliest or reading.feed.unknown_unit)


def _drop_down(options: Sequence[tuple[str, str | None]], chosen: Callable[[str], None]) -> Choice:
    """Of texts and their values, with the first showing. A value of None is a question, and no answer."""
    box = Choice()
    box.addItems([text for text, _ in options])
    box.setMaxVisibleItems(20)
    box.activated.connect(lambda k: None if (value := options[k][1]) is None else chosen(value))
    if options[0][1] is None:
        stand_out(box)
    return box


class FeedsTable(Grid):
    changed = pyqtSignal()

    def __init__(self) -> None:
        titles = tr("Field"), tr("Read as"), tr("Unit"), tr("Evidence"), tr("Examples")
        super().__init__(list(zip(titles, (19, 26, 21, 23, 20))))
        self.mapping: dict[str, str] = {}  # as a design basis has it
        self.doubts = 0
        self._shown: object = None
        offered = (spec for spec in INPUTS.per_row if spec.name not in FROM_THE_MAP)
        self._inputs = sorted(((tr(spec.label), spec.name) for spec in offered), key=lambda each: each[0].lower())

    def show_reading(self, found: Reading) -> None:
        """What needs an answer comes first in each layer."""
        if (found, self.mapping) == self._shown:
            return
        self._shown, scrolled = (found, dict(self.mapping)), self.verticalScrollBar().value()
        self.doubts, layers = 0, found.layers
        self.empty()
        for name in found.strays:
            self._add_stray(name)
        for layer in layers:
            title = tr("{layer}: {count} rows").format(layer=layer.name, count=layer.count)
            self.add_heading(f"{title}; {layer.overlay}" if layer.overlay else title)
            for feed in layer.suspects:
                self._add_suspect(layer, feed, found.examples.get((layer.name, feed.field), ""))
            for reading in sorted(layer.fields, key=lambda each: not _is_doubtful(each)):
                self._add_reading(layer, reading)
        for layer in (layer for layer in layers if layer.unused):
            self.add_heading(tr("{layer}: fields that are not used").format(layer=layer.name))
            for field in layer.unused:
                read_as = self._read_as(layer, field, None, [(tr("Not used"), "")])
                self.add_row(field, read_as, "", "", found.examples.get((layer.name, field), ""))
        self._add_switched_off()
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)

    def _add_stray(self, name: str) -> None:
        self.doubts += 1
        options = [(tr(INPUTS[name].label), None), (tr("Forget this field"), name)]
        self.add_row(self.mapping[name], _drop_down(options, self._forget), "", tr("no layer has this field"))

    def _add_switched_off(self) -> None:
        if names := [name for name, target in self.mapping.items() if not target]:
            self.add_heading(tr("Inputs that no field may give"))
        for name in names:
            options = [(tr("Switched off"), ""), (tr("Look for a field again"), name)]
            self.add_row(tr(INPUTS[name].label), _drop_down(options, self._forget))

    def _add_suspect(self, layer: LayerReading, feed: Feed, examples: str) -> None:
        self.doubts += 1
        title = tr(feed.spec.label)
        first = [(tr("{label}?").format(label=title), None), (title, feed.name), (tr("Not used"), "")]
        self.add_row(
            feed.field, self._read_as(layer, feed.field, feed.spec, first), "", tr("not used, but may matter"), examples
        )

    def _add_reading(self, layer: LayerReading, reading: FieldReading) -> None:
        self.doubts += _is_doubtful(reading)
        spec, examples = reading.feed.spec, ";  ".join(reading.examples)
        if unread := sum(reading.unreadable.values()):
            examples = f"{tr('⚠ {count} not read.').format(count=unread)} {examples}"
        read_as = self._read_as(layer, reading.field, spec, [(tr(spec.label), spec.name), (tr("Not used"), "")])
        self.add_row(reading.field, read_as, self._unit(reading), reading.evidence, examples)

    def _read_as(
        self, layer: LayerReading, field: str, now: Input | None, first: Sequence[tuple[str, str | None]]
    ) -> Choice:
        return _drop_down([*first, *self._inputs], partial(self._assign, layer, field, now))

    def _unit(self, reading: FieldReading) -> Choice | str:
        feed = reading.feed
        units = [unit for unit in dict.fromkeys(feed.spec.dimension.units) if unit.suffix]
        if feed.unit_field:
            return tr("from {field}").format(field=feed.unit_field)
        if len(units) < 2:
            return reading.unit
        own = next((unit for unit in units if unit.label == reading.unit), units[0])
        ordered = dict.fromkeys([reading.likeliest or own, own, *reading.other_units, *units])
        options: list[tuple[str, str | None]] = [
            (tr("{unit} (likeliest)").format(unit=unit.label) if unit is reading.likeliest else unit.label, unit.suffix)
            for unit in ordered
        ]
        if reading.likeliest:
            options.insert(
                0,
                (tr("{likeliest} rather than {unit}?").format(unit=own.label, likeliest=reading.likeliest.label), None),
            )
        elif _is_doubtful(reading):
            rivals = [feed.unknown_unit or own.label, *(unit.label for unit in reading.other_units)]
            options.insert(0, (tr(" or ").join(rivals) + "?", None))
        return _drop_down(options, lambda suffix: self._map(feed.name, f"{feed.field}:{suffix}"))

    def _map(self, name: str, target: str) -> None:
        self.mapping[name] = target
        self.changed.emit()

    def _forget(self, name: str) -> None:
        self.mapping.pop(name, None)
        self.changed.emit()

    def _assign(self, layer: LayerReading, field: str, before: Input | None, name: str) -> None:
        """Read a field as an input, or with no name as none."""
        if before and before.name == name and any((each.field, each.input) == (field, name) for each in layer.fields):
            rivals = [feed for feed in (*layer.suspects, *(each.feed for each in layer.fields)) if feed.spec is before]
            if len(rivals) == 1:  # nothing to settle, and a mapping would lose how it was recognised
                return
        # The table may not yet show an earlier choice for this field.
        held = [INPUTS[n] for n, target in self.mapping.items() if target and mapped(INPUTS[n], target, [field])]
        shown = {each.input for each in layer.fields if each.field == field}
        for spec in {*filter(None, [before]), *(spec for spec in held if spec.name not in shown)}:
            if spec.name != name and (spec in held or not self.mapping.get(spec.name)):
                self.mapping[spec.name] = _next_best(layer, spec, field)
        if name and INPUTS[name] not in held:
            self.mapping[name] = field
        self.changed.emit()


def _next_best(layer: LayerReading, spec: Input, field: str) -> str:
    """Setting one field aside must not switch off another that gives the same input."""
    for feed in (each.feed for each in layer.fields):
        if feed.spec is spec and feed.field != field and not feed.flag:
            return f"{feed.field}:{feed.unit.suffix}" if feed.unit else feed.field
    return ""
