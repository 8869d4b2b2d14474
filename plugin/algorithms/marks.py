"""`markpipelines`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsVectorDataProvider,
    QgsVectorLayer,
)

from ...core.common.errors import CrossingsError
from ...core.common.i18n import N_, tr
from ...core.runs.checked import Checked
from ...core.runs.marks import MARK_FIELDS, pipe_marks
from ...core.table.columns import REAL, TEXT, WHOLE
from .. import crs
from ..compat import make_field
from ..layers import QgisLayer, features
from ..output import Contents, cells_for, write_output
from ..run import Run
from ..styles import style_pipes
from .corridor import LINES, TABLES
from .table import TableAlgorithm, TableInput

_KINDS = dict.fromkeys(MARK_FIELDS, WHOLE) | {"pc_verdict": TEXT, "pc_util": REAL}

Marks = dict[int, list[Any]]  # by feature id, in the order of MARK_FIELDS


class MarkPipelines(TableAlgorithm):
    key, title = "markpipelines", N_("Mark pipelines with their verdicts")
    summary = N_(
        "Gives each pipe the worst verdict, the highest utilisation and the counts of its crossings, in fields "
        "that start with pc_, and colours the lines to match."
    )

    def flags(self) -> Any:
        # It may change a layer of the project, which only the main thread may do.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("PIPELINES", tr("Pipelines"), LINES), tr("The pipes that were checked.")
        )
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Checked crossings"), TABLES), tr("The result of a check.")
        )
        self.add(
            QgsProcessingParameterBoolean("IN_PLACE", tr("Write into the pipeline layer itself"), False),
            tr("Only the pc_ fields are added or changed, and no copy is made."),
        )
        output = QgsProcessingParameterFeatureSink("OUTPUT", tr("Marked pipelines"), LINES[0], "TEMPORARY_OUTPUT", True)
        self.add(output, tr("A copy of the pipes with their marks."))

    def gather(self, run: Run) -> None:
        self.input, self.pipes = TableInput(run, "INPUT"), run.source("PIPELINES")
        self.target = (
            run.layer("PIPELINES") if self.parameterAsBoolean(run.parameters, "IN_PLACE", run.context) else None
        )
        if self.target is None:
            run.protect([run.output_file()], ["INPUT", "PIPELINES"])
        else:
            _refuse_unless_writable(self.target)

    def work(self, run: Run) -> dict[str, Any]:
        pipes_crs, context = self.pipes.sourceCrs(), run.context.transformContext()
        pipes, table = QgisLayer(self.pipes, pipes_crs, context, run.progress), self.input.read({}, run.progress)
        if table.x is not None and table.y is not None:
            move = crs.placement(self.input.crs, pipes_crs, context, table.name).to_pipes
            table.x, table.y = move(table.x, table.y) if move else (table.x, table.y)
        ids, columns = pipe_marks(
            pipes, crs.frame_of(pipes_crs, context), Checked.of(table, run.progress), run.progress
        )
        rows = zip(*(cells_for(name, columns[name]) for name in MARK_FIELDS))
        marks = dict(zip(map(int, ids), map(list, rows)))
        run.progress.step(80)
        if self.target is None:
            if not run.given("OUTPUT"):
                run.parameters = {**run.parameters, "OUTPUT": "memory:"}
            return {"OUTPUT": write_output(run, lambda: _copy(self.pipes, marks), style_pipes)}
        _write_in_place(self.target, marks)
        style_pipes(self.target)
        return {"OUTPUT": self.target.id() if self.target.project() else self.target.source()}


def _copy(source: Any, marks: Marks) -> Contents:
    kept = [k for k, name in enumerate(source.fields().names()) if name.lower() not in MARK_FIELDS]
    fields = QgsFields()
    for field in [*(source.fields().at(k) for k in kept), *(make_field(name, kind) for name, kind in _KINDS.items())]:
        fields.append(field)

    def marked() -> Iterator[QgsFeature]:
        for feature in features(source, QgsFeatureRequest()):
            attributes = feature.attributes()
            feature.setAttributes([attributes[k] for k in kept] + marks[feature.id()])
            yield feature

    return Contents(fields, source.wkbType(), source.sourceCrs(), marked())


def _refuse_unless_writable(layer: QgsVectorLayer) -> None:
    provider, can = layer.dataProvider(), QgsVectorDataProvider.Capability
    present = {name: provider.fields().lookupField(name) for name in MARK_FIELDS}
    needed = [can.ChangeAttributeValues, *([can.AddAttributes] if -1 in present.values() else [])]
    if layer.readOnly() or not all(provider.capabilities() & capability for capability in needed):
        raise CrossingsError(tr("The layer {layer} is read-only. Mark a copy instead.").format(layer=layer.name()))
    if layer.isEditable():
        raise CrossingsError(tr("The layer {layer} is being edited. Stop editing it first.").format(layer=layer.name()))
    for name, index in present.items():
        # A format with no declared types reads an all-empty field back as text.
        if index >= 0 and provider.fields().at(index).isNumeric() and _KINDS[name] == TEXT:
            message = tr('The layer {layer} already has a field "{field}" of another type.')
            raise CrossingsError(message.format(layer=layer.name(), field=name))


def _write_in_place(layer: QgsVectorLayer, marks: Marks) -> None:
    """If any of it fails, what was there before is put back."""
    provider = layer.dataProvider()
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    old = [index for name in MARK_FIELDS if (index := provider.fields().lookupField(name)) >= 0]
    before = {feature.id(): {k: feature[k] for k in old} for feature in provider.getFeatures(request)}
    new = [name for name in MARK_FIELDS if provider.fields().lookupField(name) < 0]

    done = not new or provider.addAttributes([make_field(name, _KINDS[name]) for name in new])
    places = [provider.fields().lookupField(name) for name in MARK_FIELDS]
    done = done and provider.changeAttributeValues({fid: dict(zip(places, row)) for fid, row in marks.items()})
    cause = "; ".join(provider.errors()[-1:])
    if not done:
        provider.deleteAttributes([index for name in new if (index := provider.fields().lookupField(name)) >= 0])
        if old:
            provider.changeAttributeValues(before)
    layer.updateFields()
    layer.dataChanged.emit()
    if not done:
        raise CrossingsError(tr("Cannot write {path}: {cause}.").format(path=layer.name(), cause=cause))
