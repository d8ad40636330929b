// Uses the web map on the demo in real Chromium, as an engineer would.
// Arguments: the server's address, Chromium, the folder of the checks' packages, a file of outlets,
// and the tour to make.
// It leaves screenshots in the working folder.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const [address, executablePath, packages, outletsFile, tour] = process.argv.slice(2);
const { chromium } = createRequire(`${packages}/`)("playwright-core");

const CREEK = { lon: 146.6211, lat: -36.90495 };
const faults = [];
const browser = await chromium.launch({ executablePath });

async function openPage(hash, options) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 860 }, ...options });
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (failure) => faults.push(failure.message));
  await page.route("**", (route) => {
    if (route.request().url().startsWith(`${address}/`)) {
      return route.continue();
    }
    faults.push(`A request left the server: ${route.request().url()}`);
    return route.abort();
  });
  await page.goto(`${address}/${hash}`);
  await page.locator(".hillshade canvas.leaflet-tile-loaded, .reach canvas").first().waitFor();
  return page;
}

async function api(path, inputs) {
  const options = inputs && { method: "POST", body: JSON.stringify({ inputs }) };
  return (await fetch(address + path, options)).json();
}

/** Does something, and waits for the result that it brings. */
async function calculating(page, action) {
  await page.evaluate(() => document.querySelector("#result > div")?.classList.add("earlier"));
  await action();
  await page.locator("#result > div:not(.earlier)").waitFor();
  await page.locator("#progress").waitFor({ state: "hidden" });
}

async function screenshot(page, name) {
  await page.waitForFunction(
    () =>
      !document.querySelector("canvas.leaflet-tile:not(.leaflet-tile-loaded), .leaflet-zoom-anim"),
  );
  await page.waitForTimeout(300);
  await page.screenshot({ path: `${name}.png`, fullPage: true });
}

async function shownQ100(page) {
  const row = page.locator("#floods tbody tr", { has: page.locator("th", { hasText: /^100$/ }) });
  return (await row.locator("b").allTextContents()).map(Number);
}

async function serversQ100(catchments, values) {
  const { features } = await api("/ogcapi/processes/Estimate/execution", { catchments, values });
  return features.map((feature) => Number(feature.properties.Q100.toPrecision(3)));
}

/** Where a place is on the screen, from the dashed outline of the DEM. */
async function onScreen(page, { lon, lat }) {
  const [west, south, east, north] = (await api("/map")).dems[0].bbox;
  const box = await page.locator("path[stroke-dasharray='4']").boundingBox();
  return [
    box.x + (box.width * (lon - west)) / (east - west),
    box.y + (box.height * (north - lat)) / (north - south),
  ];
}

async function clickingAnOutlet() {
  const page = await openPage("");
  await screenshot(page, "start");
  await calculating(page, async () => page.mouse.click(...(await onScreen(page, CREEK))));
  const asked = new URLSearchParams(new URL(page.url()).hash.slice(1));
  const outlets = { type: "Point", coordinates: asked.get("outlet").split(",").map(Number) };
  const catchment = { process: "Delineate", inputs: { outlets, snap_m: asked.get("snap_m") } };
  assert.deepEqual(await shownQ100(page), await serversQ100(catchment));
  assert.match(
    await page.locator("#descriptors").innerText(),
    /3\d\.\d km²\s+area_km2: the catchment delineated on layer 'demo_dem'/,
  );
  assert.match(await page.locator(".warnings").innerText(), /Not fit for design/);
  for (const drawn of [".plot .curve", ".plot .band", "path.catchment", "path.watercourse"]) {
    assert.equal(await page.locator(drawn).count(), 1, drawn);
  }

  const values = { i12_mmh: 4.5, sden: 1.31, evap_mm: 1270, qsa: 0.06 };
  await page.locator("#skipped > summary").click();
  const lack = page.locator(".lack", { hasText: "AustraliaQrt" });
  assert.match(await lack.locator("p").innerText(), /Fill in “2-year.*“ifd” under “Method/);
  for (const [name, value] of Object.entries(values)) {
    await lack.locator(`[name=${name}]`).fill(String(value));
  }
  await screenshot(page, "lacks");
  await calculating(page, () => lack.getByRole("button").click());
  const both = await shownQ100(page);
  assert.equal(both.length, 2);
  assert.deepEqual(both, await serversQ100(catchment, values));
  await page.locator("#skipped > summary").click();
  await page.locator("main").evaluate((main) => main.scrollTo(0, 0));
  await screenshot(page, "desktop");

  await page.locator("#own-area_km2").fill("40");
  await calculating(page, () => page.keyboard.press("Enter"));
  const overridden = await shownQ100(page);
  assert.deepEqual(overridden, await serversQ100(catchment, { ...values, area_km2: 40 }));
  assert.ok(overridden[0] > both[0]);
  assert.match(
    await page.locator("#descriptors").innerText(),
    /40\.0 km²\s+area_km2: given in the request/,
  );
  await screenshot(page, "override");

  const [report] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "HTML" }).click(),
  ]);
  assert.equal(report.suggestedFilename(), "catchment-floods.html");
  assert.ok(
    readFileSync(await report.path(), "utf8").includes(`>${overridden[0].toPrecision(3)}<`),
  );

  const phone = await openPage(new URL(page.url()).hash, {
    viewport: { width: 375, height: 720 },
    hasTouch: true,
    isMobile: true,
  });
  await phone.locator("path.watercourse").waitFor();
  assert.deepEqual(await shownQ100(phone), overridden);
  assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), 375);
  await screenshot(phone, "phone");

  await calculating(page, () => page.goBack());
  assert.deepEqual(await shownQ100(page), both);
}

