"""The requests on which two hosts are compared. They need the demo's layers; all is made up."""

import json
from dataclasses import dataclass
from enum import Enum

from wps_requests import Xml, chained, data, execute, raw, reference, served_features


class Expect(Enum):
    ANSWER = "an answer"
    REFUSAL = "a refusal"
    ANSWER_WITH_GAUGES = "an answer, if a table of FEH gauges is served"


@dataclass(frozen=True)
class Case:
    name: str
    request: str
    expect: Expect = Expect.ANSWER


SQUARE = {
    "type": "Polygon",
    "coordinates": [[[146.5, -37], [146.6, -37], [146.6, -36.9], [146.5, -36.9], [146.5, -37]]],
}
CATCHMENTS = served_features("spate:demo_catchments")
OUTLETS = served_features("spate:demo_outlets")
RAIN = reference(
    "http://geoserver/wcs?service=WCS&version=2.0.1&request=GetCoverage"
    "&coverageId=spate__demo_rainfall",
    "image/tiff",
)
RAIN_EQUATION = "T,K,area_km2,map_mm\n10,0.01,1,1"
PEAKS_M3S = [10, 12.5, 30.7, 8.2, 19.9, 44.4, 15.1, 9.9, 21.5, 17.3, None, 26.6]
DELINEATE = execute("spate:Delineate", outlets=OUTLETS)


def table(text: str) -> Xml:
    return data(text, "text/csv")


def features(*rows: tuple[object, dict[str, object]]) -> Xml:
    members = [{"type": "Feature", "geometry": shape, "properties": row} for shape, row in rows]
    return data(json.dumps({"type": "FeatureCollection", "features": members}))


GAUGES = table("id,area_km2,Q10\na,10,7\nb,20,9\nc,40,12\nd,80,19\ne,160,24\n")
BRITISH = table(
    "AREA,SAAR,FARL,BFIHOST19,FPEXT,easting,northing\n50,1000,1,0.5,0.05,400000,300000\n"
)
PEAKS = features(
    *((None, {"id": "7", "year": 2001 + i, "peak_m3s": peak}) for i, peak in enumerate(PEAKS_M3S))
)

INPUTS_OF_PROCESSES: dict[str, dict[str, str]] = {
    "spate:AustraliaPrm": {"catchments": CATCHMENTS, "c10": "0.2", "values": "int10_mmh=12"},
    "spate:AustraliaQrt": {"catchments": CATCHMENTS},
    "spate:Calibrate": {"gauges": GAUGES},
    "spate:CoverageStatistics": {"catchments": CATCHMENTS, "coverage": RAIN},
    "spate:Crossings": {"lines": data("LINESTRING(146.58 -36.91, 146.66 -36.91)", "text/plain")},
    "spate:Delineate": {"outlets": OUTLETS},
    "spate:Descriptors": {"catchments": CATCHMENTS, "paths": "true"},
    "spate:Estimate": {"catchments": OUTLETS},
    "spate:Evaluate": {"gauges": GAUGES, "methods": "ols"},
    "spate:FehDonors": {"catchments": BRITISH, "nearest": "2"},
    "spate:FehPooled": {"catchments": BRITISH},
    "spate:FehQmed": {"catchments": BRITISH},
    "spate:Refh": {
        "values": "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0"
        ",p100_mm=80"
    },
    "spate:RouteStorage": {
        "hydrographs": table("t_h,q_m3s\n0,0\n1,10\n2,0\n"),
        "storage": table("depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n"),
    },
    "spate:FlowPath": {"catchments": CATCHMENTS},
    "spate:FrequencyAnalysis": {"peaks": PEAKS, "distribution": "gev"},
    "spate:MidgleyPitman": {
        "region": "8",
        "values": "area_km2=25,map_mm=700,s1085=0.02,lfp_km=7,lc_km=4",
    },
    "spate:NearbyGauges": {"catchments": CATCHMENTS, "count": "2", "flow_unit": "cfs"},
    "spate:Nrcs": {"catchments": CATCHMENTS, "storm": "II", "cn": "75", "day10_mm": "90"},
    "spate:Rational": {"catchments": CATCHMENTS, "c": "0.4", "values": "int10_mmh=12"},
    "spate:Regression": {"catchments": CATCHMENTS, "equations": "demo-equations"},
    "spate:Rorb": {
        "catchments": CATCHMENTS,
        "n_subareas": "1",
        "stm": "Generated\nDESIGN\n0.5,99,1,1,1,-99\n0,3\nPattern\n20,50,30,-99\n60,-99",
        "il_mm": "10",
        "cl_mmh": "2",
    },
    "spate:RorbKc": {"catchments": CATCHMENTS},
    "spate:SouthAfricaIndexFlood": {
        "region": "1",
        "catchments": table("area_km2,map_mm,coast_deg\n100,700,4\n"),
    },
    "spate:SouthAfricaPrm": {
        "equations": "factor,const,gf10\nC10,-1,1",
        "values": "area_km2=25,int10_mmh=30",
    },
    "spate:SouthAfricaQrt": {"equations": "T,K,area_km2\n10,2,0.5", "area_km2": "25"},
    "spate:SouthAfricaRmf": {"region": "K5", "area_km2": "25"},
    "spate:SouthAfricaSdf": {"region": "1", "values": "area_km2=25,tc_h=2"},
    "spate:ZonalStatistics": {"catchments": CATCHMENTS, "layer": "demo_dem"},
}
NEEDING_GAUGES = {"spate:FehDonors", "spate:FehPooled"}


