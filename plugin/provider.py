"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.corridor import CheckCrossings, FindCrossings
from .algorithms.inspection import InspectLayers
from .algorithms.marks import MarkPipelines
from .algorithms.report import CorridorReport
from .algorithms.table import CheckTable
from .dependencies import TITLE
from .run import ICON


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "pipelinecrossings"

    def name(self) -> str:
        return TITLE

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in (InspectLayers, CheckCrossings, FindCrossings, CheckTable, MarkPipelines, CorridorReport):
            self.addAlgorithm(algorithm())
