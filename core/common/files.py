"""Outputs appear whole or not at all, and never replace an input."""

from __future__ import annotations

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from .errors import CrossingsError
from .i18n import tr

# Left beside a replaced file, these would be read as part of the new one.
_COMPANIONS = {".gpkg": (".gpkg-wal", ".gpkg-shm"), ".shp": (".qix", ".sbn", ".sbx", ".qpj"), ".csv": (".csvt",)}


def refuse_inputs(path: Path, inputs: Iterable[str | Path]) -> None:
    """An input may be a file, or a folder of shapefiles or tables."""
    places = [path, *([path.parent] if path.suffix.lower() == ".shp" else [])] if os.path.exists(path) else []
    if any(os.path.exists(source) and place.samefile(source) for source in inputs for place in places):
        raise also_an_input(path)


def also_an_input(path: Path | str) -> CrossingsError:
    return CrossingsError(tr("The output {path} is also an input. Choose another file.").format(path=path))


def _geopackage_layers(path: Path) -> list[str]:
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            found = database.execute("SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'")
            return [name for (name,) in found]
    except (sqlite3.Error, OSError):
        return []


def check_destination(path: Path, inputs: Iterable[str | Path] = ()) -> None:
    """Refuse, before any work is done, an output that cannot be written or that is one of the inputs."""
    refuse_inputs(path, inputs)
    if path.suffix.lower() == ".gpkg" and len(layers := _geopackage_layers(path)) > 1:
        raise _unwritable(path, tr("it would lose its other layers ({names})").format(names=", ".join(layers)))
    if not os.path.isdir(path.parent):
        raise _unwritable(path, tr("its folder does not exist"))
    if os.path.isdir(path) and path.suffix.lower() != ".gdb":
        raise _unwritable(path, tr("it is a folder"))
    if not os.access(path if os.path.exists(path) else path.parent, os.W_OK):
        raise _unwritable(path, tr("it is read-only"))


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """A path to write to. What is written in its folder moves beside `path` only if the block ends well."""
    try:
        with tempfile.TemporaryDirectory(prefix=".crossings-", dir=path.parent) as folder:
            yield Path(folder) / path.name
            for suffix in _COMPANIONS.get(path.suffix.lower(), ()):
                path.with_suffix(suffix).unlink(missing_ok=True)
            # The main file goes first: if another program holds it, nothing has changed yet.
            for written in sorted(Path(folder).iterdir(), key=lambda file: file.name != path.name):
                target = path.parent / written.name
                if written.is_dir() and target.is_dir():
                    shutil.rmtree(target)
                written.replace(target)
    except OSError as error:
        raise _unwritable(path, error.strerror or str(error)) from error


def _unwritable(path: Path, cause: str) -> CrossingsError:
    return CrossingsError(tr("Cannot write {path}: {cause}.").format(path=path, cause=cause))
