// The oldest browsers that the planner runs in, and how an older one is recognised.

/** The build, the notice for older browsers and `tests/browser/compatibility.test.js` go by this. */
export const LEAST_VERSIONS = { chrome: "111", firefox: "115", safari: "16.4" };

/** A WebAssembly module whose only content is the type of a function that returns a SIMD vector. */
const SIMD_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b];

/**
 * Browsers disguise their names, so this asks for a feature that came with each least version.
 * @returns {boolean}
 */
export function isSupported() {
  try {
    const isSafariRecent = WebAssembly.validate(new Uint8Array(SIMD_MODULE));
    const isChromeRecent = CSS.supports("color", "color-mix(in oklab, red, blue)");
    const isFirefoxRecent = "toSorted" in Array.prototype;
    const hasAdoptedStyles = "adoptedStyleSheets" in document;
    return isSafariRecent && isChromeRecent && isFirefoxRecent && hasAdoptedStyles;
  } catch {
    // WebAssembly is missing, or has been turned off.
    return false;
  }
}
