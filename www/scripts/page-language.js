// The language of the planner's own page: the one in its address, the one chosen before, or the
// browser's.

import { pickLanguage } from "./languages.js";

const LANGUAGE_KEY = "kerfwise-language";

/** @returns {(string | null)[]} Language tags, the most wanted first. */
export function wishes() {
  const asked = new URLSearchParams(location.search).get("lang");
  try {
    return [asked, localStorage.getItem(LANGUAGE_KEY), ...navigator.languages];
  } catch {
    return [asked, ...navigator.languages];
  }
}

/** @returns {string} */
export function wantedLanguage() {
  return pickLanguage(wishes());
}

/**
 * Where storage is blocked, the address holds the choice.
 * @param {string} tag
 */
export function rememberLanguage(tag) {
  const address = new URL(location.href);
  try {
    localStorage.setItem(LANGUAGE_KEY, tag);
    address.searchParams.delete("lang");
  } catch {
    address.searchParams.set("lang", tag);
  }
  history.replaceState(history.state, "", address);
}