def of_processes() -> list[Case]:
    return [
        Case(
            process,
            execute(process, **inputs),
            Expect.ANSWER_WITH_GAUGES if process in NEEDING_GAUGES else Expect.ANSWER,
        )
        for process, inputs in INPUTS_OF_PROCESSES.items()
    ]


def floods(catchments: Xml, form: Xml = raw()) -> str:
    return execute("spate:Regression", form, catchments=catchments, equations=RAIN_EQUATION)


def of_readers_and_writers() -> list[Case]:
    """Each is one that GeoServer's own readers or writers get wrong."""
    named = features((SQUARE, {"Site name": "a", "seen": "2020-01-02"}))
    peaks = "".join(f"002101,{2001 + i},{peak or ''}\n" for i, peak in enumerate(PEAKS_M3S))
    wkt = '"POLYGON((146.5 -37,146.6 -37,146.6 -36.9,146.5 -37))"'
    return [
        Case(
            "a null before a number",
            floods(features((SQUARE, {"map_mm": None}), (SQUARE, {"map_mm": 600.5}))),
        ),
        Case("no geometry, then one", floods(features((None, {"n": 1}), (SQUARE, {"n": 2})))),
        Case("a bare geometry", floods(data(json.dumps(SQUARE)))),
        Case("a space in a name, and a date", floods(named)),
        Case("the same as GML", floods(named, raw("text/xml; subtype=wfs-collection/1.0"))),
        Case("the same as CSV", floods(named, raw("text/csv"))),
        Case("the same as KML", floods(named, raw("application/vnd.google-earth.kml+xml"))),
        Case("a wkt column", floods(table(f"id,wkt\n007,{wkt}\n"))),
        Case(
            "ids with leading zeros",
            execute("spate:FrequencyAnalysis", peaks=table("id,year,peak_m3s\n" + peaks)),
        ),
        Case(
            "equations as complex data",
            execute("spate:Regression", catchments=named, equations=table(RAIN_EQUATION)),
        ),
        Case(
            "a mistyped switch",
            execute("spate:Descriptors", catchments=named, paths="ture"),
            Expect.REFUSAL,
        ),
    ]


def of_chains() -> list[Case]:
    fit = execute("spate:Calibrate", raw("text/plain", "equations"), gauges=GAUGES)
    union = execute("vec:UnionFeatureCollection", first=CATCHMENTS, second=chained(DELINEATE))
    centroids = execute("vec:Centroid", features=chained(DELINEATE))
    old_datum = execute("vec:Reproject", features=OUTLETS, targetCRS="EPSG:20355")
    return [
        Case("outlets on another datum", execute("spate:Delineate", outlets=chained(old_datum))),
        Case("fitted equations", fit),
        Case(
            "fitted equations to floods",
            execute("spate:Regression", catchments=CATCHMENTS, equations=chained(fit)),
        ),
        Case("outlets to floods", execute("spate:Estimate", catchments=chained(DELINEATE))),
        Case("a union to floods", floods(chained(union))),
        Case(
            "centroids to heights",
            execute("spate:ZonalStatistics", catchments=chained(centroids), layer="demo_dem"),
        ),
        *(
            Case(f"WFS {version}", floods(served_features("spate:demo_catchments", version)))
            for version in ("1.1.0", "2.0.0")
        ),
    ]


def every() -> list[Case]:
    return of_processes() + of_readers_and_writers() + of_chains()
