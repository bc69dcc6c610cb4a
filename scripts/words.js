// Reads the messages for the build: whole languages, and the few that are said without the planner's program.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { LEAST_VERSIONS } from "../www/scripts/browsers.js";

export const LANGUAGES = readdirSync("www/messages");

/**
 * @param {string} folder
 * @returns {string} All its files, one after the other.
 */
function readFolder(folder) {
  return readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("\n");
}

/**
 * @param {string} tag
 * @returns {string} All the topics of a language, joined so that the page fetches one file.
 */
export function messagesOf(tag) {
  return readFolder(join("www/messages", tag));
}

/** @returns {string[]} The messages that scripts ask for with `word`. */
export function idsInScripts() {
  return [...readFolder("www/scripts").matchAll(/\bword\("([\w-]+)"/g)].map(([, id]) => id);
}

/**
 * @param {string} html
 * @returns {string[]} The messages that its elements ask for with `data-word`.
 */
export function idsInPage(html) {
  return [...html.matchAll(/data-word="([\w-]+)"/g)].map(([, id]) => id);
}

/**
 * @param {string} id
 * @param {string} tag
 * @returns {string} The message, which must be of one line. The browsers' least versions are filled in.
 */
function wording(id, tag) {
  let text = messagesOf(tag).match(new RegExp(`^${id} = (.+)$`, "m"))?.[1];
  if (text === undefined) throw new Error(`www/messages/${tag} has no one-line message "${id}"`);
  for (const [browser, version] of Object.entries(LEAST_VERSIONS)) {
    text = text.replace(`{ $${browser} }`, version);
  }
  return text;
}

/**
 * @param {string[]} ids
 * @returns {Record<string, Record<string, string>>} These messages, by language and then by id.
 */
export function words(ids) {
  const inLanguage = (/** @type {string} */ tag) =>
    Object.fromEntries(ids.map((id) => [id, wording(id, tag)]));
  return Object.fromEntries(LANGUAGES.map((tag) => [tag, inLanguage(tag)]));
}

/**
 * @param {string} html
 * @returns {string} The same, with the English message in each element that has a `data-word`.
 */
export function fillInWords(html) {
  return html.replace(/data-word="([\w-]+)"[^>]*>/g, (startTag, id) => {
    return startTag + wording(id, "en").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  });
}
