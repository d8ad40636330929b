"""Makes the exchange of QGIS's WPS client with real QGIS libraries, and prints what loads."""

import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from owslib.wps import ComplexDataInput, WebProcessingService, monitorExecution  # noqa: E402
from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsVectorFileWriter,
    QgsVectorLayer,
)


def as_gml(source, crs):
    layer = QgsVectorLayer(source, "catchments", "ogr")
    QgsVectorFileWriter.writeAsVectorFormat(
        layer, "sent.gml", "UTF-8", QgsCoordinateReferenceSystem(crs), "GML"
    )
    with open("sent.gml", encoding="utf-8") as gml:
        return gml.read()


def run(wps, source, crs):
    # The dialog sends every box, the blank ones too, and names no output.
    inputs = [
        (each.identifier, ComplexDataInput(as_gml(source, crs)))
        if each.dataType == "ComplexData"
        else (each.identifier, "")
        for each in wps.describeprocess("spate:Estimate").dataInputs
    ]
    execution = wps.execute("spate:Estimate", inputs, output=[])
    monitorExecution(execution, sleepSecs=0.1)
    saved = os.path.abspath(crs.replace(":", "") + ".zip")
    execution.getOutput(saved, execution.processOutputs[0].identifier)
    layer = QgsVectorLayer("/vsizip/" + saved, "result", "ogr")
    return {
        "crs": layer.crs().authid(),
        "polygons": sum(feature.geometry().area() > 0 for feature in layer.getFeatures()),
        "floods": [feature["Q100"] for feature in layer.getFeatures()],
    }


def main(url, source, *systems):
    application = QgsApplication([], False)
    application.initQgis()
    wps = WebProcessingService(url)
    print(json.dumps({crs: run(wps, source, crs) for crs in systems}), flush=True)
    # QGIS can crash while Python takes it down.
    os._exit(0)


main(*sys.argv[1:])
