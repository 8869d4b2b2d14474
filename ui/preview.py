"""Working out in the background how the layers will be read, and what a check would still lack."""

from __future__ import annotations

import traceback
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from qgis.core import QgsApplication, QgsMapLayer, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ..core.common.errors import Cancelled, CrossingsError
from ..core.common.i18n import tr
from ..core.common.progress import Progress
from ..core.inputs import fields
from ..core.inputs.basis import Basis
from ..core.inputs.parse import as_text
from ..core.inputs.shared import FROM_THE_MAP, Crossing
from ..core.layers.inspection import LayerReading, read_layer
from ..core.methods import INPUTS
from ..core.runs.corridor import run_corridor, summary
from ..core.runs.inspection import MOST_READ, inspect_corridor, layer_readings
from ..core.runs.needs import Need, needs_of
from ..core.table.schedule import Settings
from ..plugin.dependencies import TITLE
from .snapshot import captured

_PAUSE = 400  # milliseconds without a change before the layers are read again
_MOST_CLASSES, _EXAMPLES = 50, 3
_FLAGS = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
_FLAGS |= getattr(QgsTask.Flag, "Silent", _FLAGS)  # from QGIS 3.26: no notice on the desktop when it ends

# A task whose Python half is collected while it runs takes QGIS down with it.
_ALIVE: set[QgsTask] = set()


def start(task: QgsTask) -> None:
    _ALIVE.add(task)
    task.destroyed.connect(lambda: _ALIVE.discard(task))
    QgsApplication.taskManager().addTask(task)


def stop(task: QgsTask) -> None:
    """Cancel a task, and wait until it has let go of its layers."""
    task.cancel()
    if task.status() == QgsTask.TaskStatus.Running:
        task.waitForFinished(0)


@dataclass(frozen=True)
class Reading:
    layers: Sequence[LayerReading] = ()
    classes: Sequence[str] = ()  # of the roads and railways
    strays: Sequence[str] = ()  # inputs that are mapped to a field that no layer has
    examples: Mapping[tuple[str, str], str] = field(default_factory=dict)  # by layer and field, as they are written


@dataclass(frozen=True)
class Forecast:
    missing: list[Need]
    outcome: str  # empty with no roads or railways
    warnings: list[str]


class _Watch(Progress):
    def __init__(self, task: QgsTask) -> None:
        self.task = task
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        """The tables say the same."""

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def show(self, percent: float) -> None:
        self.task.setProgress(percent)

    def cancelled(self) -> bool:
        return bool(self.task.isCanceled())


class _Preview(QgsTask):
    """Tells the reading first, since what is missing takes a whole run."""

    def __init__(self, layers: Mapping[str, QgsMapLayer], basis: Basis) -> None:
        super().__init__(tr("Reading the layers"), _FLAGS)
        self.watch, self.basis = _Watch(self), basis
        self.news: deque[Reading | Forecast | str] = deque()  # a text is a fault
        self.over = False
        self.corridor = captured(layers, self.watch)
        vectors = (layer for role, layer in layers.items() if not role.startswith("dem"))
        self.field_names = [name for layer in vectors for name in layer.fields().names()]

    def run(self) -> bool:
        try:
            self.news.append(self._reading())
            self.news.append(self._forecast())
        except Cancelled:
            pass  # no failure, which QGIS would announce
        except CrossingsError as error:
            self.news.append(str(error))
        except Exception as error:  # a task's thread has nobody else to tell
            QgsMessageLog.logMessage(traceback.format_exc(), TITLE)
            self.news.append(tr("The layers could not be read: {cause}").format(cause=error))
        return True

    def finished(self, result: bool) -> None:
        self.over = True

    def _reading(self) -> Reading:
        """A mapping to a field that is gone stops a run. It must not hide the table in which it is mended."""
        corridor = self.corridor
        lines = [layer for layer in (corridor.pipes, corridor.roads, corridor.railways) if layer]
        names = [*self.field_names, *(name for layer in lines for name in layer.fields)]
        usable = {
            name: target
            for name, target in self.basis.fields.items()
            if name in FROM_THE_MAP or not target or fields.mapped(INPUTS[name], target, names)
        }
        basis = replace(self.basis, fields=usable)
        readings = layer_readings(corridor, basis, self.watch)
        classes = [
            as_text(cell)
            for layer, reading in zip(lines[1:], readings[1:])
            for each in reading.fields
            if each.feed.spec is Crossing.route_class
            for cell in list(dict.fromkeys(layer.samples[each.field].raw.tolist()))[:_MOST_CLASSES]
        ]
        if survey := corridor.survey:
            feeds = fields.feeds_of(survey.fields, fields.SURVEY, usable, INPUTS)
            readings.append(read_layer(survey.name, survey.head(MOST_READ), survey.samples, feeds, basis))
        examples = {
            (layer.name, name): "; ".join(list(sample.filled)[:_EXAMPLES])
            for layer in filter(None, [*lines, corridor.survey, *corridor.overlays])
            for name, sample in layer.samples.items()
        }
        strays = [name for name in self.basis.fields if name not in usable]
        return Reading(readings, list(filter(None, classes)), strays, examples)

    def _forecast(self) -> Forecast:
        if not self.corridor.roads and not self.corridor.railways:
            return Forecast(inspect_corridor(self.corridor, Settings(self.basis), self.watch).missing, "", [])
        table = run_corridor(self.corridor, self.basis, self.watch)
        return Forecast(needs_of(table), summary(table), list(dict.fromkeys(self.watch.warnings)))


class Previewer(QObject):
    """Runs one preview at a time, after a pause in the changes, and passes on only what is still true."""

    due = pyqtSignal()  # answer with `start`
    read = pyqtSignal(object)
    foreseen = pyqtSignal(object)
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()  # from QGIS's own list of tasks

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Preview | None = None
        self._closed = False
        self._pause, self._poll = QTimer(self), QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._when_free)
        self._poll.timeout.connect(self._pass_on)

    @property
    def busy(self) -> bool:
        return bool(self._pause.isActive() or self._poll.isActive())

    def ask(self) -> None:
        self.drop()
        if not self._closed:
            self._pause.start(_PAUSE if self._task else 0)

    def start(self, layers: Mapping[str, QgsMapLayer], basis: Basis) -> None:
        self._task = _Preview(layers, basis)
        start(self._task)
        self._poll.start(50)

    def drop(self) -> None:
        self._pause.stop()
        self._poll.stop()
        if self._task and not self._task.over:
            self._task.cancel()

    def close(self) -> None:
        self._closed = True
        self.drop()
        if self._task and not self._task.over:
            stop(self._task)

    def _when_free(self) -> None:
        if self._task and not self._task.over:
            self._pause.start(50)
        else:
            self.due.emit()

    def _pass_on(self) -> None:
        """Not while a drop-down is open, since filling a table again would close it."""
        if self._task is None or QApplication.activePopupWidget():
            return
        if self._task.news:
            news = self._task.news.popleft()
            if isinstance(news, Reading):
                self.read.emit(news)
            else:
                self._poll.stop()
                (self.failed if isinstance(news, str) else self.foreseen).emit(news)
        elif self._task.over:
            self.cancelled.emit()
