// Has the browser print a plan in the place of the page. With several planners, it is that of the
// one used last.

import pageStyles from "../styles/pages.css";
import paperStyles from "../styles/paper.css";
import planPageStyles from "../styles/plan-pages.css";
import { adoptStyles } from "./surface.js";

/** @typedef {{ surface: HTMLElement, printout: () => string | undefined }} Source */

/** @type {Source[]} */
let sources = [];
/** @type {(() => void) | undefined} */
let clear;
/** @type {MediaQueryList | undefined} */
let medium;

/**
 * @param {Source} source
 * @param {AbortSignal} [signal] Takes it away again.
 */
export function offerPrintout(source, signal) {
  const prefer = () => (sources = [source, ...sources.filter((other) => other !== source)]);
  sources.push(source);
  for (const name of ["click", "focusin"])
    source.surface.addEventListener(name, prefer, { capture: true, signal });
  signal?.addEventListener("abort", () => {
    sources = sources.filter((other) => other !== source);
    clear?.();
  });
  if (medium) return;
  addEventListener("beforeprint", fill);
  // Some browsers tell of printing only by the media query.
  medium = matchMedia("print");
  medium.addEventListener("change", (event) => {
    if (event.matches && !clear) fill();
  });
  // A phone prints long after `afterprint`, so the paper stays until the page is used again.
  for (const name of ["pointerdown", "keydown", "input"])
    addEventListener(name, () => clear?.(), { capture: true });
}

function fill() {
  clear?.();
  const visible = sources.filter(({ surface }) => surface.getClientRects().length > 0);
  for (const { surface, printout } of visible) {
    const markup = printout();
    if (markup !== undefined) {
      clear = layOut(markup, surface.lang);
      return;
    }
  }
}

/**
 * A printout is all plan or all labels, so one rule serves all its pages. Named pages would not do,
 * as WebKit has none.
 * @param {HTMLElement} paper
 * @returns {string}
 */
function pageRule(paper) {
  const labels = paper.querySelector(".labels");
  if (!labels) return planPageStyles;
  const size = labels.classList.contains("letter") ? "letter" : "A4";
  // Labels lie in the middle of a page with no margins, whatever the page around them asks for.
  return `@page { size: ${size}; margin: 0 !important; }`;
}

/**
 * @param {string} markup The planner has escaped all of a user's text in it.
 * @param {string} lang
 * @returns {() => void} Leaves the page as it was.
 */
function layOut(markup, lang) {
  const paper = Object.assign(document.createElement("div"), {
    className: "kerfwise paper",
    lang,
    innerHTML: markup,
  });
  for (const element of paper.querySelectorAll("[data-style]")) {
    if (element instanceof HTMLElement) element.style.cssText = element.dataset.style ?? "";
  }
  const holder = document.createElement("kerfwise-paper");
  const root = holder.attachShadow({ mode: "open" });
  adoptStyles(root, paperStyles);
  root.append(paper);
  document.body.append(holder);
  const sheet = adoptStyles(document, pageStyles + pageRule(paper));
  return () => {
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    clear = undefined;
  };
}
