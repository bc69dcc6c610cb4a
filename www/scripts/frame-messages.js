// What a frame and the page that holds it both know.

/** The element's events. A frame sends each as `{ type, detail }`. */
export const EVENTS = /** @type {const} */ ([
  "kerfwise-ready",
  "kerfwise-change",
  "kerfwise-plan",
  "kerfwise-error",
  "kerfwise-submit",
]);
