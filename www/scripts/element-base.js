// What the planner's element has in common with the one that stands in for it in an old browser.

import { pickLanguage } from "./languages.js";

/** A server that renders a shop's pages imports the elements too, and has no `HTMLElement`. */
export const PlainElement = globalThis.HTMLElement ?? Object;

/**
 * @param {HTMLElement} element
 * @returns {(string | null | undefined)[]} Its own language or its page's, and then the browser's.
 */
export function wishesOf(element) {
  return [
    element.closest("[lang]")?.getAttribute("lang"),
    document.documentElement.lang,
    ...navigator.languages,
  ];
}

/**
 * @param {HTMLElement} element
 * @returns {string}
 */
export function languageOf(element) {
  return pickLanguage(wishesOf(element));
}
