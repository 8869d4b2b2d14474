"""The lineage of a result that the command line made."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsVectorLayer

from ..core.common.errors import CrossingsError
from ..core.common.i18n import tr
from ..core.common.units import SYSTEMS
from ..core.inputs.shared import FROM_THE_MAP
from ..core.table.run_record import Read, RunRecord
from .layers import file_of
from .loaded import table_name
from .origins import Origin


def record_in(result: QgsVectorLayer) -> RunRecord | None:
    with suppress(CrossingsError):  # another program has locked it
        return RunRecord.of(path, table_name(result)) if (path := file_of(result)) else None
    return None


def as_lineage(record: RunRecord) -> dict[str, object]:
    """The fields of a `Lineage`."""
    values = {name.upper(): f"field:{field}" for name, field in record.fields.items()}
    values |= {name.upper(): text for name, text in record.values.items()}
    values |= {"UNITS": str(SYSTEMS.index(record.units))} if record.units else {}
    from_table = record.layers[0].parameter == "INPUT"
    named = tr("the file {file}").format(file=Path(record.basis_file).name)
    return {
        "algorithm": "checktable" if from_table else "checkcrossings",
        "origins": [vars(_origin(layer)) for layer in record.layers],
        "values": values,
        "expressions": {},
        "basis": record.basis,
        "basis_file": record.basis_file,
        "basis_from": named if record.basis_file else "",
        "made": record.made,
        "command_only": _is_beyond_processing(record, from_table),
    }


def _is_beyond_processing(record: RunRecord, from_table: bool) -> bool:
    """Processing takes one layer of each kind, no CRS, and for an input one value or a field but not both."""
    counts, given = Counter(layer.parameter for layer in record.layers), {*record.values, *record.fields}
    several = any(counts[name] > 1 for name in ("ROADS", "RAILWAYS", "STRUCTURES"))
    both = set(record.values) & set(record.fields)
    by_material = any("." in name for name in record.values)
    return bool(several or record.crs or both or by_material or (not from_table and given & set(FROM_THE_MAP)))


def _origin(layer: Read) -> Origin:
    source = (
        layer.path + f"|layername={layer.layer}" * bool(layer.layer) + f"|subset={layer.subset}" * bool(layer.subset)
    )
    provider = "gdal" if layer.parameter.startswith("DEM") else "ogr"
    name = layer.layer or Path(layer.path).name
    return Origin(layer.parameter, name, source, provider, layer.path, layer.relative, state=layer.state or "unread")
