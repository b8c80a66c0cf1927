/** The faults as named bars above the charts. The lane repeats over each column of charts, to line up with it. */
import { html, time } from "jcc/dom.js";
import { MARGIN } from "jcc/layout.js";

/** @typedef {{ fault: FaultWindow, barLeft: number, barWidth: number, nameLeft: number, nameWidth: number }} Place */

const MOST_COLUMNS = 3;
const MOST_FAULTS = 200;
const THINNEST_BAR = 3;
const GAP = 8;

const textMeasurer = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));

export class FaultLane {
  #tracks = Array.from({ length: MOST_COLUMNS }, (_, column) =>
    html("div", column === 0 ? { class: "track" } : { "class": "track", "aria-hidden": "true", "tabindex": "-1" }));

  #redraw = () => {};

  #listening = new AbortController();

  element = html("section", { id: "fault-lane", class: "card", style: `--left: ${MARGIN.left}px` },
    html("h2", {}, "Faults"), ...this.#tracks);

  constructor() {
    addEventListener("resize", () => {
      this.#tracks[0].style.minHeight = "";
      this.#redraw();
    }, { signal: this.#listening.signal });
  }

  dispose() {
    this.#listening.abort();
  }

  /**
   * @param {FaultWindow[]} faults Those within the range.
   * @param {[number, number]} range
   */
  draw(faults, range) {
    this.#redraw = () => this.draw(faults, range);
    const first = this.#tracks[0];
    const width = first.offsetWidth - MARGIN.right;
    const { fontSize, fontFamily } = getComputedStyle(first);
    textMeasurer.font = `${fontSize} ${fontFamily}`;

    const shown = faults.toSorted((a, b) => a.from - b.from).slice(0, MOST_FAULTS);
    const rows = rowsOf(shown.map((fault) => placeOf(fault, range, width)));
    const content = html("div", {}, ...rows.map((row) => html("div", { class: "row" }, ...row.map(entry))));
    if (faults.length === 0 || shown.length < faults.length) {
      const note = faults.length === 0 ? "None in this time range." : `The first ${shown.length} of ${faults.length}.`;
      content.append(html("p", { class: "note" }, note));
    }

    if (!first.firstChild?.isEqualNode(content)) {
      this.#tracks.forEach((track) => track.replaceChildren(content.cloneNode(true)));

      // The lane does not shrink, or the charts would jump each time that a fault scrolls out.
      first.style.minHeight = `${first.offsetHeight}px`;
    }
  }
}

/**
 * A fault with no name goes by its kind and its number, as in the report's tables.
 * @param {FaultWindow} fault
 */
function nameOf({ id, label, kind, target }) {
  const place = target ? `: ${target}` : "";
  return label === kind ? `${kind} ${id}${place}` : label;
}

/**
 * A name starts where its bar does, or further left if it would pass the edge. One that is wider than the lane wraps.
 * @param {FaultWindow} fault
 * @param {[number, number]} range
 * @param {number} width In pixels, as is the result.
 * @returns {Place}
 */
function placeOf(fault, [from, until], width) {
  /** @param {number} seconds */
  const pixel = (seconds) => Math.round(width * Math.min(1, Math.max(0, (seconds - from) / (until - from))));
  const barLeft = Math.min(pixel(fault.from), width - THINNEST_BAR);
  const barWidth = Math.max(THINNEST_BAR, pixel(fault.until ?? until) - barLeft);
  const nameWidth = Math.min(width, Math.ceil(textMeasurer.measureText(nameOf(fault)).width) + 1);
  return { fault, barLeft, barWidth, nameLeft: Math.min(barLeft, width - nameWidth), nameWidth };
}

/**
 * Puts each fault in the first row where neither its bar nor its name touches another.
 * @param {Place[]} places In the order of their starts.
 */
function rowsOf(places) {
  /** @param {Place} place */
  const endOf = (place) => Math.max(place.barLeft + place.barWidth, place.nameLeft + place.nameWidth);
  /** @type {Place[][]} */
  const rows = [];
  for (const place of places) {
    const free = rows.find((row) => endOf(row[row.length - 1]) + GAP <= place.nameLeft);
    if (free) {
      free.push(place);
    } else {
      rows.push([place]);
    }
  }

  return rows;
}

/** @param {Place} place */
function entry({ fault, barLeft, barWidth, nameLeft, nameWidth }) {
  const end = fault.until === null ? "with no end" : `for ${time(fault.until - fault.from)}`;
  const title = `${nameOf(fault)}, at ${time(fault.from)} ${end}: ${fault.detail}`;
  return html("div", { class: `entry ${fault.state}`, title, style: `margin-left: ${nameLeft}px` },
    html("div", { class: "name", style: `width: ${nameWidth}px` }, nameOf(fault)),
    html("div", { class: "bar", style: `margin-left: ${barLeft - nameLeft}px; width: ${barWidth}px` }));
}
