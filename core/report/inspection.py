"""An inspection as plain text, for a terminal or a log."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence

from ..common.i18n import tr
from ..layers.inspection import FieldReading, LayerReading
from ..runs.inspection import Inspection

_MOST_VALUES, _MOST_NEEDS, _WIDTH = 8, 12, 110


def as_text(inspection: Inspection) -> str:
    lines = [tr("Units: {units}").format(units=inspection.basis.system)]
    for layer in inspection.layers:
        lines += ["", *_layer(layer)]
    if inspection.outcome:
        lines += ["", tr("With the draft basis: {outcome}").format(outcome=inspection.outcome)]
    if inspection.missing:
        counted = tr("Crossings") if inspection.outcome else tr("Pipes")
        head = tr("Missing"), tr("{what} that lack only this").format(what=counted), tr("All that lack it")
        rows = [(f"{n.spec.name} ({tr(n.spec.label)})", str(n.alone), str(n.among)) for n in inspection.missing]
        lines += ["", *_table([head, *rows[:_MOST_NEEDS]])]
    return "\n".join(lines)


def _layer(layer: LayerReading) -> Iterator[str]:
    yield tr("{layer}: {count} rows").format(layer=layer.name, count=layer.count)
    yield from _wrapped(layer.overlay) if layer.overlay else ()
    head = tr("Field"), tr("Read as"), tr("Unit"), tr("Values"), tr("Evidence")
    rows = [(each.field, each.input, unit_text(each), str(each.filled), _evidence(each)) for each in layer.fields]
    yield from _table([head, *rows]) if rows else ()
    for each in (each for each in layer.fields if each.unreadable):
        values = [f'"{_short(text)}" ({count})' for text, count in each.unreadable.items()]
        listed = ", ".join(values[:_MOST_VALUES]) + (", …" if len(values) > _MOST_VALUES else "")
        text = tr("{field}: cannot be read: {values}. Say what they mean in the basis's codes, or give the unit.")
        yield from _wrapped(text.format(field=each.field, values=listed))
    for feed in layer.suspects:
        yield from _wrapped(tr("{field}: not used, but may bear on {name}.").format(field=feed.field, name=feed.name))
    if layer.unused:
        yield from _wrapped(tr("Not used: {fields}.").format(fields=", ".join(layer.unused)))


def unit_text(each: FieldReading) -> str:
    if each.likeliest:
        return tr("{likeliest}, not {unit}").format(likeliest=each.likeliest.label, unit=each.unit)
    return tr(" or ").join([each.unit, *(unit.label for unit in each.other_units)]) + "?" * bool(each.other_units)


def _evidence(each: FieldReading) -> str:
    return f"{each.evidence}: {'; '.join(map(_short, each.examples))}" if each.examples else each.evidence


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 44 else f"{text[:20]}…{text[-22:]}"


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return [("  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths))).rstrip() for row in rows]
