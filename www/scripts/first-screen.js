// Fits the likeness of the first screen in `index.html` to its visitor, before it is first
// painted. This is a small classic script, so that it arrives early and runs in a browser that is
// too old.

import { isSupported } from "./browsers.js";
import { word } from "./languages.js";
import { createNotice, createProgress, showFailure } from "./notices.js";
import { wantedLanguage } from "./page-language.js";

const language = wantedLanguage();
let hasFailed = false;

/** @returns {boolean} Whether the planner will open a link, an example or this tab's last job. */
function opensJob() {
  const hasExample = new URLSearchParams(location.search).has("example");
  return hasExample || location.hash !== "" || typeof history.state === "string";
}

/** @param {HTMLElement} surface */
function showLoading(surface) {
  for (const element of surface.querySelectorAll("[data-word]")) {
    const id = element.getAttribute("data-word") ?? "";
    element.textContent = word(id, language);
  }
  if (opensJob()) surface.querySelector(".welcome")?.remove();
  surface.querySelector(".toolbar")?.append(createProgress(language));
}

function show() {
  const surface = document.getElementById("planner");
  if (!surface || document.readyState === "loading") return;
  document.documentElement.lang = language;
  surface.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
  for (const notice of surface.querySelectorAll(".without-scripts")) notice.remove();

  if (!isSupported()) {
    surface.textContent = "";
    surface.append(createNotice(word("browser-too-old", language)));
  } else if (hasFailed) {
    showFailure(surface, language, () => location.reload());
  } else {
    showLoading(surface);
  }
}

/** @param {Event} event */
function noteFailure({ target }) {
  if (target !== document.getElementById("page-script")) return;
  hasFailed = true;
  show();
}

// The state changes when the document has been parsed, and before the page's script is run.
document.addEventListener("readystatechange", show, { once: true });
addEventListener("error", noteFailure, { capture: true });
