"""Processing's own dialog, with our editors in place of a text box for every input.

The parameters themselves stay plain text, so scripts, models, batches and `qgis_process` see all of them.
"""

from __future__ import annotations

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ParametersPanel import ParametersPanel
from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ..core.common.errors import CrossingsError
from ..core.common.progress import Silent
from ..core.inputs.spec import Input
from .expressions import layer_parameters
from .input_editors import InputEditors
from .parameters import input_of
from .run import Run


class Panel(ParametersPanel):
    def initWidgets(self) -> None:
        self.inputs, self.replaced = InputEditors(self.layers_of), QWidget(self)
        self.replaced.hide()
        super().initWidgets()
        for name in ("INPUT", "PIPELINES", "ROADS", "RAILWAYS"):
            if name in self.wrappers:
                self.wrappers[name].widgetValueHasChanged.connect(self.inputs.fill)
        self.inputs.fill()

    def layers_of(self, spec: Input) -> list[QgsVectorLayer]:
        values = {
            name: self.wrappers[name].parameterValue() for name in layer_parameters(spec) if name in self.wrappers
        }
        run = Run(self.algorithm(), values, self.processing_context, Silent())
        try:
            return [
                layer for name in values if run.given(name) and isinstance(layer := run.layer(name), QgsVectorLayer)
            ]
        except CrossingsError:  # the run will say why
            return []

    def addParameterLabel(self, parameter: QgsProcessingParameterDefinition, label: QWidget) -> None:
        if input_of(parameter):
            label.setParent(self.replaced)
        else:
            super().addParameterLabel(parameter, label)

    def addParameterWidget(
        self, parameter: QgsProcessingParameterDefinition, widget: QWidget, stretch: int = 0
    ) -> None:
        spec = input_of(parameter)
        if spec is None:
            super().addParameterWidget(parameter, widget, stretch)
            return
        widget.setParent(self.replaced)
        if not self.inputs.offered:
            super().addParameterWidget(self.algorithm().parameterDefinition("UNITS"), self.inputs, 0)
        self.inputs.offer(parameter.name(), spec, parameter.toolTip())
        if not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
            self.inputs.editor(parameter.name())

    def createProcessingParameters(self, *options: object, **named: object) -> dict[str, object]:
        """Without the inputs that are not set, which would fill the log and the history."""
        values = super().createProcessingParameters(*options, **named)
        values = {name: value for name, value in values.items() if name not in self.inputs.offered}
        return values | {name: value for name, editor in self.inputs.editors.items() if (value := editor.value()) != ""}

    def setParameters(self, parameters: dict[str, object]) -> None:
        super().setParameters({name: value for name, value in parameters.items() if name not in self.inputs.offered})
        run = Run(self.algorithm(), parameters, self.processing_context, Silent())
        for name in self.inputs.offered:
            if run.given(name) or (name in parameters and name in self.inputs.editors):
                self.inputs.editor(name).set_value(parameters[name])


class Dialog(AlgorithmDialog):
    def getParametersPanel(self, algorithm: QgsProcessingAlgorithm, parent: QWidget) -> Panel:
        return Panel(parent, algorithm)
