import pytest
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow

import pipeline_crossings
from pipeline_crossings.plugin.sample import load_sample


class Window(QMainWindow):
    """The part of QGIS's interface that the plugin uses, over a real canvas, menu and message bar."""

    def __init__(self):
        super().__init__()
        self.canvas, self.bar = QgsMapCanvas(), QgsMessageBar()
        self.menu, self.tools = self.menuBar().addMenu("Plugins"), self.addToolBar("Plugins")
        self.setCentralWidget(self.canvas)
        self.resize(1200, 700)
        self.show()
        self.addToolBarIcon, self.removeToolBarIcon = self.tools.addAction, self.tools.removeAction

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def activeLayer(self):
        return self.canvas.currentLayer()

    def setActiveLayer(self, layer):
        self.canvas.setCurrentLayer(layer)

    def addPluginToMenu(self, _, action):
        self.menu.addAction(action)

    def removePluginMenu(self, _, action):
        self.menu.removeAction(action)

    def show_project(self):
        self.canvas.setDestinationCrs(QgsProject.instance().crs())
        self.canvas.setLayers(QgsProject.instance().layerTreeRoot().layerOrder())
        self.canvas.zoomToFullExtent()

    def said(self):
        return self.bar.currentItem().text()


@pytest.fixture
def window(qgis_processing):
    window = Window()
    yield window
    window.canvas.setLayers([])
    window.canvas.waitWhileRendering()
    window.close()


@pytest.fixture
def plugin(window):
    plugin = pipeline_crossings.classFactory(window)
    plugin.initGui()
    yield plugin
    plugin.unload()


@pytest.fixture
def lines(plugin, window):
    """The sample's layers, with no run yet."""
    parameters = load_sample()
    window.show_project()
    return parameters


@pytest.fixture
def crossings(plugin, window):
    """The sample, loaded from the menu."""
    next(action for action in window.menu.actions() if "sample" in action.text()).trigger()
    window.show_project()
    (layer,) = QgsProject.instance().mapLayersByName("Crossings")
    yield layer
    layer.rollBack()
