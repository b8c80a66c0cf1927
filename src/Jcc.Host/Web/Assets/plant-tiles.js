/** The overview of a list of plants. Its tiles are radio buttons, so Tab reaches it once and the arrows choose. */
import { isCalled } from "jcc/chosen-plant.js";
import { figure, html, setText } from "jcc/dom.js";

/** @typedef {{ level: "bad" | "warn" | "", text: string }} Mark */

/** With more plants than this, the tiles can be filtered. */
const FEW = 12;

/** Each has a sign and a word, so that colour is not needed. */
const MARKS = /** @type {const} */ ({
  diverged: { level: "bad", text: "✕ diverged" },
  unheld: { level: "bad", text: "✕ not stabilised" },
  unstable: { level: "bad", text: "✕ unstable" },
  fault: { level: "warn", text: "▲ fault" },
  none: { level: "", text: "" },
});

export class PlantTiles {
  #plants;
  #tiles;
  #total;
  #tally = html("span", { class: "tally" });
  #search = html("input", { "type": "search", "placeholder": "Find a plant", "aria-label": "Find a plant" });
  #onlyMarked = html("input", { type: "checkbox" });
  #noneFound = html("p", { class: "note", hidden: "" }, "No plant matches.");
  /** @type {PlantFigures[]} */
  #figures = [];

  /**
   * @param {PlantSetup[]} plants
   * @param {string} period What the figures are means of, such as "the whole run".
   * @param {(plant: PlantSetup | undefined) => void} choose Gets undefined for all plants.
   */
  constructor(plants, period, choose) {
    this.#plants = plants;
    this.#tiles = plants.map((plant) => tile(plant.name, () => choose(plant)));
    this.#total = tile("All plants", () => choose(undefined));
    this.#total.radio.checked = true;
    this.#total.element.classList.add("total");
    this.#search.oninput = () => this.#filter();
    this.#onlyMarked.onchange = () => this.#filter();

    const onlyMarked = html("label", {}, this.#onlyMarked, "Only with problems");
    const filters = html("div", { class: "filters" }, this.#search, onlyMarked);
    const note = `Means of ${period}. Cost: measured / predicted. Lost: inputs / reports. `
      + "Choose a plant to see its charts.";
    this.element = html("section", { id: "plants", class: "card" },
      html("div", { class: "heading" }, html("h2", {}, "Plants"), this.#tally, plants.length > FEW ? filters : ""),
      html("p", { class: "note" }, note),
      html("div", { "role": "radiogroup", "aria-label": "Plant to show" },
        this.#total.element, html("div", { class: "grid" }, ...this.#tiles.map(({ element }) => element))),
      this.#noneFound);
  }

  /**
   * @param {number | null | undefined} measured
   * @param {number | null | undefined} predicted
   */
  showTotal(measured, predicted) {
    const prediction = typeof predicted === "number" ? `${figure(predicted)} predicted` : "no prediction";
    setText(this.#total.cost, `weighted total cost: ${figure(measured)} measured, ${prediction}`);
  }

  /**
   * @param {ChartData} data
   * @param {FaultWindow[]} faults Those that put a mark on the plants that they reach.
   */
  show({ overview = [], unheldPlants = [], divergedPlant }, faults) {
    this.#figures = overview.length > 0 ? overview : this.#figures;
    const reaching = faults.filter((fault) => fault.reachesPlant);
    const marks = this.#plants.map((plant, i) => {
      const acting = reaching.filter((fault) => isCalled(plant, fault.plant));
      const mark = markOf({
        diverged: plant.name === divergedPlant,
        unheld: unheldPlants.includes(plant.name),
        unstable: this.#figures[i]?.isUnstable,
        fault: acting.length > 0,
      });
      fill(this.#tiles[i], this.#figures[i], mark);
      this.#tiles[i].element.title = [`${plant.name}, weight ${plant.weight}`, ...acting.map((each) => each.detail)]
        .join("\n");
      return mark;
    });

    const counts = Object.values(MARKS)
      .filter((mark) => mark.level && marks.includes(mark))
      .map((mark) => `${mark.text}: ${marks.filter((each) => each === mark).length}`);
    setText(this.#tally, [`${marks.length} in all`, ...counts].join(" · "));
    this.#filter();
  }

  #filter() {
    const sought = this.#search.value.trim().toLowerCase();
    for (const [i, { element, radio }] of this.#tiles.entries()) {
      const isFound = this.#plants[i].name.toLowerCase().includes(sought)
        && (!this.#onlyMarked.checked || Boolean(element.dataset.level));

      // The chosen tile stays, because the keyboard enters the group there.
      element.hidden = !isFound && !radio.checked;
    }

    this.#noneFound.hidden = this.#tiles.some(({ element }) => !element.hidden);
  }
}

/**
 * The worst that applies.
 * @param {Record<"diverged" | "unheld" | "unstable" | "fault", boolean | undefined>} conditions From the worst down.
 * @returns {Mark}
 */
function markOf(conditions) {
  const worst = Object.entries(conditions).find(([, applies]) => applies)?.[0] ?? "none";
  return MARKS[/** @type {keyof typeof MARKS} */ (worst)];
}

/**
 * @param {string} name
 * @param {() => void} choose
 */
function tile(name, choose) {
  const radio = html("input", { type: "radio", name: "shown-plant" });
  const mark = html("span", { class: "mark" });
  const cost = html("span");
  const lost = html("span", { class: "note" });
  const head = html("span", { class: "head" }, html("strong", {}, name), " ", mark);
  radio.onchange = choose;
  return { element: html("label", { class: "tile" }, radio, head, " ", cost, " ", lost), radio, mark, cost, lost };
}

/** @param {number | null | undefined} share */
const percent = (share) => (typeof share === "number" ? `${Number((100 * share).toPrecision(2))}` : "–");

/**
 * @param {ReturnType<typeof tile>} parts
 * @param {PlantFigures | undefined} figures
 * @param {Mark} condition
 */
function fill({ element, mark, cost, lost }, figures, condition) {
  element.dataset.level = condition.level;
  setText(mark, condition.text);
  setText(cost, `${figure(figures?.cost)} / ${figure(figures?.predictedCost)}`);
  setText(lost, `lost ${percent(figures?.downlinkLoss)} / ${percent(figures?.uplinkLoss)} %`);
}
