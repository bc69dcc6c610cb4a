// Chooses a language, and fetches its messages.

import { WORDS } from "#built";
import { TRANSLATIONS, download, once } from "./files.js";

/**
 * The first of these that Kerfwise speaks, or else English.
 * @param {readonly (string | null | undefined)[]} wishes Such as `de-AT`.
 * @returns {string}
 */
export function pickLanguage(wishes) {
  return (
    wishes
      .map((wish) => wish?.toLowerCase().split(/[-_]/)[0])
      .find((tag) => tag && Object.keys(WORDS).includes(tag)) ?? "en"
  );
}

/** @type {(tag: string) => Promise<string>} */
const loadMessages = once(async (tag) =>
  tag in TRANSLATIONS ? (await download(TRANSLATIONS[tag])).text() : "",
);

/**
 * English, which is built in, stands in for a language that cannot be fetched.
 * @param {string} tag
 * @returns {Promise<[tag: string, messages: string]>}
 */
export async function loadLanguage(tag) {
  try {
    return [tag, await loadMessages(tag)];
  } catch {
    return ["en", ""];
  }
}

/**
 * Gives a message that must be shown without the planner's program. The build finds these calls,
 * and copies their messages.
 * @param {string} id
 * @param {string} tag
 * @returns {string}
 */
export function word(id, tag) {
  return WORDS[tag][id];
}
