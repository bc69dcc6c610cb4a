// For the page that holds a planner's frame.

/** @import * as Declared from "../types/kerfwise-frame.js" */

import { EVENTS } from "./frame-messages.js";

/** @type {typeof Declared.connect} */
export function connect(frame) {
  const { origin } = new URL(frame.src);
  const send = (/** @type {object} */ message) => frame.contentWindow?.postMessage(message, origin);
  const end = new AbortController();
  /**
   * Until the frame is heard from, it may not be listening.
   * @type {object[] | undefined}
   */
  let unsent = [];

  addEventListener(
    "message",
    ({ source, origin: sender, data }) => {
      if (source !== frame.contentWindow || sender !== origin) return;
      for (const message of unsent ?? []) send(message);
      unsent = undefined;
      if (data?.type === "kerfwise-height") {
        frame.style.boxSizing = "content-box";
        frame.style.height = `${Number(data.detail.height)}px`;
      } else if (EVENTS.includes(data?.type)) {
        frame.dispatchEvent(
          new CustomEvent(data.type, { detail: data.detail, bubbles: true, composed: true }),
        );
      }
    },
    { signal: end.signal },
  );
  // A frame that has yet to load still holds a blank page of this origin, and will speak first.
  if (frame.contentDocument?.URL !== "about:blank") send({ type: "kerfwise-hello" });

  return {
    set(detail) {
      const message = { type: "kerfwise-set", detail };
      if (unsent) unsent.push(message);
      else send(message);
    },
    disconnect: () => end.abort(),
  };
}
