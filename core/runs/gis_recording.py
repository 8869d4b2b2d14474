"""Taking the record of a run on the command line."""

from __future__ import annotations

import os
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pyogrio

from ..common.errors import CrossingsError
from ..inputs.basis import Basis
from ..layers import gis_files
from ..layers.addresses import ANY, BUILDINGS, LINES, POINTS, Address
from ..methods import INPUTS
from ..table.in_place import result_layer
from ..table.run_record import Read, RunRecord
from ..table.schedule import Settings
from .states import state_of

_WANTED = {"PIPELINES": LINES, "ROADS": LINES, "RAILWAYS": LINES, "SURVEY": POINTS, "BUILDINGS": BUILDINGS}


def record_of(
    sources: Mapping[str, Sequence[str]], settings: Settings, basis_file: Path | None, crs: str, output: Path
) -> RunRecord:
    """Before the layers are read, so that a change in mid-run outdates the result. `sources` is by parameter."""
    layers = [_read(parameter, source) for parameter, named in sources.items() for source in named if source]
    earlier = _of_result(layers[0]) if layers[0].parameter == "INPUT" else None
    basis = settings.basis or (Basis.from_json(earlier.basis) if earlier else Basis())
    units = settings.units or (earlier.units if earlier else "")
    # A bare number would mean another size if the project's units changed.
    own = Basis().for_run(INPUTS, units or basis.system, settings.values, settings.fields)
    values = {name: str(text) for name, text in {**own.values, **own.limits}.items()}
    file = str(basis_file.absolute()) if basis_file else ""
    record = RunRecord(layers, basis.to_json(), file, units, values, dict(own.fields), crs)
    if earlier:  # checking a result again makes it no fresher than its layers
        file, values = file or earlier.basis_file, earlier.values | values
        record = replace(earlier, basis=record.basis, basis_file=file, units=units, values=values, made=time.time())
    for layer in record.layers:
        layer.relative = ""
        with suppress(ValueError):  # on another drive
            layer.relative = Path(os.path.relpath(layer.path, output.absolute().parent)).as_posix()
    return record


def _of_result(table: Read) -> RunRecord | None:
    path = Path(table.path)
    if record := RunRecord.of(path, result_layer(path, table.layer)):
        for layer in record.layers:
            if layer.relative and (beside := path.parent / layer.relative).exists():
                layer.path = os.path.normpath(beside)
    return record


def _read(parameter: str, source: str) -> Read:
    address = Address.of(source)
    path, layer = Path(os.path.normpath(Path(address.path).absolute())), address.layer
    if not parameter.startswith("DEM") and (address.number or path.suffix.lower() in (".gpkg", ".gdb")):
        with suppress(CrossingsError), gis_files.reading(address.path):  # the run itself will say why
            kinds = {name: str(kind) for name, kind in pyogrio.list_layers(path)}
            layer = address.chosen(kinds, _WANTED.get(parameter, ANY))
    return Read(parameter, str(path), layer, address.subset, state_of(path, layer))
