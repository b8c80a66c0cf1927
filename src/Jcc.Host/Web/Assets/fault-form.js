/** The form that adds a fault of any kind. */
import { command } from "jcc/api.js";
import { byId, html } from "jcc/dom.js";

/** @typedef {{ key: string, label: string, value?: string, hint?: string, choices?: string[] }} Field */

/**
 * @param {Setup} setup
 * @returns {Record<string, Field[]>}
 */
function kindsOf(setup) {
  const users = Array.from({ length: setup.userCount }, (_, k) => `user:${k + 1}`);
  const radios = ["downlink", "uplink", ...(users.length > 0 ? ["users"] : []), ...users];
  const [radio, link] = [radios, [...radios, "csi"]].map((choices) => ({ key: "link", label: "Link", choices }));
  const actor = { key: "actor", label: "Actor", choices: ["kalman", "baseStation", "channel", "plant", "beamformer", ...users] };
  const push = Array.from({ length: setup.stateCount }, (_, i) => (i === 0 ? 1 : 0)).join(" ");
  return {
    loss: [
      link,
      { key: "probability", label: "Probability", value: "0.2" },
      { key: "burst", label: "Mean burst", hint: "none" },
      { key: "inBurst", label: "Loss in a burst", hint: "1" },
      { key: "betweenBursts", label: "Loss between", hint: "0" },
    ],
    outage: [link],
    delay: [link, { key: "delay", label: "Delay", value: "3 slots" }, { key: "jitter", label: "Jitter", hint: "0" }],
    fade: [radio, { key: "db", label: "Depth (dB)", value: "10" }, { key: "reported", label: "Reported", choices: ["false", "true"] }],
    jammer: [radio, { key: "power", label: "Power", value: "10" }],
    csiError: [{ key: "db", label: "Error (dB)", value: "-10" }],
    disturbance: [{ key: "push", label: "Push a slot", value: `[${push}]` }],
    crash: [actor],
    stall: [actor, { key: "delay", label: "Delay", value: "2 slots" }],
  };
}

/** @param {Field} field */
const control = ({ key, label, value = "", hint = "", choices }) =>
  html("label", {}, label, choices
    ? html("select", { name: key }, ...choices.map((choice) => html("option", {}, choice)))
    : html("input", { name: key, value, placeholder: hint, autocomplete: "off" }));

/** @param {Setup} setup */
export function buildFaultForm(setup) {
  const [kinds, form] = [kindsOf(setup), /** @type {HTMLFormElement} */ (byId("fault-form"))];
  const kind = html("select", { name: "kind" }, ...Object.keys(kinds).map((name) => html("option", {}, name)));
  const kindLabel = html("label", {}, "Kind", kind);
  byId("fault-fields").replaceChildren(kindLabel);

  kind.onchange = () => {
    while (kindLabel.nextSibling) {
      kindLabel.nextSibling.remove();
    }

    const isBrief = kind.value === "crash" || kind.value === "disturbance";
    kindLabel.after(...[
      ...kinds[kind.value],
      { key: "from", label: "From", hint: "now" },
      { key: "for", label: "For", value: isBrief ? "1 slot" : "", hint: kind.value === "crash" ? "1 slot" : "until removed" },
      { key: "name", label: "Name", hint: "optional" },
    ].map(control));
  };
  kind.dispatchEvent(new Event("change"));

  form.onsubmit = async (submitted) => {
    submitted.preventDefault();
    const given = [...new FormData(form)].filter(([, value]) => String(value).trim() !== "");
    const problem = await command("POST", "faults", Object.fromEntries(given));
    for (const field of form.querySelectorAll("input")) {
      field.ariaInvalid = String(field.name === problem?.field);
    }

    /** @type {HTMLElement | null} */ (form.querySelector("[aria-invalid=true]"))?.focus();
  };
}
