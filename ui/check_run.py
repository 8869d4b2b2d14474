"""`checkcrossings` as a background task, whose result goes on the map."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.checks.verdicts import counted
from ..core.common.i18n import tr
from ..plugin import workspace
from ..plugin.dependencies import TITLE
from ..plugin.styles import style_crossings
from .preview import start, stop


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.lines: list[str] = []
        self.errors: list[str] = []

    def pushInfo(self, info: str) -> None:
        self.lines.append(info)

    def pushWarning(self, warning: str) -> None:
        self.lines.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class CheckRun(QObject):
    """With the design basis that the project holds. One of its signals ends it, unless it is abandoned."""

    loaded = pyqtSignal(str)  # the count of each verdict
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()

    def __init__(self, layers: Mapping[str, QgsMapLayer], earlier: QgsMapLayer | None, file: str) -> None:
        super().__init__()
        parameters = workspace.parameters(layers) | {"OUTPUT": file or "TEMPORARY_OUTPUT"}
        self.earlier = earlier.id() if earlier is not None else ""
        if self.earlier:
            parameters["PREVIOUS"] = self.earlier
        self.layer_ids = {self.earlier, *(layer.id() for layer in layers.values())}
        self.context, self.log, self.over = QgsProcessingContext(), _Log(), False
        self.context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById("pipelinecrossings:checkcrossings")
        self.task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.log)
        self.task.run_of = self  # the task uses the context and the log to its end, and owns neither
        self.task.executed.connect(self._executed)

    def start(self) -> None:
        start(self.task)

    def abandon(self) -> None:
        if not self.over:
            self.over = True
            stop(self.task)

    def _executed(self, succeeded: bool, results: Mapping[str, str]) -> None:
        if self.over:
            return
        self.over = True
        QgsMessageLog.logMessage("\n".join([*self.log.lines, *self.log.errors]), TITLE, Qgis.MessageLevel.Info, False)
        if self.log.isCanceled():
            self.cancelled.emit()
        elif not succeeded or not results.get("OUTPUT"):
            self.failed.emit(self.log.errors[0].strip() if self.log.errors else tr("The check did not finish."))
        else:
            count = counted(self._load(results["OUTPUT"]).featureCount())
            self.loaded.emit(next((line for line in reversed(self.log.lines) if line.startswith(count)), count))

    def _load(self, result: str) -> QgsVectorLayer:
        project, layer = QgsProject.instance(), self.context.takeResultLayer(result)
        if layer is None:
            layer = QgsVectorLayer(result, Path(result).stem, "ogr")
        else:
            layer.setName(tr("Crossings"))
        style_crossings(layer)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
        if (node := project.layerTreeRoot().findLayer(self.earlier)) is not None:
            node.setItemVisibilityChecked(False)  # its old verdicts would show around the new ones
        return layer
