/** Draws the charts with Plotly, under the fault lane and on one time axis. */
import { columnOf } from "jcc/chosen-plant.js";
import { cardsOf } from "jcc/curves.js";
import { html } from "jcc/dom.js";
import { FaultLane } from "jcc/fault-lane.js";
import { layoutOf } from "jcc/layout.js";
import { band, flagRow, marks, trace } from "jcc/traces.js";

/** @import { Card, Chart } from "jcc/curves.js" */
/** @typedef {{ chart: Chart, plot: HTMLElement, isLast: boolean, zoom?: [number, number] }} Panel */

const MOST_BANDS = 60;
const ANGLES = Array.from({ length: 181 }, (_, i) => i - 90);

export class Charts {
  #setup;
  #isZoomable;
  #lane = new FaultLane();
  /** @type {Panel[]} */
  #panels = [];
  /** @type {[number, number] | undefined} */
  #zoom;
  /** @type {(() => void) | undefined} */
  #redraw;

  /**
   * @param {HTMLElement} container
   * @param {Setup} setup
   * @param {boolean} isZoomable
   */
  constructor(container, setup, isZoomable) {
    this.#setup = setup;
    this.#isZoomable = isZoomable;
    container.replaceChildren(this.#lane.element, ...cardsOf(setup).map((card) => this.#build(card)));
  }

  /**
   * @param {ChartData} data
   * @param {[number, number]} whole The time axis, unless the reader has zoomed in.
   */
  draw(data, whole) {
    Array.from(this.drawInSteps(data, whole));
  }

  /**
   * Draws one chart in each step, so that the caller can let the browser paint in between.
   * @param {ChartData} data
   * @param {[number, number]} whole
   */
  *drawInSteps(data, whole) {
    const isFirst = !this.#redraw;
    this.#redraw = () => this.draw(data, whole);
    const range = this.#zoom ?? whole;
    const faults = data.faults.filter((fault) => fault.from < range[1] && (fault.until ?? Infinity) > range[0]);
    this.#lane.draw(faults, range);

    const begun = faults.filter((fault) => fault.state !== "scheduled").slice(-MOST_BANDS);
    const shown = { ...data, points: this.#zoom ? within(data.points, range) : data.points, faults: begun };
    for (const panel of this.#panels) {
      this.#drawPanel(panel, shown, range);
      if (isFirst && this.#isZoomable) {
        this.#followZoom(panel);
      }

      yield;
    }
  }

  /** Lets go of the window's events, before other charts take this container. */
  dispose() {
    this.#panels.splice(0).forEach(({ plot }) => Plotly.purge(plot));
    this.#lane.dispose();
  }

  /** @param {Card} card */
  #build({ title, note, charts }) {
    const panels = charts.map((chart, i) => {
      const description = `${title}: ${chart.axis}. ${note}`;
      const plot = html("div", { id: `chart-${chart.id}`, class: "plot", role: "img", "aria-label": description });
      return { chart, plot, isLast: i === charts.length - 1 };
    });
    this.#panels.push(...panels);
    return html("section", { class: charts.length > 1 ? "card stack" : "card", style: `--count: ${charts.length}` },
      html("h2", {}, title), html("p", { class: "note" }, note), ...panels.map(({ plot }) => plot));
  }

  /**
   * @param {Panel} panel
   * @param {ChartData} data
   * @param {[number, number]} range
   */
  #drawPanel({ chart, plot, isLast, zoom }, data, range) {
    const times = data.points.map((point) => point[0]);
    /** @param {string} name */
    const column = (name) => {
      const index = columnOf(this.#setup, name);
      return data.points.map((point) => point[index]);
    };
    const curves = chart.curves(column, data);
    const traces = curves.map((curve, i) => trace(curve, chart.isOverAngle ? ANGLES : times, curves[i - 1]));
    const view = { times: range, values: zoom, isZoomable: this.#isZoomable, hasTimeLabels: isLast };
    const layout = layoutOf(chart, curves, view);
    if (!chart.isOverAngle) {
      layout.shapes = data.faults.map((fault) => band(fault, times.at(-1) ?? 0));
    }

    if (!chart.isOverAngle && isLast) {
      traces.push(marks("Restart", "diamond", times, column("restart")));
      traces.push(marks("Overrun", "triangle-up", times, column("overrun")));
    }

    for (const flag of chart.flags ?? []) {
      traces.push(flagRow(flag, times, column(flag.series), range));
    }

    if (chart.whenEmpty && curves.every((curve) => curve.y.every((value) => value === null))) {
      const centre = /** @type {const} */ ({ xref: "paper", yref: "paper", x: 0.5, y: 0.5 });
      layout.annotations = [{ text: chart.whenEmpty, ...centre, showarrow: false }];
    }

    const doubleClick = chart.isOverAngle ? "reset" : false;
    Plotly.react(plot, traces, layout, { displayModeBar: false, responsive: true, showTips: false, doubleClick });
  }

  /**
   * A zoom in time moves all charts and the lane together.
   * @param {Panel} panel
   */
  #followZoom(panel) {
    const plot = /** @type {Plotly.PlotlyHTMLElement} */ (panel.plot);
    plot.on("plotly_relayout", (/** @type {Record<string, any>} */ change) => {
      /** @type {(axis: string) => [number, number] | undefined} */
      const rangeOf = (axis) =>
        `${axis}.range[0]` in change ? [change[`${axis}.range[0]`], change[`${axis}.range[1]`]] : undefined;
      const times = panel.chart.isOverAngle ? undefined : rangeOf("xaxis");
      const values = rangeOf("yaxis");
      if (times || values) {
        this.#zoom = times ?? this.#zoom;
        panel.zoom = values ?? panel.zoom;
        this.#redraw?.();
      }
    });
    plot.on("plotly_doubleclick", () => {
      this.#zoom = undefined;
      this.#panels.forEach((each) => delete each.zoom);

      // Plotly has more to do with the click, on the chart as it is.
      requestAnimationFrame(() => this.#redraw?.());
    });
  }
}

/**
 * Leaves out what a zoom hides, so that the values' axes fit the rest. One more point on each side reaches the edge.
 * @param {Point[]} points
 * @param {[number, number]} range
 */
const within = (points, [from, until]) =>
  points.filter((point, i) => (points[i + 1] ?? point)[0] >= from && (points[i - 1] ?? point)[0] <= until);
