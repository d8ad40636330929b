"""One process as a toolbox algorithm."""

from html import escape
from pathlib import Path
from typing import Any, Dict, Iterable, List, Optional

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from . import inputs, network, styles, wps
from .descriptions import GEOJSON, Port, Process
from .results import Result, messages

FAILED = "failed"
FAILED_COUNT = "failed_count"
REPORT = "report"
OFFICE = "application/vnd.openxmlformats-officedocument."
REPORTS = (
    ("html", "HTML", "text/html"),
    ("docx", "Word", OFFICE + "wordprocessingml.document"),
    ("xlsx", "Excel", OFFICE + "spreadsheetml.sheet"),
)
COUNTRIES = ("Australia", "South Africa", "United Kingdom")
MAX_LOGGED = 100


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, process: Process) -> None:
        super().__init__()
        self._process = process
        layers = [port for port in process.outputs if port.is_features]
        self._features = layers[0] if layers else None
        self._tables = layers[1:]
        self._texts = [port for port in process.outputs if not port.mime_types]
        offered = self._features.mime_types if self._features else ()
        self._reports = [report for report in REPORTS if report[2] in offered]

    def createInstance(self) -> "Algorithm":
        return Algorithm(self._process)

    def name(self) -> str:
        return self._process.name.lower()

    def displayName(self) -> str:
        return self._process.title

    def tags(self) -> List[str]:
        return [self._process.name, "flood", "catchment", "hydrology"]

    def group(self) -> str:
        for country in COUNTRIES:
            if country in self._process.title:
                return country
        if self._process.takes("gauges"):
            return "Gauges"
        return "Floods" if self._process.takes("periods") else "Catchments"

    def groupId(self) -> str:
        return self.group().lower().replace(" ", "_")

    def shortHelpString(self) -> str:
        ports = inputs.offered(self._process)
        lines = [f"<b>{escape(port.name)}</b>: {escape(port.about)}" for port in ports]
        return "\n".join([escape(self._process.about), *lines])

    def initAlgorithm(self, configuration: Optional[Dict[str, Any]] = None) -> None:
        for port in inputs.offered(self._process):
            for parameter in inputs.parameters_for(port):
                self.addParameter(parameter)
        for port in self._texts:
            kinds = "JSON (*.json)" if port.name == "equations" else "Text (*.txt)"
            is_main = port == self._process.outputs[0]
            self.addParameter(
                QgsProcessingParameterFileDestination(
                    self._key(port), port.name.capitalize(), kinds, None, not is_main, is_main
                )
            )
        if self._features is None:
            return
        self.addParameter(
            QgsProcessingParameterFeatureSink(self._features.name, self._process.name)
        )
        self.addParameter(
            QgsProcessingParameterFeatureSink(
                FAILED, "Failed features", QgsProcessing.TypeVectorPoint, optional=True
            )
        )
        for port in self._tables:
            table = QgsProcessingParameterFeatureSink(
                self._key(port), port.name.capitalize(), QgsProcessing.TypeVector, optional=True
            )
            # An ensemble's ordinates are many, and Estimate seldom has any.
            table.setCreateByDefault(self._process.name not in ("Estimate", "Rorb"))
            table.setHelp(port.about)
            self.addParameter(table)
        self.addOutput(QgsProcessingOutputNumber(FAILED_COUNT, "Number of failed features"))
        if self._reports:
            kinds = ";;".join(f"{title} (*.{ending})" for ending, title, _ in self._reports)
            title = "Calculation report"
            report = QgsProcessingParameterFileDestination(
                REPORT, title, kinds, optional=True, createByDefault=False
            )
            # The output that QGIS would add makes it announce a report after every run.
            self.addParameter(report, createOutput=False)
            self.addOutput(QgsProcessingOutputFile(REPORT, title))

    def _key(self, output: Port) -> str:
        """In QGIS, inputs and outputs share their names."""
        is_taken = self._process.takes(output.name) and output != self._process.outputs[0]
        return output.name + "_out" if is_taken else output.name

    def processAlgorithm(
        self,
        parameters: Dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> Dict[str, Any]:
        reader = inputs.Reader(self, parameters, context)
        values = reader.values(self._process)
        files = self._files(parameters, context)
        layer = [wps.Wanted(self._features.name, GEOJSON)] if self._features else []
        tables = {
            self._key(port): wps.Wanted(port.name, GEOJSON)
            for port in self._tables
            if parameters.get(self._key(port))
        }
        wanted = [*layer, *tables.values(), *(file.wanted for file in files)]
        try:
            answers = wps.Client().execute(self._process.identifier, values, wanted, feedback)
        except wps.Cancelled:
            return {}
        except network.Unreachable as error:
            # QGIS shows a traceback for any other class than this one.
            raise QgsProcessingException(str(error)) from None
        outputs: Dict[str, Any] = {
            file.parameter: file.write(answers[file.wanted]) for file in files
        }
        if self._features:
            placed = (sent for sent in reader.sent if sent.crs.isValid())
            sent = next(placed, next(iter(reader.sent), None))
            result = Result(answers[layer[0]], sent)
            _log(result, self._process, feedback)
            outputs.update(self._store(self._features, result, parameters, context))
        for key, table in tables.items():
            rows = Result(answers[table], None)
            outputs[key] = self._fill(
                key, rows, rows.wkb_type, rows.features(), parameters, context
            )
        return outputs

    def _files(self, parameters: Dict[str, Any], context: QgsProcessingContext) -> List["_File"]:
        files = []
        for port in self._texts:
            path = self.parameterAsFileOutput(parameters, self._key(port), context)
            if path:
                files.append(_File(self._key(port), path, wps.Wanted(port.name)))
        path = self.parameterAsFileOutput(parameters, REPORT, context) if self._reports else ""
        if path and self._features:
            types = {"." + ending: mime_type for ending, _, mime_type in self._reports}
            mime_type = types.get(Path(path).suffix.lower())
            if mime_type is None:
                raise QgsProcessingException(
                    f"The report '{path}' must end in one of {', '.join(types)}."
                )
            files.append(_File(REPORT, path, wps.Wanted(self._features.name, mime_type)))
        return files

    def _store(
        self, port: Port, result: Result, parameters: Dict[str, Any], context: QgsProcessingContext
    ) -> Dict[str, Any]:
        def fill(name: str, kind: QgsWkbTypes.Type, features: Iterable[QgsFeature]) -> Any:
            return self._fill(name, result, kind, features, parameters, context)

        failures = list(result.failures())
        outputs = {
            port.name: fill(port.name, result.wkb_type, result.features()),
            FAILED_COUNT: len(failures),
        }
        # A model may need the layer even if it is empty, whereas a project does not.
        destination = parameters.get(FAILED)
        if failures or not getattr(destination, "destinationProject", None):
            outputs[FAILED] = fill(FAILED, QgsWkbTypes.Point, failures)
        return outputs

    def _fill(
        self,
        name: str,
        result: Result,
        kind: QgsWkbTypes.Type,
        features: Iterable[QgsFeature],
        parameters: Dict[str, Any],
        context: QgsProcessingContext,
    ) -> Any:
        # Estimate gives several rows for one feature, which cannot share its key.
        new_keys = QgsFeatureSink.RegeneratePrimaryKey
        sink, destination = self.parameterAsSink(
            parameters, name, context, result.fields, kind, result.crs, new_keys
        )
        if sink is None:
            return None
        if not sink.addFeatures(list(features)) or not sink.flushBuffer():
            raise QgsProcessingException(f"'{name}' cannot be written: {sink.lastError()}")
        styles.apply_on_loading(context, destination)
        return destination


class _File:
    """An output that is saved as it comes."""

    def __init__(self, parameter: str, path: str, wanted: wps.Wanted) -> None:
        self.parameter = parameter
        self.path = path
        self.wanted = wanted

    def write(self, content: bytes) -> str:
        try:
            Path(self.path).parent.mkdir(parents=True, exist_ok=True)
            Path(self.path).write_bytes(content)
        except OSError as error:
            raise QgsProcessingException(
                f"'{self.path}' cannot be written: {error.strerror}."
            ) from None
        return self.path


def _log(result: Result, process: Process, feedback: QgsProcessingFeedback) -> None:
    """Says each warning, error and skipped method once, with the features that have it."""
    for attribute, say in (
        ("warnings", feedback.pushWarning),
        ("error", feedback.reportError),
        ("skipped", feedback.pushInfo),
    ):
        subjects: Dict[str, Dict[str, None]] = {}
        for number, row in enumerate(result.rows, 1):
            name = str(row.get("name") or row.get("id") or f"Row {number}")
            for message in messages(row, attribute, process.takes):
                subjects.setdefault(message, {})[name] = None
        for message, names in list(subjects.items())[:MAX_LOGGED]:
            others = f" and {len(names) - 3} more" if len(names) > 3 else ""
            say(f"{', '.join(list(names)[:3])}{others}: {message}")
        if len(subjects) > MAX_LOGGED:
            say(f"The attribute '{attribute}' has {len(subjects) - MAX_LOGGED} more.")
    if result.count_without_shape():
        feedback.pushWarning(
            f"{result.count_without_shape()} of the rows have no geometry, as theirs is of another"
            " kind than the layer's. Run those features separately to see them on the map."
        )
