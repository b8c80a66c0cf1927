/** The page of a finished run, drawn from the data inside it. */
import { Charts } from "jcc/charts.js";
import { dataFor, setupFor, showHeading } from "jcc/chosen-plant.js";
import { byId, html, time } from "jcc/dom.js";
import { PlantTiles } from "jcc/plant-tiles.js";
import { buildCellPlayback, buildPlantPlayback } from "jcc/playback.js";
import { followTheme } from "jcc/theme.js";

/** @type {RunReport} */
const report = JSON.parse(byId("data").textContent ?? "");
const { setup, summary, events } = report;

/**
 * @param {string[]} cells
 * @param {string[]} header
 */
function row(cells, header) {
  const isBroken = cells[header.indexOf("holds")] === "NO";
  return html("tr", isBroken ? { class: "broken" } : {}, ...cells.map((cell) => html("td", {}, cell)));
}

/**
 * @param {string[]} header
 * @param {string[][]} rows
 */
const table = (header, rows) =>
  html("table", {},
    html("thead", {}, html("tr", {}, ...header.map((title) => html("th", { scope: "col" }, title)))),
    html("tbody", {}, ...rows.map((cells) => row(cells, header))));

document.title = `Jcc report: ${setup.title}`;
byId("scenario").textContent = `${setup.title} · slots of ${time(setup.slotSeconds)}`;
byId("banner").textContent = summary.headline;
byId("banner").classList.toggle("bad", !summary.isGood);
byId("warnings").append(...report.warnings.map((warning) => html("li", {}, warning)));
byId("tables").prepend(...summary.tables.map(({ header, rows }) => {
  const name = header.filter(Boolean).join(", ");
  return html("div", { "class": "table", "tabindex": "0", "role": "region", "aria-label": name }, table(header, rows));
}));
byId("notes").append(...summary.notes.map((note) => html("p", { class: "note" }, note)));
byId("thinning").textContent = report.slotsPerBucket > 1
  ? `Curves keep the lowest and highest value of every ${report.slotsPerBucket.toLocaleString("en")} slots.`
  : "";
byId("omitted").textContent = events.length < report.eventCount
  ? `These are ${events.length} of ${report.eventCount.toLocaleString("en")} events, the first ones of each kind. `
    + "events.jsonl has them all."
  : "";
byId("events").append(table(
  ["Slot", "Time", "Event"],
  events.map(({ slot, text }) => [slot.toLocaleString("en"), time(slot * setup.slotSeconds), text])));

const map = setup.cell && buildCellPlayback(setup.cell, report);
if (map) {
  byId("charts").before(map.element);
}

if (setup.plants.length > 0) {
  const tiles = new PlantTiles(setup.plants, "the whole run", (plant) => {
    view.charts.dispose();
    view = buildView(plant);
    draw();
  });
  tiles.show(report, report.faults.filter((fault) => fault.state !== "scheduled"));
  tiles.showTotal(report.totalCost?.measured, report.totalCost?.predicted);
  byId("summary").after(tiles.element);
}

let view = buildView(undefined);
followTheme(draw);

/** @param {PlantSetup | undefined} plant */
function buildView(plant) {
  const shown = setupFor(setup, plant);
  const data = dataFor(report, shown);
  byId("side").querySelector(".plant")?.remove();
  if (shown.drawing && data.poses.length > 0) {
    byId("side").prepend(buildPlantPlayback(shown.drawing, shown.states, data));
  }

  showHeading(shown);
  map?.choose(plant, false);
  return { charts: new Charts(byId("charts"), shown, true), data };
}

function draw() {
  view.charts.draw(view.data, [0, (report.points.at(-1)?.[0] ?? 0) + setup.slotSeconds]);
}
