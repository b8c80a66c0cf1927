/** What each chart shows. */
import { showsAll } from "jcc/chosen-plant.js";
import { colour, seriesColour } from "jcc/theme.js";
import { dbm, decibels } from "jcc/units.js";

/**
 * @typedef {object} Curve
 * @property {string} name
 * @property {(number | null)[]} y
 * @property {string} colour
 * @property {"dot" | "dash"} [dash]
 * @property {string} [group] Curves of one group share the first one's entry in the legend.
 * @property {boolean} [isFaint]
 * @property {boolean} [isStepped]
 */

/**
 * @typedef {object} Chart
 * @property {string} id
 * @property {string} axis
 * @property {boolean} [isLogarithmic]
 * @property {boolean} [isNeverNegative]
 * @property {boolean} [isOverAngle]
 * @property {string} [whenEmpty]
 * @property {Flag[]} [flags]
 * @property {(column: Column, data: ChartData) => Curve[]} curves
 */

/** @typedef {(name: string) => (number | null)[]} Column Gives the values of a series. */
/** @typedef {{ name: string, series: string, symbol: string, level: "warn" | "bad" }} Flag A condition to mark. */
/** @typedef {{ title: string, note: string, charts: Chart[] }} Card */

const BEAM_RANGE_DB = 35;

/** Solving for an equilibrium leaves values below this where it means zero. */
const ROUNDING_ERROR = 1e-12;

/** The look of a target, a budget or a setpoint. */
const LIMIT = /** @type {const} */ ({ dash: "dash", isStepped: true });

/**
 * @param {number} shown
 * @param {number} all
 */
const firstOf = (shown, all) => (shown < all ? ` The first ${shown} of ${all}.` : "");

/**
 * One chart for each unit, since an axis in two units means nothing.
 * @param {"State" | "Output"} what
 * @param {Label[]} labels
 * @param {(index: number, column: Column) => Omit<Curve, "colour">[]} curvesOf They share a colour and a legend entry.
 * @returns {Chart[]}
 */
function chartsByUnit(what, labels, curvesOf) {
  const units = [...new Set(labels.map((label) => label.unit))];
  return units.map((unit, place) => ({
    id: what.toLowerCase() + (place === 0 ? "" : `-${place + 1}`),
    axis: unit || (units.length === 1 ? `${what} (plant's units)` : "No unit"),
    curves: (column) =>
      [...labels.keys()].filter((i) => labels[i].unit === unit).flatMap((i, k) =>
        curvesOf(i, column).map((curve) => ({ ...curve, colour: seriesColour(k), group: `${i}` }))),
  }));
}

/**
 * A setpoint that stays at zero gets no curve, since the axis has a line there.
 * @param {string} name
 * @param {(number | null)[]} y
 */
const setpointCurves = (name, y) =>
  (y.some((value) => Math.abs(value ?? 0) > ROUNDING_ERROR) ? [{ name: `${name}, setpoint`, y, ...LIMIT }] : []);

/**
 * @param {Setup} setup
 * @returns {Card}
 */
const stateCard = ({ states, stateCount }) => ({
  title: "Plant state",
  note: `Dotted: the filter's estimate. Dashed: a setpoint.${firstOf(states.length, stateCount)}`,
  charts: chartsByUnit("State", states, (i, column) => [
    { name: states[i].name, y: column(`state${i}`) },
    { name: `${states[i].name}, estimate`, y: column(`estimate${i}`), dash: "dot" },
    ...setpointCurves(states[i].name, column(`setpoint${i}`)),
  ]),
});

/**
 * @param {Setup} setup
 * @returns {Card}
 */
const outputCard = ({ outputs, outputCount }) => ({
  title: "Measured outputs",
  note: `What the sensors read, with their noise. Dashed: a setpoint.${firstOf(outputs.length, outputCount)}`,
  charts: chartsByUnit("Output", outputs, (i, column) => [
    { name: outputs[i].name, y: column(`output${i}`) },
    ...setpointCurves(outputs[i].name, column(`outputSetpoint${i}`)),
  ]),
});

/** @param {number | null} share */
const percent = (share) => share && 100 * share;

/**
 * @param {Setup} setup
 * @returns {Card}
 */
const lossCard = (setup) => ({
  title: showsAll(setup) ? "Lost packets of all plants" : "Lost packets",
  note: `The share of packets lost in the last ${setup.meanSlots} slots, through a low SINR or a fault.`,
  charts: [{
    id: "loss",
    axis: "Lost (%)",
    isNeverNegative: true,
    curves: (column) => [
      { name: "Inputs (downlink)", y: column("downlinkLoss").map(percent), colour: seriesColour(0) },
      { name: "Reports (uplink)", y: column("uplinkLoss").map(percent), colour: seriesColour(3) },
    ],
  }],
});

/**
 * @param {string} id
 * @param {boolean} isDbm
 * @param {Chart["curves"]} linearCurves
 * @returns {Chart}
 */
