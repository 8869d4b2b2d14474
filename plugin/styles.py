"""Symbology, aliases, forms and map tips. They are plain QGIS settings, and work without the plugin."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsConditionalStyle,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..core.checks.verdicts import NOT_APPLICABLE, SHOWN, STALE, Verdict
from ..core.common.i18n import tr
from ..core.methods import INPUTS
from ..core.runs.marks import MARK_FIELDS
from ..core.table import bookkeeping
from ..core.table.columns import BOOKKEEPING, INPUT, by_name
from .governing import governing_expression
from .layers import field_names

_column, _text = QgsExpression.quotedColumnRef, QgsExpression.quotedString
OUTDATED = "pipeline_crossings_outdated"  # a layer variable: while it is not empty, every row is drawn as stale
_QGIS_NULL_CHOICE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"


def _fields_by_key(layer: QgsVectorLayer) -> dict[str, str]:
    return {by_name()[full][0].key: name for full, name in field_names(layer).items() if full in by_name()}


def verdict_expression(layer: QgsVectorLayer) -> str:
    """The row's verdict, or "stale" if its inputs no longer give the checksum in `as_checked`."""
    fields, entries = _fields_by_key(layer), []
    for spec in (spec for spec in bookkeeping.RECORDED if spec.name in fields):
        value = _column(fields[spec.name])
        if not layer.fields().field(fields[spec.name]).isNumeric():
            value = f"nullif({value}, '')"
        entries.append(f"'{spec.name}=' || {value if spec.choices else f'round({value} * {bookkeeping.SCALE})'} || ';'")
    length = bookkeeping.CHECKSUM_LENGTH
    unchanged = f"left({_column(fields['as_checked'])}, {length}) = left(md5(concat({', '.join(entries)})), {length})"
    unchanged = f"coalesce(@{OUTDATED}, '') = '' AND {unchanged}"
    return f"if({unchanged}, {_column(fields['verdict'])}, {_text(STALE.value)})"


def _marker(verdict: Verdict) -> QgsSymbol:
    size = 2.8 if verdict is NOT_APPLICABLE else 3.4 if verdict.shape in ("circle", "square") else 4.6
    outline = "#FFFFFF" if verdict is STALE else "#222222"  # a dark symbol must show on a dark map
    style = {"name": verdict.shape, "color": verdict.colour, "outline_color": outline, "outline_width": "0.25"}
    return QgsMarkerSymbol.createSimple({**style, "size": str(size)})


def _line(verdict: Verdict) -> QgsSymbol:
    """On a dark casing, so that a pale colour shows on any map."""
    symbol = QgsLineSymbol.createSimple({"color": "#222222", "width": "1.3"})
    inner = QgsLineSymbol.createSimple({"color": verdict.colour, "width": "0.9", "line_style": verdict.line})
    symbol.appendSymbolLayer(inner.symbolLayer(0).clone())
    return symbol


def _by_verdict(expression: str, symbols: dict[Verdict, QgsSymbol]) -> QgsCategorizedSymbolRenderer:
    """The worse verdict is drawn on top."""
    for level, symbol in enumerate(reversed(symbols.values())):
        for layer in symbol.symbolLayers():
            layer.setRenderingPass(level)
    categories = [QgsRendererCategory(verdict.value, symbol, tr(verdict.label)) for verdict, symbol in symbols.items()]
    renderer = QgsCategorizedSymbolRenderer(expression, categories)
    renderer.setUsingSymbolLevels(True)
    return renderer


def style_crossings(layer: QgsVectorLayer) -> None:
    fields = _fields_by_key(layer)
    _style_form(layer)
    layer.setDisplayExpression(_column(fields["crossing_id"]))
    if "verdict" not in fields:
        if layer.isSpatial():
            layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple({"color": "white", "size": "3"})))
        return

    verdict = verdict_expression(layer)
    if layer.isSpatial():
        layer.setRenderer(_by_verdict(verdict, {shown: _marker(shown) for shown in SHOWN}))
    stale = f"{verdict} = {_text(STALE.value)}"
    cells = [_cell_style(stale, STALE)] + [
        _cell_style(f"@value = {_text(v.value)} AND NOT ({stale})", v) for v in SHOWN
    ]
    font = cells[0].font()
    font.setStrikeOut(True)
    cells[0].setFont(font)
    layer.conditionalStyles().setFieldStyles(fields["verdict"], cells)

    def escaped(key: str) -> str:
        return f"replace(coalesce({_column(fields[key])}, ''), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"

    labels = ", ".join(f"{_text(shown.value)}, {_text(tr(shown.label))}" for shown in SHOWN)
    outcome = (
        f"concat(' (' || {governing_expression(fields)} || ')', '<br>', {escaped('reason')}, "
        f"'<br><i>', {escaped('remedy')}, '</i>')"
    )
    layer.setMapTipTemplate(
        f'<div style="max-width: 340px"><b>[% {escaped("pipe_id")} %] / [% {escaped("route_id")} %]</b><br>'
        f"[% with_variable('v', {verdict}, concat('<b>', map_get(map({labels}), @v), '</b>', "
        f"if(@v = {_text(STALE.value)}, '', {outcome}))) %]</div>"
    )


def _cell_style(rule: str, verdict: Verdict) -> QgsConditionalStyle:
    style = QgsConditionalStyle(rule)
    style.setName(tr(verdict.label))
    style.setBackgroundColor(QColor(verdict.colour))
    style.setTextColor(QColor(verdict.ink))
    return style


def _style_form(layer: QgsVectorLayer) -> None:
    """Inputs can be edited, results cannot, and the bookkeeping is out of sight."""
    form = layer.editFormConfig()
    for full, name in field_names(layer).items():
        if full not in by_name():
            continue
        (column, system), index = by_name()[full], layer.fields().indexOf(name)
        layer.setFieldAlias(index, column.label(system))
        form.setReadOnly(index, column.role != INPUT or column.key == "route_class")  # its look-up is done with
        if column.role == BOOKKEEPING:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
        elif column.role == INPUT and INPUTS[column.key].choices:
            choices = [{"": _QGIS_NULL_CHOICE}, *({choice: choice} for choice in INPUTS[column.key].choices)]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
        else:  # QGIS's default spin box would round a wall, or turn an empty number into 0
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    layer.setEditFormConfig(form)


def style_pipes(layer: QgsVectorLayer) -> None:
    for name, label in MARK_FIELDS.items():
        layer.setFieldAlias(layer.fields().lookupField(name), tr(label))
    renderer = _by_verdict("pc_verdict", {verdict: _line(verdict) for verdict in SHOWN})
    unmarked = QgsLineSymbol.createSimple({"color": "#777777", "width": "0.4"})
    renderer.addCategory(QgsRendererCategory(None, unmarked, tr("No crossing")))
    layer.setRenderer(renderer)
    layer.triggerRepaint()
