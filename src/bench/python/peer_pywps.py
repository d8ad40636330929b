"""The peer for small requests: PyWPS, with one regional equation."""

import json
from typing import Any

from pywps import LiteralInput, LiteralOutput, Process, Service


def flood(request: Any, response: Any) -> Any:
    area_km2, map_mm = (request.inputs[name][0].data for name in ("area_km2", "map_mm"))
    response.outputs["result"].data = json.dumps({"Q100": 0.0137 * area_km2**0.69 * map_mm**0.9})
    return response


application = Service(
    [
        Process(
            flood,
            identifier="Regression",
            title="Regression",
            inputs=[LiteralInput(name, name, "float") for name in ("area_km2", "map_mm")],
            outputs=[LiteralOutput("result", "result", "string")],
        )
    ]
)
