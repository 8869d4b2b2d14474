"""Run the real algorithms on the sample, and leave a GeoPackage, a project, a picture and the reports."""

from __future__ import annotations

import sys
from pathlib import Path

from headless import start_qgis
from qgis.core import (
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize


def draw(project: QgsProject, extent: QgsReferencedRectangle, path: Path) -> None:
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().layerOrder())
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1200, 720))
    settings.setExtent(extent)
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))


def main(folder: Path) -> None:
    import processing

    from pipeline_crossings.core.report.wording import with_labels
    from pipeline_crossings.plugin.sample import load_sample

    folder.mkdir(parents=True, exist_ok=True)
    project, parameters = QgsProject.instance(), load_sample()
    output = str(folder / "crossings.gpkg")
    processing.run("pipelinecrossings:checkcrossings", {**parameters, "OUTPUT": output})
    crossings = QgsVectorLayer(output, "Crossings", "ogr")
    project.addMapLayer(crossings, False)
    project.layerTreeRoot().insertLayer(0, crossings)
    print("The sample corridor (made up):\n")
    for row in crossings.getFeatures():
        utilisation = f"{row['utilisation']:.2f}" if row["utilisation"] else ""
        reason = with_labels(row["reason"])[:70]
        print(f"{row['pipe_id']:14} {row['route_id']:20} {row['verdict']:15} {utilisation:5} {reason}")

    extent = QgsReferencedRectangle(parameters["ROADS"].extent(), project.crs())
    project.viewSettings().setDefaultViewExtent(extent)
    project.write(str(folder / "corridor.qgz"))
    draw(project, extent, folder / "map.png")
    reports = ["report.xlsx", "report.pdf", "report.html"]
    for name in reports:
        processing.run(
            "pipelinecrossings:corridorreport", {**parameters, "INPUT": output, "OUTPUT": str(folder / name)}
        )
    print(
        "\nWritten:", *(folder / name for name in ["crossings.gpkg", "corridor.qgz", "map.png", *reports]), sep="\n  "
    )
    project.clear()


if __name__ == "__main__":
    with start_qgis():
        main(Path(sys.argv[1] if len(sys.argv) > 1 else "demo").resolve())
