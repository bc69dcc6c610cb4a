// The planner as a page of its own.

import { Mount, loadApp } from "./app.js";
import { compile } from "./files.js";
import { loadLanguage, pickLanguage } from "./languages.js";
import { keepOffline } from "./offline.js";
import { offerPrintout } from "./paper.js";
import { createSurface, setTheme, showFailure } from "./surface.js";

const LANGUAGE_KEY = "kerfwise-language";

/** @returns {string} */
function wantedLanguage() {
  const asked = new URLSearchParams(location.search).get("lang");
  try {
    return pickLanguage([asked, localStorage.getItem(LANGUAGE_KEY), ...navigator.languages]);
  } catch {
    return pickLanguage([asked, ...navigator.languages]);
  }
}

/** @param {string} tag */
function rememberLanguage(tag) {
  const address = new URL(location.href);
  try {
    localStorage.setItem(LANGUAGE_KEY, tag);
    address.searchParams.delete("lang");
  } catch {
    address.searchParams.set("lang", tag);
  }
  history.replaceState(history.state, "", address);
}

/** @param {HTMLElement} surface */
async function start(surface) {
  const [language] = await Promise.all([loadLanguage(wantedLanguage()), loadApp()]);
  let update = () => {};
  const speak = (/** @type {[string, string]} */ [tag, messages]) => {
    document.documentElement.lang = surface.lang = tag;
    mount.setLanguage(tag, messages);
    mount.show();
  };
  const chooseLanguage = (/** @type {string} */ tag) => {
    rememberLanguage(tag);
    loadLanguage(tag).then((loaded) => tag === wantedLanguage() && speak(loaded));
  };
  const host = { scope: window, print: () => print(), chooseLanguage, update: () => update() };
  const mount = new Mount(surface, host, false);
  speak(language);
  offerPrintout({ surface, printout: () => mount.printout() });

  const offer = (/** @type {() => void} */ take) => {
    update = take;
    mount.offerUpdate();
    mount.show();
  };
  // What is needed now has the network first. Where there are no service workers, as over plain HTTP, all else works.
  compile("worker")
    .then(() => keepOffline(offer))
    .catch(() => {});
}

const surface = createSurface(document, "page");
setTheme(surface, "auto");
document.body.append(surface);
start(surface).catch((error) => {
  console.error(error);
  showFailure(surface, wantedLanguage(), () => location.reload());
});
