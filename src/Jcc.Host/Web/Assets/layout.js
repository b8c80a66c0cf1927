/** A chart's axes, legend and margins. */
import { logarithmicAxis, logarithmicRange } from "jcc/axes.js";
import { colour } from "jcc/theme.js";
import { plain } from "jcc/traces.js";

/** @import { Chart, Curve } from "jcc/curves.js" */

/** In pixels. All charts and the fault lane have the same, so that their times line up. */
export const MARGIN = { left: 62, right: 10 };

/**
 * @typedef {object} View
 * @property {[number, number]} times
 * @property {[number, number]} [values] Where the reader has zoomed to. Without it, the axis fits the curves.
 * @property {boolean} isZoomable
 * @property {boolean} hasTimeLabels Of charts that are stacked, only the last has them.
 */

/**
 * @param {Chart} chart
 * @param {Curve[]} curves
 * @param {View} view
 * @returns {Partial<Plotly.Layout>}
 */
export function layoutOf(chart, curves, view) {
  const axis = { gridcolor: colour("grid"), zerolinecolor: colour("border"), fixedrange: !view.isZoomable };
  const timeTitle = { text: view.hasTimeLabels ? "Time (s)" : "", standoff: 4 };
  const angleTitle = { text: "Angle from broadside (degrees)", standoff: 4 };
  const xaxis = chart.isOverAngle
    ? { ...axis, title: angleTitle, range: [-90, 90], dtick: 30, uirevision: "kept" }
    : { ...axis, title: timeTitle, range: [...view.times], showticklabels: view.hasTimeLabels };
  const scale = chart.isLogarithmic
    ? logarithmicAxis(view.values ?? logarithmicRange(curves))
    : { range: view.values && [...view.values], autorange: !view.values };
  return {
    margin: { l: MARGIN.left, r: MARGIN.right, t: 24, b: view.hasTimeLabels ? 36 : 6 },
    font: { family: getComputedStyle(document.body).fontFamily, size: 11, color: colour("muted") },
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
    showlegend: true,
    legend: {
      orientation: "h",
      x: 0,
      y: 1,
      yanchor: "bottom",
      tracegroupgap: 0,
      traceorder: "normal",
      uirevision: "kept",
    },
    xaxis,
    yaxis: {
      ...axis,
      title: { text: plain(chart.axis), standoff: 4 },
      automargin: true,
      exponentformat: "power",
      minexponent: 4,
      rangemode: chart.isNeverNegative ? "nonnegative" : "normal",
      ...scale,
    },
    yaxis2: { overlaying: "y", range: [0, 1], visible: false, fixedrange: true },
  };
}
