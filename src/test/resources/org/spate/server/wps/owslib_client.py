"""Lists, describes and runs every process with OWSLib, and saves what it saw as JSON."""

import json
import sys

from owslib.util import ServiceException
from owslib.wps import SYNC, ComplexDataInput, WebProcessingService, monitorExecution


def saved_result(execution):
    monitorExecution(execution, sleepSecs=0.02)
    execution.getOutput("result.json", identifier="result")
    with open("result.json", encoding="utf-8") as result:
        return json.load(result)


def refusal(wps, identifier, inputs):
    try:
        return " ".join(error.text for error in wps.execute(identifier, inputs).errors)
    except ServiceException as report:
        return str(report)


def try_process(wps, identifier, values):
    process = wps.describeprocess(identifier)
    data_names = {each.identifier for each in process.dataInputs if each.dataType == "ComplexData"}
    inputs = [
        (name, ComplexDataInput(value, encoding="UTF-8") if name in data_names else value)
        for name, value in values.items()
    ]
    output = [("result", False, "application/json")]
    linked = [("result", True, "application/json")]
    results = [
        saved_result(wps.execute(identifier, inputs)),
        saved_result(wps.execute(identifier, inputs, output=output, mode=SYNC)),
        saved_result(wps.execute(identifier, inputs, output=output)),
        saved_result(wps.execute(identifier, inputs, output=linked)),
    ]
    return {
        "inputs": [each.identifier for each in process.dataInputs],
        "results": results,
        "refusal": refusal(wps, identifier, inputs + [("crs", "nowhere")]),
    }


def main(url, cases_file, report_file):
    with open(cases_file, encoding="utf-8") as text:
        cases = json.load(text)
    wps = WebProcessingService(url)
    names = [process.identifier for process in wps.processes]
    seen = {name: try_process(wps, name, cases[name]["inputs"]) for name in names}
    with open(report_file, "w", encoding="utf-8") as report:
        json.dump(seen, report)


main(*sys.argv[1:])
