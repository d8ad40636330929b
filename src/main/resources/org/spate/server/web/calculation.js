// The jobs behind one run.

import { getJson } from "./api.js";
import { wordsForOutlet } from "./remedies.js";
import { catchmentsOf, curvesOf, traceOf } from "./results.js";
import { featuresOf } from "./site.js";

/** The inputs of a run that also bear on measuring its catchment. */
function layerInputs({ inputs: { dem, rainfall } }) {
  return { dem, rainfall };
}

/**
 * Gives the catchments, and the inputs with which the process gave them. An outlet is delineated
 * first, so that it can be drawn, and so that an area that is typed in is checked against it.
 */
export async function calculate(run, jobs, onDelineated) {
  const { site } = run;
  let catchments = site && featuresOf(site);
  if (site?.outlet) {
    const [delineated] = await jobs.features("spate:Delineate", {
      outlets: catchments,
      snap_m: site.snapM,
      ...layerInputs(run),
    });
    if (delineated.properties.error) {
      throw new Error(wordsForOutlet(traceOf(delineated.properties).error));
    }
    onDelineated(delineated.geometry);
    catchments = delineated;
  }
  if (site?.isRoads) {
    const features = await jobs.features("spate:Crossings", {
      lines: catchments,
      min_km2: site.minKm2 || null,
      dem: run.inputs.dem,
    });
    if (features.length === 0) {
      throw new Error(
        "No stream of that size crosses the road. Give a smaller one, or draw the road again.",
      );
    }
    catchments = { type: "FeatureCollection", features };
  }
  const hasValues = Object.keys(run.values).length > 0;
  const inputs = { ...run.inputs, catchments, values: hasValues ? run.values : null };
  return { inputs, catchments: catchmentsOf(await jobs.features(run.process, inputs)) };
}

/**
 * Adds what a catchment's floods did not need: its outline, other descriptors, watercourse and
 * neighbours.
 */
export async function addDetail(catchment, run, jobs, served) {
  const { geometry } = catchment.feature;
  const wasDelineated = catchment.rows.some((row) =>
    traceOf(row).warnings.some(({ code }) => code === "delineated"),
  );
  catchment.outline = geometry;
  if (geometry?.type === "Point" && wasDelineated) {
    // From where the point was moved to, and no further, so that it is the same catchment.
    const { out_lon: lon, out_lat: lat } = catchment.rows[0];
    const outlets = featuresOf({ outlet: [lon, lat] });
    const [found] = await jobs.features("spate:Delineate", {
      outlets,
      snap_m: 0,
      ...layerInputs(run),
    });
    catchment.outline = found.geometry;
    catchment.measured = found.properties;
  }
  const hasDem = served.dems.length > 0 || wasDelineated || run.site?.outlet;
  if (hasDem && /Polygon$/.test(catchment.outline?.type)) {
    const [path] = await jobs.features("spate:FlowPath", {
      catchments: catchment.outline,
      dem: run.inputs.dem,
    });
    if (!path.properties.error) {
      catchment.watercourse = path.geometry;
      catchment.measured ??= path.properties;
    }
  }
  catchment.neighbours = await neighboursOf(catchment, jobs, served.sets);
  catchment.hasDetail = true;
}

/** From the set that gave the preferred floods, if one did; or else the best for the place. */
async function neighboursOf({ rows, feature, outline }, jobs, sets) {
  const [curve] = curvesOf(rows);
  if (!curve) {
    return [];
  }
  const { cent_lon, cent_lat, area_km2 } = rows[0];
  // With its area, a point stands for the centroid, and is not delineated again.
  const properties = { cent_lon, cent_lat, area_km2 };
  const catchments = { type: "Feature", geometry: outline ?? feature.geometry, properties };
  const equations = (await hasGauges(curve.method, sets, jobs.signal)) ? curve.method : null;
  const inputs = { catchments, equations, flow_unit: curve.units.name };
  const gauges = await jobs.features("spate:NearbyGauges", inputs);
  return gauges.map((gauge) => gauge.properties).filter((row) => !row.error);
}

/** A served table of equations may have none. */
async function hasGauges(name, sets, signal) {
  const set = sets.find((each) => each.name === name);
  if (!set || set.bbox) {
    return Boolean(set);
  }
  const { gauges } = await getJson(`map/sets/${encodeURIComponent(name)}`, signal);
  return gauges.some((gauge) => Object.keys(gauge.floodsM3s).length > 0);
}
