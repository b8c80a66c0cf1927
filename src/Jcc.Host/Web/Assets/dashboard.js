/** The live page: follows the event stream, and sends the user's commands. */
import { command } from "jcc/api.js";
import { CellView } from "jcc/cell-view.js";
import { Charts } from "jcc/charts.js";
import { columnOf, dataFor, setupFor, showHeading } from "jcc/chosen-plant.js";
import { drawDiagram } from "jcc/diagram.js";
import { byId, figure, html, setText, time } from "jcc/dom.js";
import { buildFaultForm } from "jcc/fault-form.js";
import { showFaults } from "jcc/fault-list.js";
import { FaultTarget } from "jcc/fault-target.js";
import { buildLivePlant } from "jcc/live-plant.js";
import { PlantTiles } from "jcc/plant-tiles.js";
import { buildQuickFaults } from "jcc/quick-faults.js";
import { showRequirements } from "jcc/requirements.js";
import { buildSettings } from "jcc/settings.js";
import { Stream } from "jcc/stream.js";
import { followTheme } from "jcc/theme.js";

/**
 * @typedef {object} Page What stays while the reader goes from plant to plant.
 * @property {LiveSetup} live
 * @property {CellView | null} map
 * @property {PlantTiles | null} tiles
 * @property {FaultTarget} target
 * @property {Frame} [lastOfAll] Has every plant's charts, once the run has ended.
 */

/**
 * @typedef {object} View
 * @property {LiveSetup} live With the setup of the chosen plant.
 * @property {Charts} charts
 * @property {(frame: Frame) => void} showSettings
 * @property {((frame: Frame) => void) | null} showPlant
 * @property {ChartData & { paused: boolean }} frame The newest, with all the points that are in the window.
 */

/** An arrow key that is held down passes many plants, and only the last needs its charts. */
const CHOICE_MILLISECONDS = 120;

/** @type {Page | null} */
let page = null;
/** @type {View | null} */
let view = null;
let choiceTimer = 0;
let isDrawDue = false;
let isDrawing = false;

const stream = new Stream({ setup: begin, frame: follow, status: showStatus, plants: keepLast, end: finish }, showLost);
stream.open();

byId("pause").onclick = () => command("POST", view?.frame.paused ? "resume" : "pause");
byId("step").onclick = () => command("POST", "step");
byId("stop").onclick = () => command("POST", "stop");
followTheme(drawSoon);

/**
 * @param {LiveSetup} live
 * @param {string | undefined} name That of the plant whose charts will follow.
 */
function begin(live, name) {
  if (!page?.tiles || JSON.stringify(live) !== JSON.stringify(page.live)) {
    page = buildPage(live);
  }

  view = buildView(page, live.setup.plants.find((plant) => plant.name === name));
  showBanner("");
}

/** @param {Frame} frame */
function follow(frame) {
  showState(frame.paused ? "paused" : "running");
  showFaults(frame.faults);
  showOverview(frame);
  showFrame(frame);
}

/** @param {Frame} frame */
function keepLast(frame) {
  if (page) {
    page.lastOfAll = frame;
    showOverview(frame);
  }
}

/** @param {RunStatus} status */
function finish(status) {
  stream.close();
  showStatus(status);
  showState(status.status);
  showBanner(`The run has ended: ${status.status}. ${status.reason ?? ""}`, status.reason !== null);
}

/** @param {boolean} isRetrying */
function showLost(isRetrying) {
  showState("disconnected");
  const next = isRetrying ? "Trying again…" : "Reload the page to try again.";
  showBanner(`The connection to the run is lost. ${next}`, true);
}

/**
 * @param {LiveSetup} live
 * @returns {Page}
 */
function buildPage(live) {
  const { title, slotSeconds, cell, plants, meanSlots } = live.setup;
  const map = cell && new CellView(cell, live.setup);
  const tiles = plants.length > 0 ? new PlantTiles(plants, `the last ${meanSlots} slots`, choose) : null;
  page?.map?.element.remove();
  page?.tiles?.element.remove();
  byId("charts").before(...(map ? [map.element] : []));
  byId("shown").before(...(tiles ? [tiles.element] : []));
  document.title = `Jcc: ${title}`;
  setText(byId("scenario"), `${title} · slots of ${time(slotSeconds)}`);
  showFaults([]);

  /** @param {number} plant */
  const usualState = (plant) => (view?.frame.usualStates?.[plant] ?? view?.frame.usualState) || 1;
  const target = new FaultTarget(plants);
  buildFaultForm(live, target);
  target.follow(() => buildQuickFaults(live, target, usualState));
  return { live, map, tiles, target };
}

/**
 * @param {Page} whole
 * @param {PlantSetup | undefined} plant
 * @returns {View}
 */
function buildView(whole, plant) {
  const live = { ...whole.live, setup: setupFor(whole.live.setup, plant) };
  view?.charts.dispose();
  whole.map?.choose(plant, !whole.lastOfAll);
  showHeading(live.setup);
  return {
    live,
    charts: new Charts(byId("charts"), live.setup, false),
    showSettings: buildSettings(live),
    showPlant: buildLivePlant(live.setup),
    frame: { points: [], poses: [], cellSnapshots: [], faults: [], paused: false },
  };
}

