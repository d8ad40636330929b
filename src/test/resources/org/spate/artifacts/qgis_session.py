"""Installs the plug-in's zip in a new profile of real QGIS, uses it, and prints what it saw."""

import json
import os
import socket
import sys
import traceback
import zipfile
from unittest import mock

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.path.abspath("profile")

from qgis import core  # noqa: E402
from qgis.PyQt.QtCore import QDate  # noqa: E402

ZIP, TUTORIAL, ADDRESS, GUARDED_ADDRESS, DATA, HELD_TEXT = sys.argv[1:]
OUTLETS = DATA + "/examples/outlets.geojson"
CATCHMENTS = DATA + "/examples/catchments.geojson"
MEMORY = "TEMPORARY_OUTPUT"


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.errors, self.warnings = [], []

    def reportError(self, text, fatal=False):
        self.errors.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def use_server(address, token=""):
    core.QgsSettings().setValue("Processing/Configuration/SPATE_ADDRESS", address)
    core.QgsSettings().setValue("Processing/Configuration/SPATE_TOKEN", token)


def run(algorithm, feedback=None, **parameters):
    import processing

    return processing.run(algorithm, parameters, feedback=feedback or Log())


def refusal(algorithm, **parameters):
    try:
        run(algorithm, **parameters)
    except core.QgsProcessingException as error:
        return str(error)


def column(layer, name):
    if isinstance(layer, str):
        layer = core.QgsVectorLayer(layer)
    return [None if each[name] == core.NULL else each[name] for each in layer.getFeatures()]


def in_zone_55(source):
    return run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:28355", OUTPUT="in.gpkg")[
        "OUTPUT"
    ]


def chained(outlets, output):
    catchments = run("spate:delineate", outlets=outlets, result=MEMORY)["result"]
    floods = run("spate:estimate", catchments=catchments, result=output)["result"]
    return {"crs": core.QgsVectorLayer(floods).crs().authid(), "Q100": column(floods, "Q100")}


def along_a_road():
    road = core.QgsVectorLayer("LineString?crs=EPSG:4326&field=name:string", "road", "memory")
    feature = core.QgsFeature(road.fields())
    feature.setAttributes(["Creek Road"])
    feature.setGeometry(core.QgsGeometry.fromWkt("LINESTRING(146.58 -36.91, 146.66 -36.91)"))
    road.dataProvider().addFeature(feature)
    crossings = run("spate:crossings", lines=road, min_km2="2", result="road.gpkg")["result"]
    floods = run("spate:estimate", catchments=crossings, methods="au-east", result=MEMORY)["result"]
    return {
        "areas": column(crossings, "area_km2"),
        "areasUsed": column(floods, "area_km2"),
        "Q100": column(floods, "Q100"),
    }


def save_model():
    source = core.QgsProcessingModelChildParameterSource
    model = core.QgsProcessingModelAlgorithm("floods")
    model.addModelParameter(
        core.QgsProcessingParameterFeatureSource("sites"), core.QgsProcessingModelParameter("sites")
    )
    first = core.QgsProcessingModelChildAlgorithm("spate:delineate")
    first.setChildId("first")
    first.addParameterSources("outlets", [source.fromModelParameter("sites")])
    second = core.QgsProcessingModelChildAlgorithm("spate:estimate")
    second.setChildId("second")
    second.addParameterSources("catchments", [source.fromChildOutput("first", "result")])
    output = core.QgsProcessingModelOutput("floods")
    output.setChildId("second")
    output.setChildOutputName("result")
    second.setModelOutputs({"floods": output})
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(second)
    assert model.toFile("floods.model3")


def open_model():
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile("floods.model3")
    return model


def by_model():
    save_model()
    model = open_model()
    (floods,) = model.destinationParameterDefinitions()
    return column(run(model, sites=OUTLETS, **{floods.name(): MEMORY})[floods.name()], "Q100")


