// The element that a planner is drawn in, with its styles and its theme.

import styles from "../styles/screen.css";
import { word } from "./languages.js";

/**
 * A content security policy may forbid `<style>`, but not this.
 * @param {Document | ShadowRoot} owner
 * @param {string} text
 * @returns {CSSStyleSheet}
 */
export function adoptStyles(owner, text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  owner.adoptedStyleSheets = [...owner.adoptedStyleSheets, sheet];
  return sheet;
}

/**
 * @param {Document | ShadowRoot} owner
 * @param {"page" | "embedded"} kind
 * @returns {HTMLElement}
 */
export function createSurface(owner, kind) {
  adoptStyles(owner, styles);
  return Object.assign(document.createElement("div"), { className: `kerfwise ${kind}` });
}

/**
 * @param {HTMLElement} surface
 * @param {string | null} theme `dark`, `auto`, or else light.
 * @param {AbortSignal} [signal] Ends following the device's.
 */
export function setTheme(surface, theme, signal) {
  const device = matchMedia("(prefers-color-scheme: dark)");
  const follow = () =>
    surface.classList.toggle("dark", theme === "dark" || (theme === "auto" && device.matches));
  device.addEventListener("change", follow, { signal });
  follow();
}

/**
 * In the place of a planner that could not be started.
 * @param {HTMLElement} surface
 * @param {string} language
 * @param {() => void} retry
 * @param {string} [cause] Where the planner itself has loaded.
 */
export function showFailure(surface, language, retry, cause) {
  const notice = Object.assign(document.createElement("div"), {
    className: "notice banner",
    role: "alert",
  });
  notice.append(
    Object.assign(document.createElement("p"), {
      textContent: cause ?? word("load-failed", language),
    }),
    Object.assign(document.createElement("button"), {
      textContent: word("try-again", language),
      onclick: retry,
    }),
  );
  surface.replaceChildren(notice);
}
