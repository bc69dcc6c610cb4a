// The planner as a page of its own. It takes the place of the likeness in `index.html`.

import { Mount, loadApp, showProgress } from "./app.js";
import { isSupported } from "./browsers.js";
import { compile, keepLateFiles } from "./files.js";
import { loadLanguage, word } from "./languages.js";
import { createNotice, showFailure } from "./notices.js";
import { pickNumbers } from "./numbers.js";
import { keepOffline } from "./offline.js";
import { rememberLanguage, wantedLanguage, wishes } from "./page-language.js";
import { offerPrintout } from "./paper.js";
import { adoptScreenStyles, setTheme } from "./surface.js";

/**
 * Some hosts serve a folder with no slash at the end of its address. The service worker answers
 * only for the address with the slash, so that is the one to reload, bookmark and share.
 */
function addMissingSlash() {
  const address = new URL(location.href);
  address.pathname += "/";
  if (address.pathname === new URL(document.baseURI).pathname) {
    history.replaceState(history.state, "", address);
  }
}

/** @param {HTMLElement} surface */
async function start(surface) {
  showProgress(surface);
  const [language] = await Promise.all([loadLanguage(wantedLanguage()), loadApp()]);
  let update = () => {};
  const speak = (/** @type {[string, string]} */ [tag, messages]) => {
    surface.lang = tag;
    document.documentElement.lang = tag;
    mount.setLanguage(tag, messages);
    mount.setNumbers(pickNumbers(wishes()));
    mount.show();
  };
  const chooseLanguage = (/** @type {string} */ tag) => {
    rememberLanguage(tag);
    loadLanguage(tag).then((loaded) => {
      // The user may have chosen again while this language was loading.
      if (tag === wantedLanguage()) speak(loaded);
    });
  };
  const host = { scope: window, print: () => print(), chooseLanguage, update: () => update() };
  const mount = new Mount(surface, host, false);
  speak(language);
  offerPrintout({ surface, printout: () => mount.printout() });

  const offerUpdate = (/** @type {() => void} */ take) => {
    update = take;
    mount.offerUpdate();
    mount.show();
  };
  const tellWithdrawn = () => surface.prepend(createNotice(word("withdrawn", wantedLanguage())));
  // What is needed now has the network first. Over plain HTTP there are no service workers.
  compile("worker")
    .then(() =>
      navigator.serviceWorker ? keepOffline({ offerUpdate, tellWithdrawn }) : keepLateFiles(),
    )
    .catch(() => {});
}

const surface = document.getElementById("planner");
// `first-screen.js` has told any other browser that it is too old.
if (surface && isSupported()) {
  addMissingSlash();
  adoptScreenStyles(document);
  setTheme(surface, "auto");
  start(surface).catch((error) => {
    console.error(error);
    showFailure(surface, wantedLanguage(), () => location.reload());
  });
}