/** @param {PlantSetup | undefined} plant */
function choose(plant) {
  page?.target.choose(plant);
  clearTimeout(choiceTimer);
  choiceTimer = setTimeout(() => {
    if (page?.lastOfAll) {
      view = buildView(page, plant);
      showFrame(page.lastOfAll);
    } else {
      stream.open(plant?.name);
    }
  }, CHOICE_MILLISECONDS);
}

/** @param {Frame} frame */
function showOverview(frame) {
  const newest = frame.points.at(-1);
  page?.tiles?.show(frame, frame.faults.filter((fault) => fault.state === "active"));
  if (page && newest) {
    const { setup } = page.live;
    page.tiles?.showTotal(newest[columnOf(setup, "meanCost")], newest[columnOf(setup, "predictedCost")]);
  }
}

/** @param {Frame} whole */
function showFrame(whole) {
  if (view) {
    const frame = dataFor(whole, view.live.setup);
    const oldest = (frame.points.at(-1)?.[0] ?? -Infinity) - view.live.windowSeconds;
    const haveFaultsChanged = JSON.stringify(frame.faults) !== JSON.stringify(view.frame.faults);
    const isNews = frame.points.length > 0 || haveFaultsChanged || !view.frame.beams;
    view.frame = { ...frame, points: [...view.frame.points.filter((point) => point[0] >= oldest), ...frame.points] };
    view.showSettings(frame);
    view.showPlant?.(frame);
    if (isNews) {
      drawSoon();
    }
  }
}

/** A busy or hidden page skips frames. */
async function drawSoon() {
  isDrawDue = true;
  if (isDrawing) {
    return;
  }

  isDrawing = true;
  try {
    while (isDrawDue) {
      await nextPaint();
      isDrawDue = false;
      await draw();
    }
  } finally {
    isDrawing = false;
  }
}

function nextPaint() {
  return new Promise(requestAnimationFrame);
}

async function draw() {
  if (!view) {
    return;
  }

  const { live: { setup, windowSeconds }, charts, frame } = view;
  const newest = frame.points.at(-1);
  const seconds = newest ? newest[0] + setup.slotSeconds : 0;
  const end = Math.max(seconds, windowSeconds);
  drawDiagram(byId("diagram"), setup.userCount, frame.faults);
  frame.cellSnapshots.forEach((snapshot) => page?.map?.show(snapshot));

  /** @param {string} name */
  const latest = (name) => newest?.[columnOf(setup, name)];
  const length = setup.slots === null ? "" : ` of ${time(setup.slots * setup.slotSeconds)}`;
  showTile("time", time(seconds), `${Math.round(seconds / setup.slotSeconds).toLocaleString("en")} slots`, length);
  const predicted = latest("unstable") ? "unstable under these faults" : `${figure(latest("predictedCost"))} predicted`;
  showTile("cost", figure(latest("meanCost")), predicted);
  setText(byId("loss-window"), `Lost in the last ${setup.meanSlots} slots`);
  byId("losses").replaceChildren(
    lossLine(latest("downlinkLoss"), "of inputs (downlink)"), lossLine(latest("uplinkLoss"), "of reports (uplink)"));

  // Drawing all the charts at once takes long enough to make the plant's motion stutter.
  const steps = charts.drawInSteps(frame, [end - windowSeconds, end]);
  while (!steps.next().done) {
    if (setup.drawing) {
      await nextPaint();
    }
  }
}

/**
 * @param {number | null | undefined} share
 * @param {string} what
 */
const lossLine = (share, what) => html("div", {},
  html("strong", {}, typeof share === "number" ? `${Math.round(100 * share)} %` : "–"), " ",
  html("span", { class: "note" }, what));

/** @param {RunStatus} status */
function showStatus({ timing, designs, restarts, warnings, requirements }) {
  const slowest = timing.loopMicroseconds.p99;
  const timingNote = slowest === null ? "no timing data" : `99 % done in ${time(slowest / 1e6)}`;
  const restartNote = `${restarts} restart${restarts === 1 ? "" : "s"} of actors`;
  showTile("overruns", timing.overruns.toLocaleString("en"), timingNote);
  showTile("designs", designs.applied.toLocaleString("en"), restartNote);
  showRequirements(requirements);
  byId("warnings").replaceChildren(...warnings.map((warning) => html("li", {}, warning)));
}

/**
 * @param {string} id
 * @param {string} value
 * @param {string} note
 */
const showTile = (id, value, note, suffix = "") =>
  byId(id).replaceChildren(html("strong", {}, value), suffix, html("div", { class: "note" }, note));

/** @param {string} state */
function showState(state) {
  setText(byId("state"), state);
  byId("state").dataset.state = state;
  setText(byId("pause"), state === "paused" ? "Resume" : "Pause");
  for (const controls of document.querySelectorAll("fieldset")) {
    controls.disabled = state !== "running" && state !== "paused";
  }
}

/** @param {string} text */
function showBanner(text, isBad = false) {
  setText(byId("banner"), text.trim());
  byId("banner").className = isBad ? "banner bad" : "banner";
}