def with_a_stray_outlet():
    """As the dialog runs it, with the results loaded into the project."""
    import processing

    outlets = core.QgsVectorLayer("Point?crs=EPSG:4326&field=name&field=on:date", "", "memory")
    for name, place in ("Bridge", "146.55613 -36.95935"), ("Stray <b>]]>", "140 -30"):
        feature = core.QgsFeature(outlets.fields())
        feature.setAttributes([name, QDate(2020, 2, 1)])
        feature.setGeometry(core.QgsGeometry.fromWkt(f"POINT({place})"))
        outlets.dataProvider().addFeature(feature)
    log = Log()
    parameters = {"outlets": outlets, "result": MEMORY, "failed": MEMORY}
    outputs = processing.runAndLoadResults("spate:delineate", parameters, feedback=log)
    result, failed = (core.QgsProject.instance().mapLayer(outputs[n]) for n in ("result", "failed"))
    return {
        "errors": log.errors,
        "warnings": log.warnings,
        "names": column(result, "name"),
        "dates": [date.toString("yyyy-MM-dd") for date in column(result, "on")],
        "colours": colours(result)[:1] + colours(failed),
        "label": label(failed),
        "failedAt": [each.geometry().asWkt() for each in failed.getFeatures()],
    }


def label(layer):
    context = core.QgsExpressionContext()
    context.setFeature(next(layer.getFeatures()))
    return core.QgsExpression(layer.labeling().settings().fieldName).evaluate(context)


def colours(layer):
    context = core.QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer = layer.renderer()
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    return found


def cancelled():
    log = Log()
    log.progressChanged.connect(lambda percent: 0 < percent < 100 and log.cancel())
    run("spate:echo", log, text=HELD_TEXT, echo="echo.txt")
    return log.isCanceled() and not os.path.exists("echo.txt")


def from_a_table():
    with open("table.csv", "w", encoding="utf-16") as table:
        table.write("region;T;K;area_km2\r\nSüd;100;2,5;0,5\r\n")
    floods = run("spate:regression", equations_file="table.csv", area_km2=16, result=MEMORY)
    return column(floods["result"], "region") + column(floods["result"], "Q100")


def calibrated():
    """Made-up gauges that lie within 1% of Q100 = 3 area^0.5."""
    with open("gauges.csv", "w", encoding="utf-8") as table:
        table.write("id,area_km2,Q100\n")
        for n in range(1, 21):
            table.write(f"g{n},{n * n},{3 * n * (1.01 if n % 2 else 0.99)}\n")
    options = {"predictors": "area_km2", "fit": "ols", "equations": MEMORY, "result": MEMORY}
    equations = run("spate:calibrate", gauges="gauges.csv", **options)["equations"]
    floods = run("spate:regression", equations_file=equations, area_km2=100, result=MEMORY)
    return column(floods["result"], "Q100")


def with_a_table():
    site = "POINT(146 -37)"
    levels = run("spate:twolayers", site=site, result=MEMORY, levels="levels.gpkg")["levels"]
    return {
        "hours": column(levels, "t_h"),
        "isSpatial": core.QgsVectorLayer(levels).isSpatial(),
        "unasked": run("spate:twolayers", site=site, result=MEMORY).get("levels"),
    }


def through_a_basin():
    """A made-up catchment's hydrograph is routed at once, and then as a layer."""
    with open("basin.csv", "w", encoding="utf-8") as table:
        table.write("depth_m,storage_m3,discharge_m3s\n0,0,0\n5,900000,30\n")
    values = "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,p100_mm=80"
    site = {"values": values, "periods": "100", "result": MEMORY}
    at_once = run("spate:refh", storage_file="basin.csv", **site)["result"]
    inflow = run("spate:refh", hydrographs=MEMORY, **site)["hydrographs"]
    routed = run(
        "spate:routestorage",
        hydrographs=inflow,
        storage_file="basin.csv",
        result=MEMORY,
        hydrographs_out=MEMORY,
    )
    outflow = column(routed["hydrographs_out"], "q_m3s")
    return [*column(at_once, "Q100"), *column(routed["result"], "Q100"), max(outflow)]


