/** Light and dark. The page follows the system until the button is used. */
import { byId } from "jcc/dom.js";

const root = document.documentElement;
const system = matchMedia("(prefers-color-scheme: dark)");

/** @param {string} name A variable of the style sheet. */
export const colour = (name) => getComputedStyle(root).getPropertyValue(`--${name}`).trim();

/** @param {number} index */
export const seriesColour = (index) => colour(`series-${index % 8}`);

/** @param {() => void} redraw */
export function followTheme(redraw) {
  /** @param {boolean} isDark */
  const use = (isDark) => {
    root.dataset.theme = isDark ? "dark" : "light";
    byId("theme").textContent = isDark ? "Light" : "Dark";
    redraw();
  };
  byId("theme").addEventListener("click", () => use(root.dataset.theme !== "dark"));
  system.addEventListener("change", () => use(system.matches));
  use(system.matches);
}
