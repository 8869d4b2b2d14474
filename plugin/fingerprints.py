"""What a layer held at a run, in a few characters, so that a later change can be told."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsVectorLayerFeatureSource
from qgis.PyQt.QtCore import QThread

from ..core.common.progress import Progress, Silent
from ..core.runs.marks import MARK_FIELDS
from .compat import plain
from .layers import file_of, named_in_source, stored_table

FEW = 2000  # features that are read again at every asking
MANY = 20_000  # too many to read at each edit
_MOST = 250_000  # beyond this a file's date stands for its contents
_LARGEST_RASTER = 32_000_000  # bytes, likewise

_digests: dict[str, tuple[object, str]] = {}  # by layer id: the layer's state, and its digest in that state
_stamps: dict[str, str] = {}  # by layer id: its file as last read


def stamp(path: Path | None) -> str:
    """The size and date of a file and of those that go with it; empty if there is none."""
    if path is None or not path.exists():
        return ""
    files = [path, Path(f"{path}-wal")]
    with suppress(OSError):
        if path.is_dir():
            files = sorted(file for file in path.iterdir() if file.suffix != ".lock")
        elif path.suffix.lower() == ".shp":
            files += [path.with_suffix(suffix) for suffix in (".dbf", ".DBF", ".prj", ".cpg")]
        found = [(stat.st_size, stat.st_mtime_ns) for file in files if file.exists() and (stat := file.stat()).st_size]
        return _hashed(repr(found).encode())
    return ""


def _hashed(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=8).hexdigest()


def file_digest(path: Path | None) -> str:
    """Of a small file's bytes, so that a copy is known for the same."""
    with suppress(OSError):
        if path and path.is_file() and path.stat().st_size <= _LARGEST_RASTER:
            return _hashed(path.read_bytes())
    return stamp(path)


def _table_stamp(layer: QgsVectorLayer, path: Path) -> str:
    """A GeoPackage dates each table, so writing a result beside a layer does not change that layer."""
    name = named_in_source(layer)
    if path.suffix.lower() == ".gpkg" and name:
        with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=1)) as database:
            return repr(database.execute("SELECT last_change FROM gpkg_contents WHERE table_name=?", [name]).fetchall())
    return stamp(path)


def reader(layer: QgsMapLayer, ids: Sequence[int] | None = None) -> Callable[[Progress], str]:
    """Gives the digest of the layer as it is now, later and on any thread."""
    path = file_of(layer)
    if not isinstance(layer, QgsVectorLayer):
        return lambda progress: file_digest(path)
    if path and path.exists() and ids is None and not 0 <= layer.featureCount() <= _MOST:
        edits = layer.undoStack().index() if layer.isModified() else 0
        digest = _hashed(f"{_table_stamp(layer, path)} {layer.subsetString()} {edits}".encode())
        return lambda progress: digest
    source, request = QgsVectorLayerFeatureSource(layer), QgsFeatureRequest()
    if ids is not None:
        request.setFilterFids(list(ids))
    # Marking pipes changes no input, and saving a new feature gives it its fid.
    names = sorted((name, k) for k, name in enumerate(layer.fields().names()) if name not in (*MARK_FIELDS, "fid"))
    large = ids is None and layer.featureCount() > MANY
    as_saved = large and not layer.isModified() and layer.fields().names() == layer.dataProvider().fields().names()
    if as_saved and (stored := stored_table(layer, layer.featureCount())):
        fields = [name for name, _ in names]
        return lambda progress: stored.digest(fields, progress) or stamp(path)

    def read(progress: Progress) -> str:
        total = 0  # a sum, since the order of features is no change
        for count, feature in enumerate(source.getFeatures(request)):
            if not count % FEW:
                progress.step()
            cells = feature.attributes()
            filled = [(name, cell) for name, k in names if (cell := plain(cells[k])) is not None]
            total += int(_hashed(repr(filled).encode() + feature.geometry().asWkb().data()), 16)
        return f"{total:x}"

    return read


def digest_now(layer: QgsMapLayer, ids: Sequence[int] | None = None) -> str:
    """On the main thread. A layer whose file has changed is read again, since QGIS may hold the old contents."""
    now, key = stamp(file_of(layer)), layer.id()
    vector = isinstance(layer, QgsVectorLayer)
    if (
        now
        and _stamps.get(key) != now
        and vector
        and not layer.isEditable()
        and layer.thread() == QThread.currentThread()
    ):
        _stamps[key] = now
        layer.reload()
    if vector and 0 <= layer.featureCount() <= FEW:
        return reader(layer, ids)(Silent())
    edits = (layer.isModified(), layer.undoStack().index(), layer.featureCount(), layer.fields()) if vector else ()
    state = now, layer.source(), ids, edits
    if key not in _digests or _digests[key][0] != state:
        _digests[key] = state, reader(layer, ids)(Silent())
    return _digests[key][1]


def forget(layer_id: str) -> None:
    _digests.pop(layer_id, None)
