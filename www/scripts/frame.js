// The planner in a frame. It talks only to the page that holds it, and only if that is of the
// origin in its address.

/** @import { Settings } from "../types/kerfwise-frame.js" */

import { isSupported } from "./browsers.js";
import "./element.js";
import { EVENTS } from "./frame-messages.js";

const ATTRIBUTES = {
  name: "name",
  lang: "lang",
  unit: "unit",
  currency: "currency",
  theme: "theme",
  submitLabel: "submit-label",
};
const BRAND = {
  accent: "accent",
  accentDark: "accent-dark",
  background: "background",
  font: "font",
  radius: "radius",
};
/** A dialog has this height even where less of the frame is in sight. */
const LEAST_VIEW = 360;

const query = new URLSearchParams(location.search);
const partner = originOf(query.get("origin") ?? "");
const planner = document.createElement("kerfwise-planner");
let isReady = false;

/**
 * @param {string} address
 * @returns {string | undefined}
 */
function originOf(address) {
  try {
    return /^https?:\/\//.test(address) ? new URL(address).origin : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} type
 * @param {unknown} detail
 */
function tell(type, detail) {
  if (partner && parent !== window) parent.postMessage({ type, detail }, partner);
}

function tellHeight() {
  tell("kerfwise-height", { height: Math.ceil(planner.getBoundingClientRect().height) });
}

/** @param {Settings} settings What is left out stays as it is. */
function set(settings) {
  const given = new Map(Object.entries(settings).filter(([, value]) => value !== undefined));
  for (const [name, attribute] of Object.entries(ATTRIBUTES).filter(([name]) => given.has(name))) {
    if (given.get(name) === null) planner.removeAttribute(attribute);
    else planner.setAttribute(attribute, String(given.get(name)));
  }
  for (const [name, property] of Object.entries(BRAND).filter(([name]) => given.has(name))) {
    planner.style.setProperty(`--kerfwise-${property}`, String(given.get(name) ?? ""));
  }
  for (const name of ["locked", "catalogue", "job"].filter((name) => given.has(name))) {
    Reflect.set(planner, name, given.get(name));
  }
}

addEventListener("message", ({ source, origin, data }) => {
  if (source !== parent || origin !== partner) return;
  if (data?.type === "kerfwise-set") set(data.detail ?? {});
  if (data?.type !== "kerfwise-hello") return;
  tellHeight();
  if (isReady) tell("kerfwise-ready", { job: planner.job });
});
for (const name of EVENTS) planner.addEventListener(name, (event) => tell(name, event.detail));
planner.addEventListener("kerfwise-ready", () => (isReady = true));
// The frame is as tall as its content, so dialogs keep to the part of it that is in sight when they
// are opened.
const viewObserver = new IntersectionObserver(([entry]) => {
  const { top, height } = entry.intersectionRect;
  viewObserver.disconnect();
  planner.style.setProperty("--frame-top", `${top}px`);
  planner.style.setProperty("--frame-view", `${Math.max(height, LEAST_VIEW)}px`);
});

function measureView() {
  if (!planner.shadowRoot?.querySelector("dialog")) viewObserver.observe(planner);
}
for (const name of ["pointerdown", "keydown", "drop"]) {
  addEventListener(name, measureView, { capture: true });
}

document.querySelector(".without-scripts")?.remove();
set({
  ...Object.fromEntries(query),
  job: undefined,
  locked: query.has("locked") && query.get("locked") !== "false",
});
planner.shadowRoot?.firstElementChild?.classList.add("framed");
document.body.append(planner);
tellHeight();
// A browser that is too old for the planner may lack this, and its notice does not change in
// height.
if (isSupported()) new ResizeObserver(tellHeight).observe(planner);
