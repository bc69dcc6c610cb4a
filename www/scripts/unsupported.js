// `<kerfwise-planner>` in a browser that is too old for it. It says so to the customer and to the
// shop.

import { PlainElement, languageOf } from "./element-base.js";
import { word } from "./languages.js";
import { createNotice } from "./notices.js";

/** Such a browser cannot adopt a style sheet, and a shop's policy may forbid any other kind. */
const NOTICE_STYLE = "padding: 4px 16px; border-radius: 8px; background: #fdf1d7; color: #6d4700";

export class UnsupportedPlanner extends PlainElement {
  order = null;

  connectedCallback() {
    if (this.shadowRoot) return;
    const message = word("browser-too-old", languageOf(this));
    const notice = createNotice(message);
    notice.style.cssText = NOTICE_STYLE;
    this.attachShadow({ mode: "open" }).append(notice);

    const detail = { message, faults: [] };
    const event = new CustomEvent("kerfwise-error", { detail, bubbles: true, composed: true });
    // The shop's own script may come after this one, and have yet to add its listener.
    const tell = () => this.dispatchEvent(event);
    if (document.readyState === "complete") setTimeout(tell);
    else addEventListener("load", tell, { once: true });
  }
}
