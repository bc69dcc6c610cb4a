// An embedded planner, from when its element joins a page until it leaves.

import { Mount, loadApp } from "./app.js";
import { Draft } from "./draft.js";
import { download } from "./files.js";
import { loadLanguage } from "./languages.js";
import { offerPrintout } from "./paper.js";
import { showFailure } from "./surface.js";

/**
 * @typedef {object} Settings
 * @property {string} language
 * @property {URL | string | undefined} catalogue Its address, or its JSON.
 * @property {boolean} isLocked
 * @property {string | undefined} unit
 * @property {string | undefined} currency
 * @property {string | undefined} submitLabel
 */

/** @typedef {Omit<import("#app").ElementHost, "scope" | "print" | "searchFailed"> & { fail(error: unknown): void }} Owner */

export class Embedding {
  #surface;
  #owner;
  #signal;
  #draft;
  /** @type {Mount | undefined} */
  #mount;
  #isShown = false;
  #hasUnsaved = false;
  /** @type {Settings | undefined} */
  #latest;
  /** @type {{ source: string, json: Promise<string> } | undefined} */
  #fetched;
  /** @type {string | undefined} */
  #catalogue;
  /** @type {string | undefined} */
  #firstJob;

  /**
   * @param {HTMLElement} surface
   * @param {Owner} owner
   * @param {{ name: string, job: string | undefined, signal: AbortSignal }} start The signal ends it, and its workers.
   */
  constructor(surface, owner, { name, job, signal }) {
    this.#surface = surface;
    this.#owner = owner;
    this.#signal = signal;
    this.#draft = new Draft(name, signal);
    this.#firstJob = job ?? this.#draft.read();
    offerPrintout({ surface, printout: () => this.#mount?.printout() }, signal);
    addEventListener("beforeunload", (event) => this.#hasUnsaved && event.preventDefault(), { signal });
    signal.addEventListener("abort", () => {
      this.#mount?.free();
      this.#mount = undefined;
    });
  }

  /**
   * One that cannot be read leaves the order as it is.
   * @param {string | undefined} json
   * @returns {boolean} Whether it was taken, as far as can be told yet.
   */
  setJob(json) {
    if (this.#isShown && !this.#attempt((mount) => (mount.setJob(json), mount.show()))) return false;
    [this.#firstJob, this.#hasUnsaved] = [json, false];
    this.#draft.write();
    return true;
  }

  /** @param {Settings} settings */
  async configure(settings) {
    this.#latest = settings;
    const [app, language, catalogue] = await Promise.allSettled([
      loadApp(),
      loadLanguage(settings.language),
      settings.catalogue instanceof URL ? this.#fetch(settings.catalogue.href) : settings.catalogue,
    ]);
    if (this.#latest !== settings || this.#signal.aborted) return;
    const fail = () => showFailure(this.#surface, settings.language, () => this.configure(settings));
    if (app.status === "rejected") return (this.#owner.fail(app.reason), fail());

    this.#mount ??= new Mount(this.#surface, this.#host(), true);
    if (language.status === "fulfilled") {
      this.#surface.lang = language.value[0];
      this.#mount.setLanguage(...language.value);
    }
    const hasCatalogue = this.#attempt((mount) => {
      if (catalogue.status === "rejected") throw catalogue.reason;
      // A lock holds to the last catalogue until there is another.
      if (catalogue.value === this.#catalogue || (catalogue.value === undefined && settings.isLocked)) return;
      mount.setCatalogue(catalogue.value);
      this.#catalogue = catalogue.value;
    });
    if (!hasCatalogue) this.#fetched = undefined;
    this.#attempt((mount) => mount.setUnit(settings.unit));
    this.#attempt((mount) => mount.setCurrency(settings.currency ?? ""));
    this.#attempt((mount) => mount.setOrdering(settings.isLocked, settings.submitLabel));
    if (!this.#isShown) {
      if (!hasCatalogue) return fail();
      if (settings.isLocked && this.#catalogue === undefined) return;
      if (this.#firstJob !== undefined) this.#attempt((mount) => mount.setJob(this.#firstJob));
      this.#surface.replaceChildren();
    }
    this.#isShown = this.#attempt((mount) => mount.show());
  }

  /**
   * @param {string} source
   * @returns {Promise<string>}
   */
  #fetch(source) {
    if (this.#fetched?.source !== source) {
      // Prices change, so the server is asked whether a cached copy still holds.
      this.#fetched = { source, json: download(source, { cache: "no-cache" }).then((response) => response.text()) };
    }
    return this.#fetched.json;
  }

  /**
   * @param {(mount: Mount) => void} act
   * @returns {boolean}
   */
  #attempt(act) {
    try {
      if (this.#mount) act(this.#mount);
      return true;
    } catch (error) {
      this.#owner.fail(error);
      return false;
    }
  }

  /** @returns {import("#app").ElementHost} */
  #host() {
    // Listeners run only once the program's code has returned, as they may call it again.
    const later = (/** @type {() => void} */ act) => queueMicrotask(() => this.#signal.aborted || act());
    return {
      scope: this.#surface,
      print: () => print(),
      orderChanged: (job, isEdit) => {
        if (isEdit) this.#hasUnsaved = !this.#draft.write(job);
        later(() => this.#owner.orderChanged(job, isEdit));
      },
      planChanged: (...result) => later(() => this.#owner.planChanged(...result)),
      searchFailed: (reason) => later(() => this.#owner.fail(new Error(reason))),
      submit: () => {
        this.#hasUnsaved = false;
        later(() => this.#owner.submit());
      },
    };
  }
}
