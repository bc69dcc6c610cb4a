// Finds the reader's region, and asks the browser how numbers are written there.

import { pickLanguage } from "./languages.js";

/**
 * The formats by locale. They are kept because asking for every currency takes some milliseconds.
 * @type {Map<string, string>}
 */
const known = new Map();

/**
 * How numbers are written for the reader, as the JSON of `NumberFormats` in `src/messages/`.
 * @param {readonly (string | null | undefined)[]} wishes The same as for `pickLanguage`.
 * @returns {string}
 */
export function pickNumbers(wishes) {
  const locale = pickLocale(wishes);
  const formats =
    known.get(locale) ??
    JSON.stringify({ notation: notationOf(locale), currencies: currenciesOf(locale) });
  known.set(locale, formats);
  return formats;
}

/**
 * The language that is shown, in the region that was asked for or else in the browser's: `de` in a
 * browser set to `fr-CH` is `de-CH`. A language that Kerfwise does not speak keeps its own numbers.
 * @param {readonly (string | null | undefined)[]} wishes
 * @returns {string}
 */
function pickLocale(wishes) {
  const language = pickLanguage(wishes);
  // Wishes after the first are only languages to fall back on, and say nothing of the region.
  const first = wishes.map(parseLocale).find(Boolean);
  for (const locale of [first, parseLocale(navigator.language)]) {
    if (!locale) continue;
    const isSpoken = pickLanguage([locale.language]) === locale.language;
    if (!isSpoken && locale === first) return locale.baseName;
    if (locale.region) return `${language}-${locale.region}`;
  }
  return language;
}

/**
 * @param {string | null | undefined} tag
 * @returns {Intl.Locale | undefined} Nothing for a tag that is malformed, or unknown to the browser.
 */
function parseLocale(tag) {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(tag?.replaceAll("_", "-") ?? []);
    return supported ? new Intl.Locale(supported) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} locale
 * @returns {Record<string, string>} By code, the text around an amount, which stands as `#`.
 */
function currenciesOf(locale) {
  const patternOf = (/** @type {string} */ currency) =>
    new Intl.NumberFormat(locale, {
      numberingSystem: "latn",
      style: "currency",
      currency,
      minimumFractionDigits: 0,
    })
      .format(1)
      .replace("1", "#");
  const patterns = Intl.supportedValuesOf("currency").map((code) => [code, patternOf(code)]);
  // A right-to-left pattern would reorder the figures around it in a left-to-right sentence.
  return Object.fromEntries(patterns.filter(([, pattern]) => !pattern.includes("\u200f")));
}

/** @param {string} locale */
function notationOf(locale) {
  // Sizes are typed and stored in the digits 0 to 9, so all else is shown in them too.
  const format = new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  const parts = (/** @type {string} */ type, number = 1234567890.5) =>
    format.formatToParts(number).filter((part) => part.type === type);
  return {
    hasDecimalComma: parts("decimal")[0].value === ",",
    groupSeparator: parts("group")[0]?.value[0] ?? "\u00a0",
    groupSize: parts("integer").at(-2)?.value.length ?? 3,
    groupedFrom: parts("group", 1000).length > 0 ? 4 : 5,
  };
}
