"""What differs between QGIS 3.22 and 4, in one place."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import Qgis, QgsAttributeEditorContainer, QgsField, QgsVectorLayer
from qgis.PyQt import QtCore

from ..core.table.columns import REAL, TEXT, WHOLE

_TYPES = {TEXT: ("QString", "String"), REAL: ("Double", "Double"), WHOLE: ("LongLong", "LongLong")}
_PLAIN = (str, int, float)


def make_field(name: str, kind: str) -> QgsField:
    if Qgis.versionInt() >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, _TYPES[kind][0]))
    return QgsField(name, getattr(QtCore.QVariant, _TYPES[kind][1]))


def plain(value: Any) -> Any:
    """An attribute as None, text or a number. NULL is a QVariant on Qt 5 and None on Qt 6."""
    if value is None or isinstance(value, _PLAIN):
        return value
    if isinstance(value, (dict, list)):  # GeoJSON hands back a text that holds JSON already parsed
        return json.dumps(value, default=plain, ensure_ascii=False)
    if hasattr(value, "isNull") and value.isNull():
        return None
    return (
        value.toString(QtCore.Qt.DateFormat.ISODate)
        if isinstance(value, (QtCore.QDate, QtCore.QDateTime))
        else str(value)
    )


def make_box_or_tab(container: QgsAttributeEditorContainer, is_box: bool) -> None:
    if Qgis.versionInt() >= 33200:
        container.setType(getattr(Qgis.AttributeEditorContainerType, "GroupBox" if is_box else "Tab"))
    else:
        container.setIsGroupBox(is_box)


def save_default_style(layer: QgsVectorLayer, name: str) -> None:
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(name, "", True, "")
