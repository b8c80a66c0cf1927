/** The controls for the users' target and the power budgets. */
import { request } from "jcc/api.js";
import { byId, html, listOf, setText } from "jcc/dom.js";
import { settingsOf } from "jcc/setting-kinds.js";

/** @import { Setting } from "jcc/setting-kinds.js" */

const FALLBACKS = {
  none: "",
  droppedUsers: "Not all targets can be met, and control comes first.",
  loweredTargets: "The targets cannot be met. Control comes first, so the design has lowered them.",
  unstable: "The design cannot keep the plant stable, even with no power for the users.",
};

const MOST_NAMED = 10;

/** Changes go out one after another, so that each of several quick clicks counts. */
let queue = Promise.resolve();

/**
 * @param {LiveSetup} live
 * @returns {(frame: Frame) => void} Shows the values in force, whoever has set them.
 */
export function buildSettings({ setup, refusals }) {
  const controls = settingsOf(setup).map((setting) =>
    control(setting, refusals[setting.key.startsWith("plants.") ? "plant.power" : setting.key] ?? null));
  byId("setting-forms").replaceChildren(...controls.map(({ form }) => form));
  return ({ settings, fallback = "none", droppedUsers = [], unheldPlants = [] }) => {
    controls.forEach(({ show }) => show(settings));
    const names = listOf(droppedUsers.map((number) => `user ${number}`), MOST_NAMED);
    const unheld = listOf(unheldPlants, MOST_NAMED);
    const shortage = unheld ? `The design cannot keep ${unheld} stable.` : FALLBACKS[fallback];
    setText(byId("fallback"), shortage + (names && ` The design has dropped ${names}.`));
  };
}

/**
 * @param {Setting} setting
 * @param {string | null} refusal Why it cannot change in this scenario.
 */
export function control(setting, refusal) {
  const { key, label, steps } = setting;

  // A plant's name may have spaces, which would split a reference to an id.
  const id = key.replace(/\s/g, "_");
  const input = html("input", { id, "name": key, "autocomplete": "off", "aria-describedby": `${id}-remark` });
  const inForce = html("span", { class: "in-force" });
  const remark = html("p", { id: `${id}-remark`, class: refusal ? "note" : "problem", role: "alert" }, refusal ?? "");
  const [down, up] = steps.map((step) => html("button", { "type": "button", "aria-label": `${label}: ${step}` }, step));
  const set = html("button", { "aria-label": `${label}: set` }, "Set");
  const form = html("form", { class: "setting" },
    html("label", { for: id }, label), inForce, down, input, up, set, remark);
  for (const part of [down, input, up, set]) {
    part.disabled = refusal !== null;
  }

  /** @param {() => ReturnType<typeof request>} send */
  function change(send) {
    queue = queue.then(async () => {
      const { result, problem } = await send();
      setText(remark, problem?.detail ?? "");
      input.ariaInvalid = String(Boolean(problem));
      if (result) {
        form.reset();
        show(result);
      }
    });
  }

  /** @param {string} text */
  function enter(text) {
    const value = setting.read(text);
    change(() => request("PATCH", "settings", { [key]: value }));
  }

  /** @param {number} direction */
  async function step(direction) {
    // The page's own copy may be a frame old.
    const now = await request("GET", "settings");
    return now.problem ? now : request("PATCH", "settings", { [key]: setting.step(now.result, direction) });
  }

  /**
   * A field follows its default until somebody types in it, so a frame never overwrites a draft.
   * @param {Settings} settings
   */
  function show(settings) {
    const text = setting.text(settings);
    if (input.defaultValue !== text) {
      const isDraft = input.value !== input.defaultValue;
      input.defaultValue = text;
      if (!isDraft) {
        form.reset();
      }
    }

    setText(inForce, input.value === text ? "" : `current: ${text}`);
  }

  down.onclick = () => change(() => step(-1));
  up.onclick = () => change(() => step(1));
  form.onsubmit = (submitted) => {
    submitted.preventDefault();
    enter(input.value);
  };
  return { form, show, enter };
}
