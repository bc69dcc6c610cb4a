// The styles and the theme of the element that a planner is drawn in.

import styles from "../styles/screen.css";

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

/** @param {Document | ShadowRoot} owner */
export function adoptScreenStyles(owner) {
  adoptStyles(owner, styles);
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