async function failing() {
  const page = await openPage("");
  const failure = async (words) => page.locator("#failure", { hasText: words }).waitFor();
  const [x, y] = await onScreen(page, { lon: (await api("/map")).dems[0].bbox[2], lat: CREEK.lat });
  await page.mouse.click(x + 20, y);
  await failure(/outside the DEM \('demo_dem'\)\. Click a stream .* “Draw a polygon”\.$/);
  assert.equal(await page.locator("#floods").isVisible(), false);
  await screenshot(page, "off-the-data");

  await page.getByLabel("Latitude").fill("146.6");
  await page.getByLabel("Longitude").fill("-36.9");
  await page.keyboard.press("Enter");
  await failure("swapped");

  await page.goto(`${address}/#outlet=${CREEK.lon},${CREEK.lat}&periods=often`);
  await failure("Input 'periods'");

  let letGo;
  const held = new Promise((resolve) => (letGo = resolve));
  await page.route("**/execution", (route) => held.then(() => route.continue()));
  await page.goto(`${address}/#outlet=${CREEK.lon},${CREEK.lat}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await failure("Cancelled");
  await Promise.all([page.waitForRequest((request) => request.method() === "DELETE"), letGo()]);
}

async function usingTheKeyboardAndDrawing() {
  const page = await openPage("");
  await page.getByLabel("Latitude").fill("36,90495 S");
  await page.getByLabel("Longitude").fill("146.6211");
  await calculating(page, () => page.keyboard.press("Enter"));
  assert.deepEqual(
    await shownQ100(page),
    await serversQ100({ type: "Point", coordinates: [CREEK.lon, CREEK.lat] }),
  );

  await page.getByLabel("Draw a polygon").press("Space");
  for (const key of ["ArrowDown", "ArrowRight", "ArrowUp"]) {
    await page.locator("#map").press(key);
    await page.locator(".leaflet-pan-anim").waitFor({ state: "detached" });
    await page.keyboard.press("Enter");
  }
  await calculating(page, () => page.getByRole("button", { name: "Finish" }).press("Enter"));
  assert.match(page.url(), /#polygon=(-?[\d.]+,){5}-?[\d.]+$/);
  assert.equal((await shownQ100(page)).length, 1);

  await page.getByText("Method and options", { exact: true }).click();
  await page.getByLabel("Process").selectOption("spate:Regression");
  await page.getByRole("button", { name: "demo-equations" }).click();
  await screenshot(page, "form");
  await calculating(page, () => page.getByRole("button", { name: "Run" }).click());
  assert.match(await page.locator("#floods thead").innerText(), /demo-equations/);

  await page.goto(`${address}/#outlet=${CREEK.lon},${CREEK.lat}&edition=2025`);
  await page.locator("select#input-edition").waitFor({ state: "attached" });
  assert.equal(await page.locator("#input-edition").inputValue(), "2025");
  assert.deepEqual(await page.locator("#input-edition option").allTextContents(), [
    "",
    "2008",
    "2025",
  ]);
}

async function drawingARoad() {
  const page = await openPage("");
  await page.getByLabel("Draw a road").check();
  await page.getByLabel("Smallest stream").fill("2");
  await page.locator("#map").click({ position: { x: 330, y: 380 } });
  await page.locator("#map").click({ position: { x: 600, y: 430 } });
  await calculating(page, () => page.getByRole("button", { name: "Finish" }).click());
  await screenshot(page, "road");

  const [lon1, lat1, lon2, lat2] = /road=([^&]+)/.exec(page.url())[1].split(",");
  const lines = `LINESTRING(${lon1} ${lat1}, ${lon2} ${lat2})`;
  const crossings = await api("/ogcapi/processes/Crossings/execution", { lines, min_km2: 2 });
  const names = crossings.features.map(
    (each) => `Crossing at ${Math.round(each.properties.chainage_m)} m`,
  );
  assert.ok(names.length > 1);
  assert.deepEqual(await page.locator("#catchment option").allTextContents(), names);
  assert.deepEqual(await shownQ100(page), await serversQ100(crossings.features[0]));

  await calculating(page, () => page.reload());
  assert.deepEqual(await page.locator("#catchment option").allTextContents(), names);
}

async function droppingAFile() {
  const page = await openPage("");
  const name = "<img src=x onerror=alert(1)>";
  const outlets = JSON.parse(readFileSync(outletsFile, "utf8"));
  outlets.features[1].properties.name = name;
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "<b>sites.geojson"));
    return transfer;
  }, JSON.stringify(outlets));
  await calculating(page, () => page.dispatchEvent("#map", "drop", { dataTransfer }));
  assert.equal(await page.locator("#catchment option").count(), outlets.features.length);
  await calculating(page, () => page.locator("#catchment").selectOption({ label: name }));
  assert.deepEqual(await shownQ100(page), await serversQ100(outlets.features[1]));
  assert.equal(await page.locator("path.watercourse").count(), 1);
  await page.locator("path.leaflet-interactive").nth(1).dispatchEvent("mouseover");
  assert.equal(await page.locator(".leaflet-tooltip").innerText(), name);
  assert.equal(await page.locator("img").count(), 0);
  await screenshot(page, "file");
}