def on_a_raster():
    dem = DATA + "/data/spate/demo_dem.tif"
    means = run("spate:coveragestatistics", catchments=CATCHMENTS, coverage=dem, result=MEMORY)
    return column(means["result"], "mean")


def by_the_tutorial():
    import processing

    with open(TUTORIAL, encoding="utf-8") as file:
        page = file.read()
    with open("road.geojson", "w", encoding="utf-8") as road:
        road.write(fenced(page, "json"))
    exec(fenced(page, "python"), {"processing": processing})

    names = "chainage_m", "area_km2", "Q100", "Q100_lo", "Q100_hi"
    rows = list(zip(*(column("culverts.gpkg", name) for name in names)))
    tools = [tool(name) for name in ("crossings", "delineate", "estimate")]
    with open("culverts.html", encoding="utf-8") as report:
        return {"rows": rows, "tools": tools, "report": report.read()}


def fenced(page, language):
    return page.split("```" + language)[1].split("```")[0]


def tool(name):
    """Its place in the toolbox, as the tutorial writes it."""
    algorithm = core.QgsApplication.processingRegistry().algorithmById("spate:" + name)
    return f"{algorithm.group()} > **{algorithm.displayName()}**"


def guarded():
    use_server(GUARDED_ADDRESS)
    refused = refusal("spate:echo", text="open", echo="echo.txt")
    use_server(GUARDED_ADDRESS + "/geoserver/ows?service=WPS", "sesame")
    with open(run("spate:echo", text="open", echo="echo.txt")["echo"], encoding="utf-8") as echo:
        return [refused, echo.read()]


def restarted_without_a_server(plugin):
    import spate

    plugin.unload()
    with socket.create_server(("127.0.0.1", 0)) as silent:
        use_server(f"127.0.0.1:{silent.getsockname()[1]}")
        iface = mock.Mock()
        plugin = spate.classFactory(iface)
        plugin.initGui()
        seen = {
            "stillAsking": core.QgsApplication.taskManager().countActiveTasks(),
            "modelOpens": open_model().canExecute()[0],
        }
    seen["refusal"] = refusal("spate:delineate", outlets=OUTLETS, result=MEMORY)
    use_server(ADDRESS)
    core.QgsApplication.processingRegistry().providerById("spate").refreshAlgorithms()
    spate.network.wait_until(lambda: iface.messageBar().pushSuccess.called)
    return seen


def main():
    application = core.QgsApplication([], True)
    application.initQgis()
    zipfile.ZipFile(ZIP).extractall("plugins")
    sys.path += ["plugins", application.pkgDataPath() + "/python/plugins"]
    import spate
    from processing.core.Processing import Processing

    Processing.initialize()
    use_server(ADDRESS)
    plugin = spate.classFactory(None)
    plugin.initProcessing()
    provider = application.processingRegistry().providerById("spate")
    seen = {
        "algorithms": [algorithm.id() for algorithm in provider.algorithms()],
        "model": by_model(),
        "chained": chained(OUTLETS, "plain.gpkg"),
        "projected": chained(in_zone_55(OUTLETS), "out.gpkg"),
        "road": along_a_road(),
        "stray": with_a_stray_outlet(),
        "refusal": refusal("spate:estimate", catchments=CATCHMENTS, periods="ten", result=MEMORY),
        "cancelled": cancelled(),
        "table": from_a_table(),
        "calibrated": calibrated(),
        "further": with_a_table(),
        "basin": through_a_basin(),
        "means": on_a_raster(),
        "tutorial": by_the_tutorial(),
        "guarded": guarded(),
        "offline": restarted_without_a_server(plugin),
    }
    print(json.dumps(seen), flush=True)
    # QGIS can crash while Python takes it down.
    os._exit(0)


try:
    main()
except Exception:
    traceback.print_exc()
    os._exit(1)
