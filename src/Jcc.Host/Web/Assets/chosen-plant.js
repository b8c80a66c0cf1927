/** Makes one plant of a list look like a scenario's only plant, so that the same charts and controls serve it. */
import { byId, setText } from "jcc/dom.js";

/**
 * Whether a name stands for this plant.
 * @param {PlantSetup} plant
 * @param {string | null} name Null means all plants.
 */
export const isCalled = (plant, name) => name === null || name === plant.name || name === plant.group;

/**
 * Whether the page shows a list of plants as a whole.
 * @param {Setup} setup
 */
export const showsAll = ({ plants, chosen }) => plants.length > 0 && !chosen;

/**
 * Where a series is in a point, whose first entry is the time.
 * @param {Setup} setup
 * @param {string} name
 */
export const columnOf = ({ series }, name) => series.indexOf(name) + 1;

/**
 * What the keys of the shown plant's settings begin with.
 * @param {Setup} setup
 * @returns {"plant" | `plants.${string}`}
 */
export const keyOf = ({ chosen }) => (chosen ? `plants.${chosen.name}` : "plant");

/**
 * The plant's series come first, so they hide the totals that have the same names.
 * @param {Setup} setup
 * @param {PlantSetup | undefined} chosen
 * @returns {Setup}
 */
export const setupFor = (setup, chosen) =>
  (chosen ? { ...setup, ...chosen, series: [...chosen.series, ...setup.series], chosen } : setup);

/**
 * @template {ChartData} Data
 * @param {Data} data
 * @param {Setup} setup From `setupFor`.
 * @returns {Data}
 */
export function dataFor(data, { chosen }) {
  const own = data.plants?.find((plant) => plant.name === chosen?.name);
  if (!chosen || !own) {
    return data;
  }

  return {
    ...data,
    points: own.points.map((point, i) => [...point, ...data.points[i].slice(1)]),
    poses: own.poses,
    faults: data.faults.filter((fault) => isCalled(chosen, fault.plant)),
    beams: data.beams && { ...data.beams, plant: own.beam },
  };
}

/**
 * Says above the charts whose they are.
 * @param {Setup} setup
 */
export function showHeading({ plants, chosen }) {
  byId("shown").hidden = plants.length === 0;
  setText(byId("shown"), chosen?.name ?? "All plants");
}