async function droppingPeaks() {
  const page = await openPage("");
  const rows = Array.from(
    { length: 30 },
    (_, i) => `<b>x,${1980 + i},${20 + ((i * 37) % 41) * (i % 5)}`,
  );
  const peaks = ["id,year,peak", ...rows].join("\n");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "peaks.csv"));
    return transfer;
  }, peaks);
  await calculating(page, () => page.dispatchEvent("#map", "drop", { dataTransfer }));
  await calculating(page, () => page.getByRole("button", { name: "b17c" }).click());
  const report = page.frameLocator("#fit");
  await report.getByText("Calculation by FrequencyAnalysis b17c").waitFor();
  assert.equal(await report.locator("figure").count(), 3);
  assert.equal(await report.getByText("<b>x").count(), 1);
  const { features } = await api("/ogcapi/processes/FrequencyAnalysis/execution", {
    peaks,
    distribution: "b17c",
  });
  const shown = await report.locator("td.key_number").nth(5).innerText();
  assert.equal(Number(shown), Number(features[0].properties.Q100.toPrecision(3)));
  await screenshot(page, "peaks");
  await page.getByRole("link", { name: "Back to the map" }).click();
  await page.locator("#fit").waitFor({ state: "detached" });
}

async function routingAStorm() {
  const values =
    "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,p10_mm=45,p100_mm=80";
  const page = await openPage(`#process=spate:Refh&periods=10,100&values=${values}`);
  await page.locator("#hydrographs svg", { hasText: "100-year flow" }).waitFor();
  await page.locator("#options > summary").click();
  await page.locator("#input-storage").fill("depth_m,storage_m3,discharge_m3s\n0,0,0\n5,900000,30");
  await calculating(page, () => page.getByRole("button", { name: "Run" }).click());
  await page.locator("#hydrographs svg", { hasText: "100-year outflow" }).waitFor();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("#hydrographs").getByRole("button", { name: "CSV" }).click(),
  ]);
  const [head, ...rows] = readFileSync(await file.path(), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const peak = Math.max(...rows.map((row) => Number(row[head.indexOf("q_m3s")])));
  assert.deepEqual(await shownQ100(page), [Number(peak.toPrecision(3))]);
  await page.setViewportSize({ width: 1366, height: 1500 });
  await screenshot(page, "hydrograph");
}

