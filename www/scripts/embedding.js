// An embedded planner, from when its element joins a page until it leaves.

import { Mount, loadApp, showProgress } from "./app.js";
import { Draft } from "./draft.js";
import { download, isSuperseded, keepLateFiles } from "./files.js";
import { loadLanguage, word } from "./languages.js";
import { createNotice, createProgress, showFailure } from "./notices.js";
import { offerPrintout } from "./paper.js";

/**
 * @typedef {object} Settings
 * @property {string} language
 * @property {string} numbers From `pickNumbers`.
 * @property {URL | string | undefined} catalogue Its address, or its JSON.
 * @property {boolean} isLocked
 * @property {string | undefined} unit
 * @property {string | undefined} currency
 * @property {string | undefined} submitLabel
 */

/**
 * @typedef {object} Owner
 * @property {(job: string, isGiven: boolean) => void} orderChanged `isGiven` if it is the first, or one that was set.
 * @property {() => void} jobRefused
 * @property {import("#app").ElementHost["planChanged"]} planChanged
 * @property {() => void} submit
 * @property {(error: unknown) => void} fail
 */

export class Embedding {
  #surface;
  #owner;
  #signal;
  #name;
  /** @type {Draft | undefined} */
  #draft;
  /** @type {Mount | undefined} */
  #mount;
  #isShown = false;
  #awaitsGiven = true;
  #hasUnsaved = false;
  #turn = 0;
  /** @type {WeakMap<URL, Promise<string>>} */
  #fetched = new WeakMap();
  /** @type {string | undefined} */
  #catalogue;
  /** @type {{ json: string | undefined } | undefined} */
  #nextJob;

  /**
   * @param {HTMLElement} surface
   * @param {Owner} owner
   * @param {string} name
   * @param {AbortSignal} signal Ends it, and its workers.
   */
  constructor(surface, owner, name, signal) {
    this.#surface = surface;
    this.#owner = owner;
    this.#name = name;
    this.#signal = signal;
    offerPrintout({ surface, printout: () => this.#mount?.printout() }, signal);
    const warnIfUnsaved = (/** @type {Event} */ event) => {
      if (this.#hasUnsaved) event.preventDefault();
    };
    addEventListener("beforeunload", warnIfUnsaved, { signal });
    signal.addEventListener("abort", () => {
      this.#mount?.free();
      this.#mount = undefined;
    });
  }

  /** @returns {boolean} Whether a job that was set has yet to be shown. */
  get hasNextJob() {
    return this.#nextJob !== undefined || this.#awaitsGiven;
  }

  /**
   * All that is set in one go counts together, once its files are there.
   * @param {Settings} settings
   * @param {{ json: string | undefined }} [job] Without JSON, a blank job is opened.
   */
  async configure(settings, job) {
    const turn = ++this.#turn;
    this.#nextJob = job ?? this.#nextJob;
    if (!this.#mount) {
      this.#surface.replaceChildren(createProgress(settings.language));
      showProgress(this.#surface);
    }
    const [app, language, catalogue] = await Promise.allSettled([
      loadApp(),
      loadLanguage(settings.language),
      settings.catalogue instanceof URL ? this.#fetch(settings.catalogue) : settings.catalogue,
    ]);
    if (turn !== this.#turn || this.#signal.aborted) return;
    const offerRetry = (/** @type {string | undefined} */ cause = undefined) =>
      showFailure(this.#surface, settings.language, () => this.configure(settings), cause);
    if (app.status === "rejected") {
      this.#owner.fail(app.reason);
      offerRetry();
      if ((await isSuperseded()) && turn === this.#turn) this.#offerReload(settings.language);
      return;
    }

    if (!this.#mount) this.#surface.replaceChildren();
    this.#mount ??= new Mount(this.#surface, this.#host(), true);
    if (language.status === "fulfilled") {
      this.#surface.lang = language.value[0];
      this.#mount.setLanguage(...language.value);
    }
    this.#mount.setNumbers(settings.numbers);
    const hasCatalogue = this.#setCatalogue(settings, catalogue);
    this.#attempt((mount) => mount.setUnit(settings.unit));
    this.#attempt((mount) => mount.setCurrency(settings.currency ?? ""));
    this.#attempt((mount) => mount.setOrdering(settings.isLocked, settings.submitLabel));
    if (!this.#isShown && !hasCatalogue)
      return offerRetry(word("catalogue-failed", settings.language));
    const awaitsCatalogue = settings.isLocked && this.#catalogue === undefined;
    this.#surface.classList.toggle("waiting", awaitsCatalogue);
    if (awaitsCatalogue) return;

    if (!this.#isShown) this.#prepareFirstShow();
    this.#setNextJob();
    this.#isShown = this.#attempt((mount) => mount.show());
    keepLateFiles();
  }

  /**
   * The files that this script names are gone for good, so trying them again would not help.
   * @param {string} language
   */
  #offerReload(language) {
    const action = { label: word("reload", language), act: () => location.reload() };
    this.#surface.replaceChildren(createNotice(word("superseded", language), action));
  }

  /**
   * @param {Settings} settings
   * @param {PromiseSettledResult<string | undefined>} loaded
   * @returns {boolean} False if it could not be fetched or read.
   */
  #setCatalogue({ catalogue, isLocked }, loaded) {
    const isTaken = this.#attempt((mount) => {
      if (loaded.status === "rejected") throw loaded.reason;
      // A lock holds to the last catalogue until there is another.
      if (loaded.value === this.#catalogue || (loaded.value === undefined && isLocked)) return;
      mount.setCatalogue(loaded.value);
      this.#catalogue = loaded.value;
    });
    if (!isTaken && catalogue instanceof URL) this.#fetched.delete(catalogue);
    return isTaken;
  }

  /** By now, any planner that this one replaces has let go of its draft. */
  #prepareFirstShow() {
    this.#draft ??= new Draft(this.#name, this.#signal);
    const draft = this.#draft.read();
    if (draft !== undefined) this.#attempt((mount) => mount.setJob(draft));
    this.#surface.replaceChildren();
  }

  /** Hands over the job that was set. If it cannot be read, the order stays as it is. */
  #setNextJob() {
    const job = this.#nextJob;
    this.#nextJob = undefined;
    if (!job) return;
    if (this.#attempt((mount) => mount.setJob(job.json))) this.#awaitsGiven = true;
    else if (!this.#nextJob) this.#owner.jobRefused();
  }

  /**
   * @param {URL} address It is fetched only once each time that it is set.
   * @returns {Promise<string>}
   */
  #fetch(address) {
    // Prices change, so the server is asked whether a cached copy still holds.
    const json =
      this.#fetched.get(address) ??
      download(address, { cache: "no-cache" }).then((response) => response.text());
    this.#fetched.set(address, json);
    return json;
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
    const later = (/** @type {() => void} */ act) =>
      queueMicrotask(() => {
        if (!this.#signal.aborted) act();
      });
    return {
      scope: this.#surface,
      print: () => print(),
      orderChanged: (job) => {
        const isGiven = this.#awaitsGiven;
        const isBlank = job.endsWith('"lots":[]}');
        this.#awaitsGiven = false;
        const isSaved = this.#draft?.write(isBlank ? undefined : job);
        this.#hasUnsaved = !isSaved && !isBlank && !isGiven;
        later(() => this.#owner.orderChanged(job, isGiven));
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
