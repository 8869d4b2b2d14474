"""Writing a layer, whole or not at all, with its style."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.common.errors import CrossingsError
from ..core.common.files import staged
from ..core.common.i18n import tr
from ..core.table import grid, shapefile
from ..core.table.columns import Table, kind_of, typed
from ..core.table.geopackage import empty_columns_last
from .compat import make_field, save_default_style
from .run import Run
from .styles import style_crossings

Styler = Callable[[QgsVectorLayer], None]


@dataclass
class Contents:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]


class _Styling(QgsProcessingLayerPostProcessorInterface):
    """Processing loads a result without its saved style. QGIS keeps no Python reference to this, so we do."""

    waiting: list[_Styling] = []

    def __init__(self, style: Styler, then: Callable[[], None] | None) -> None:
        super().__init__()
        self.style, self.then, self.done = style, then, False
        self.waiting[:] = [*(other for other in self.waiting if not other.done), self]

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.style(layer)
        if self.then:
            self.then()
        self.done = True


def cells_for(name: str, cells: np.ndarray) -> list[Any]:
    """A column as QGIS takes it."""
    values, null = typed(name, cells)
    values = values.astype(object)
    values[null] = None
    return list(values.tolist())


def contents_of(table: Table, crs: QgsCoordinateReferenceSystem) -> Contents:
    columns = table.columns
    fields = QgsFields()
    for name, cells in columns.items():
        fields.append(make_field(name, kind_of(name, cells)))

    def features() -> Iterator[QgsFeature]:
        points = None if table.x is None or table.y is None else zip(map(float, table.x), map(float, table.y))
        for row in zip(*(cells_for(name, cells) for name, cells in columns.items())):
            feature = QgsFeature()
            feature.setAttributes(list(row))
            if points and (point := next(points))[0] == point[0]:
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*point)))
            yield feature

    return Contents(fields, QgsWkbTypes.Type.NoGeometry if table.x is None else QgsWkbTypes.Type.Point, crs, features())


def write_crossings(
    run: Run, table: Table, crs: QgsCoordinateReferenceSystem, on_loading: Callable[[], None] | None = None
) -> str:
    def to_file(draft: Path) -> None:
        suffix = draft.suffix.lower()
        if suffix == ".csv":
            grid.write_csv(table, draft)
            return
        with empty_columns_last(shapefile.shortened(table, draft) if suffix == ".shp" else table, draft) as filled:
            write_file(run, contents_of(filled, crs), draft)

    def style(layer: QgsVectorLayer) -> None:
        style_crossings(layer)
        if run.algorithm.taken:
            run.algorithm.taken.attach(layer)

    return write_output(run, lambda: contents_of(table, crs), style, to_file, on_loading)


def write_output(
    run: Run,
    contents: Callable[[], Contents],
    style: Styler,
    to_file: Callable[[Path], None] | None = None,
    on_loading: Callable[[], None] | None = None,
) -> str:
    """Write OUTPUT, and give its file or its layer's id. `on_loading` is called later, on the main thread."""
    path = run.output_file()
    if path:
        with staged(path) as draft:
            (to_file or (lambda file: write_file(run, contents(), file)))(draft)
            _save_style(draft, style)
            run.progress.step()
        result = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        result = result if Path(result).suffix else str(path)
    else:
        result = _write_sink(run, contents(), style)
    if run.context.willLoadLayerOnCompletion(result):
        run.context.layerToLoadOnCompletionDetails(result).setPostProcessor(_Styling(style, on_loading))
    return str(result)


def _write_sink(run: Run, contents: Contents, style: Styler) -> str:
    run.progress.step()  # the last chance to stop: from here a user's table may be being replaced
    arguments = run.parameters, "OUTPUT", run.context, contents.fields, contents.wkb_type, contents.crs
    sink, result = run.algorithm.parameterAsSink(*arguments)
    if sink is None or not all(
        sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert) for feature in contents.features
    ):
        raise CrossingsError(
            tr("Cannot write {path}: {cause}.").format(path=result, cause=sink.lastError() if sink else "")
        )
    sink.flushBuffer()
    del sink
    temporary = run.context.getMapLayer(result)
    if temporary:
        style(temporary)
    elif ".gpkg|" in result.lower() and (layer := _opened(result)).isValid():
        style(layer)
        save_default_style(layer, f"{layer.name()} {uuid.uuid4().hex[:8]}")  # a name saved twice opens a dialog
    return str(result)


def write_file(run: Run, contents: Contents, path: Path) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix.lower()), "UTF-8"
    if not options.driverName or path.suffix.lower() == ".dbf":
        raise OSError(tr("its extension names no format"))
    options.layerName = path.stem
    arguments = contents.fields, contents.wkb_type, contents.crs, run.context.transformContext(), options
    writer = QgsVectorFileWriter.create(str(path), *arguments)
    try:
        failed = writer.hasError() != QgsVectorFileWriter.WriterError.NoError
        for k, feature in enumerate(() if failed else contents.features):
            if not k % 2000:
                run.progress.step()
            if failed := not writer.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                break
        if failed:
            raise OSError(" ".join(writer.errorMessage().split()))
    finally:
        del writer  # closes the file


def _opened(source: str) -> QgsVectorLayer:
    return QgsVectorLayer(source, "crossings", "ogr", QgsVectorLayer.LayerOptions(False))


def _save_style(path: Path, style: Styler) -> None:
    """`qgis_process` loads nothing, so the style goes with the file."""
    if path.suffix.lower() not in (".gpkg", ".shp", ".geojson", ".fgb") or not (layer := _opened(str(path))).isValid():
        return
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save_default_style(layer, path.stem)
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