/** Far from the served DEM, from the whole world down. */
async function drawingInKansas() {
  const page = await openPage("");
  const fetched = [];
  page.on("request", (request) =>
    fetched.push(...(/map\/sets\/(.*)/.exec(request.url())?.slice(1) ?? [])),
  );
  await page.locator("#key", { hasText: "au-east" }).waitFor();
  await page.getByRole("button", { name: "World" }).click();
  await page.locator(".set span", { hasText: "norway" }).waitFor();
  await screenshot(page, "world");
  assert.deepEqual(
    fetched.filter((name) => ["us", "canada", "norway"].includes(name)),
    [],
  );
  await page.locator(".set span", { hasText: "us-rain" }).click();
  await page.locator("#key", { hasText: "us-rain" }).waitFor();
  await screenshot(page, "united-states");
  assert.ok(!fetched.includes("norway"));

  const corners = "-96.6,39,-96.5,39,-96.5,39.1,-96.6,39.1";
  await calculating(page, () => page.goto(`${address}/#polygon=${corners}`));
  const [m3s] = await shownQ100(page);
  await calculating(page, () => page.getByRole("button", { name: "Show in cfs" }).click());
  const [cfs] = await shownQ100(page);
  assert.ok(Math.abs(cfs / m3s / 35.3147 - 1) < 0.01);
  assert.match(await page.locator("#floods caption").innerText(), /in cfs/);
  assert.doesNotMatch(await page.locator(".frequency").textContent(), /m³/);
  assert.equal(await page.locator("#failure").isVisible(), false);

  const catchments = "POLYGON((-96.6 39, -96.5 39, -96.5 39.1, -96.6 39.1, -96.6 39))";
  const nearby = await api("/ogcapi/processes/NearbyGauges/execution", { catchments });
  const nearest = nearby.features[0].properties;
  const dots = await page.locator(".neighbours .gauge title").allTextContents();
  assert.equal(dots.length, 10);
  const [id, flood, area] = /(.*): (.*) cfs from (.*) mi²/.exec(dots[0]).slice(1);
  assert.equal(id, nearest.gauge);
  assert.ok(Math.abs(flood / nearest.Q100 / 35.3147 - 1) < 0.01);
  assert.ok(Math.abs((area * 2.59) / nearest.g_area_km2 - 1) < 0.01);
  const [report] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "HTML" }).click(),
  ]);
  const paper = await browser.newPage();
  await paper.setContent(readFileSync(await report.path(), "utf8"));
  assert.equal(await paper.getByText(nearest.gauge, { exact: true }).count(), 1);
  await paper.screenshot({ path: "kansas-report.png", fullPage: true });
  await paper.close();
  await page.locator("#gauges > summary").click();
  await page.setViewportSize({ width: 1366, height: 1700 });
  await screenshot(page, "kansas");

  const [west, east] = [nearest.g_lon - 0.02, nearest.g_lon + 0.02];
  const [south, north] = [nearest.g_lat - 0.02, nearest.g_lat + 0.02];
  const around = [west, south, east, south, east, north, west, north];
  await calculating(page, () => page.goto(`${address}/#polygon=${around}`));
  await screenshot(page, "at-a-gauge");
  const box = await page.locator("path.catchment").boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  assert.match(
    await page.locator(".gauge-tip").innerText(),
    new RegExp(`${nearest.gauge}[^]*m³/s`),
  );
}

async function followingTheManual() {
  const example = /```js\n([^]*?)```/.exec(
    readFileSync(`${packages}/../docs/how-to/web-map.md`, "utf8"),
  )[1];
  const page = await browser.newPage();
  page.on("pageerror", (failure) => faults.push(failure.message));
  await page.goto(`${address}/health`);
  await page.setContent('<div id="own" style="height: 400px"></div>');
  await page.addStyleTag({ url: `${address}/web/leaflet.css` });
  await page.addScriptTag({ url: `${address}/web/leaflet.js` });
  const content = `const map = L.map("own").setView([${CREEK.lat}, ${CREEK.lon}], 15);\n${example}`;
  await page.addScriptTag({ content: content.replace("http://127.0.0.1:8080", address) });
  await page.locator("#own").click();
  assert.match(
    await page.locator(".leaflet-popup").innerText(),
    /^Q100 = 3\d\.\d m³\/s. demo_data/,
  );
}

async function followingTheTutorial() {
  const tutorial = readFileSync(`${packages}/../docs/tutorials/own-web-page.md`, "utf8");
  const html = /```html\n([^]*?)```/.exec(tutorial)[1];
  writeFileSync("flood.html", html.replace("http://127.0.0.1:8080", address));
  const page = await browser.newPage();
  page.on("pageerror", (failure) => faults.push(failure.message));
  const headline = async () => {
    await page.getByRole("button", { name: "Estimate" }).click();
    return page.locator("h2", { hasNotText: "Working" }).innerText();
  };

  // As a file, and then from where GeoServer would serve it.
  const served = `${address}/geoserver/www/flood.html`;
  await page.route(served, (route) => route.fulfill({ contentType: "text/html", body: html }));
  for (const place of [pathToFileURL("flood.html").href, served]) {
    await page.goto(place);
    assert.equal(await headline(), /`(Q100 = .*?)`:/.exec(tutorial)[1]);
    assert.match(await page.locator("p").innerText(), /au-east.*demo_data/);
    assert.ok((await page.locator("path").boundingBox()).height > 200);
  }

  await page.getByLabel("Latitude").fill("-30");
  assert.equal(await headline(), "No flood");
  assert.match(await page.locator("p").innerText(), /^no_data/);
}

const TOURS = {
  tutorial: [followingTheTutorial],
  demo: [
    followingTheManual,
    failing,
    usingTheKeyboardAndDrawing,
    drawingARoad,
    droppingAFile,
    clickingAnOutlet,
  ],
  world: [drawingInKansas, droppingPeaks, routingAStorm],
};

try {
  for (const step of TOURS[tour]) {
    await step();
  }
  assert.deepEqual(faults, []);
} finally {
  await browser.close();
}