const powerChart = (id, isDbm, linearCurves) => ({
  id,
  axis: isDbm ? "Power (dBm)" : "Power",
  isLogarithmic: !isDbm,
  curves: (column, data) =>
    linearCurves(column, data).map((curve) => (isDbm ? { ...curve, y: curve.y.map(dbm) } : curve)),
});

/**
 * @param {Setup} setup
 * @returns {Card}
 */
const uplinkCard = (setup) => ({
  title: "Plant's power",
  note: "The power that the plant really transmits on the uplink. Dashed: the budget.",
  charts: [powerChart("uplink", setup.isDbm.plant, (column) => [
    { name: "Transmitted", y: column("uplinkPower"), colour: seriesColour(0), group: "sent" },
    { name: "Budget", y: column("uplinkBudget"), colour: colour("text"), group: "sent", ...LIMIT },
  ])],
});

/**
 * @param {Setup} setup
 * @returns {Card[]}
 */
export const cardsOf = (setup) => [
  ...(showsAll(setup) ? [] : [stateCard(setup)]),
  ...(setup.outputs.length > 0 ? [outputCard(setup)] : []),
  {
    title: showsAll(setup) ? "Weighted total cost" : "Control cost",
    note: `A mean over ${setup.meanSlots} slots, beside the prediction under the present loss and delay.`,
    charts: [{
      id: "cost",
      axis: "Cost (per slot)",
      isLogarithmic: true,
      flags: [{ name: "Unstable", series: "unstable", symbol: "x", level: "bad" }],
      curves: (column) => [
        { name: "Each slot", y: column("cost"), colour: seriesColour(0), isFaint: true },
        { name: "Measured", y: column("meanCost"), colour: seriesColour(0) },
        { name: "Predicted", y: column("predictedCost"), colour: colour("text"), dash: "dash" },
      ],
    }],
  },
  ...(setup.isDigital || setup.plants.length > 0 ? [lossCard(setup)] : []),
  {
    title: "Users' SINR",
    note: `Dashed: the target.${firstOf(setup.usersDrawn, setup.userCount)}`,
    charts: [{
      id: "sinr",
      axis: "SINR (dB)",
      whenEmpty: setup.userCount === 0 ? "This scenario has no users" : undefined,
      flags: [
        { name: "Dropped", series: "dropped", symbol: "x", level: "warn" },
        { name: "Lowered", series: "lowered", symbol: "triangle-down", level: "warn" },
      ],
      curves: (column) =>
        [...Array(setup.usersDrawn).keys()].flatMap((k) => {
          const style = { colour: seriesColour(k + 1), group: `${k}` };
          return [
            { name: `User ${k + 1}`, y: column(`sinr${k}`).map(decibels), ...style },
            { name: `User ${k + 1}, target`, y: column(`targetDb${k}`), ...LIMIT, ...style },
          ];
        }),
    }],
  },
  {
    title: "Base station's power",
    note: "The designed powers, and the total that is really transmitted. Dashed: the budget.",
    charts: [powerChart("power", setup.isDbm.baseStation, (column) => [
      { name: "Users", y: column("usersPower"), colour: seriesColour(1) },
      { name: setup.plants.length > 0 ? "All plants" : "Plant", y: column("plantPower"), colour: seriesColour(0) },
      { name: "Transmitted", y: column("power"), colour: colour("muted"), group: "sent" },
      { name: "Budget", y: column("budget"), colour: colour("text"), group: "sent", ...LIMIT },
    ])],
  },
  {
    title: "Beam pattern",
    note: `The newest design, on a half-wavelength linear array${setup.cell ? " of cross-polarised pairs" : ""}.`,
    charts: [{
      id: "beams",
      axis: setup.isDbm.baseStation ? "Power (dBm)" : "Power (dB)",
      isOverAngle: true,
      curves: (_, { beams }) => {
        const patterns = beams ? [beams.plant, ...beams.users] : [];
        const floor = Math.max(...patterns.flat()) * 10 ** (-BEAM_RANGE_DB / 10);
        const first = showsAll(setup) ? "All plants" : "Plant";
        return patterns.map((pattern, k) => ({
          name: k === 0 ? first : `User ${k}`,
          y: pattern.map((power) => Math.max(power, floor)).map(setup.isDbm.baseStation ? dbm : decibels),
          colour: seriesColour(k),
        }));
      },
    }],
  },
  ...(showsAll(setup) ? [] : [uplinkCard(setup)]),
  {
    title: "Slot lateness",
    note: "How long after its scheduled time each slot starts and ends.",
    charts: [{
      id: "lateness",
      axis: "Wall time (µs)",
      isLogarithmic: true,
      whenEmpty: "Lateness is not measured at --speed max",
      curves: (column) => [
        { name: "End", y: column("loopTime"), colour: seriesColour(3) },
        { name: "Start", y: column("lateness"), colour: seriesColour(2) },
      ],
    }],
  },
];
