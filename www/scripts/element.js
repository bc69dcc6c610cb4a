// `<kerfwise-planner>`: its attributes, properties and events, and its value in a form.

/** @import * as Declared from "../types/kerfwise.js" */

import { isSupported } from "./browsers.js";
import { PlainElement, languageOf, wishesOf } from "./element-base.js";
import { Embedding } from "./embedding.js";
import { InputError, toJson } from "./errors.js";
import { word } from "./languages.js";
import { pickNumbers } from "./numbers.js";
import { adoptScreenStyles, setTheme } from "./surface.js";
import { UnsupportedPlanner } from "./unsupported.js";

/** @implements {Omit<Declared.KerfwisePlanner, keyof HTMLElement>} */
export class KerfwisePlanner extends PlainElement {
  static formAssociated = true;
  static observedAttributes = [
    "catalogue",
    "locked",
    "lang",
    "unit",
    "currency",
    "theme",
    "submit-label",
    "required",
  ];

  #internals = this.attachInternals();
  #surface;
  /** @type {{ embedding: Embedding, end: AbortController, isReady: boolean } | undefined} */
  #connection;
  #theme = new AbortController();
  /** @type {Declared.KerfwisePlanner["catalogue"]} */
  #catalogue = null;
  /** @type {URL | string | undefined} */
  #catalogueSource;
  /** @type {string | undefined} */
  #job;
  /**
   * A job that has been set, until it is shown.
   * @type {{ json: string | undefined } | undefined}
   */
  #given;
  /**
   * The order as JSON, while there is a plan for the job as it stands.
   * @type {string | undefined}
   */
  #result;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    adoptScreenStyles(root);
    this.#surface = root.appendChild(document.createElement("div"));
    this.#surface.className = "kerfwise embedded";
    this.#surface.tabIndex = -1;
  }

  /** @returns {Declared.Job | null} */
  get job() {
    return JSON.parse((this.#given ? this.#given.json : this.#job) ?? "null");
  }

  /** @param {Declared.Job | null} job */
  set job(job) {
    this.#given = { json: job === null || job === undefined ? undefined : toJson(job) };
    this.#configure(this.#given);
  }

  /** @returns {Declared.KerfwisePlanner["catalogue"]} */
  get catalogue() {
    return this.#catalogue;
  }

  set catalogue(catalogue) {
    const isAddress = typeof catalogue === "string" || catalogue instanceof URL;
    this.#catalogue = catalogue ?? null;
    if (!catalogue) this.#catalogueSource = undefined;
    else if (isAddress) this.#catalogueSource = new URL(catalogue, document.baseURI);
    else this.#catalogueSource = toJson(catalogue);
    this.#configure();
  }

  /** @returns {boolean} */
  get locked() {
    return this.hasAttribute("locked");
  }

  set locked(isLocked) {
    this.toggleAttribute("locked", Boolean(isLocked));
  }

  /** @returns {Declared.Order | null} */
  get order() {
    return JSON.parse((!this.#given && this.#result) || "null");
  }

  connectedCallback() {
    // A property that was set before this script had loaded hides the real one.
    for (const name of /** @type {const} */ (["job", "catalogue", "locked"])) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      delete this[name];
      Reflect.set(this, name, value);
    }
    if (this.#connection || !this.isConnected) return;
    const end = new AbortController();
    const name = this.id || this.getAttribute("name") || "";
    this.#connection = {
      embedding: new Embedding(this.#surface, this.#owner(), name, end.signal),
      end,
      isReady: false,
    };
    this.#given ??= this.#job === undefined ? undefined : { json: this.#job };
    this.#configure(this.#given);
  }

  disconnectedCallback() {
    // Moving it on the page takes it off for only a moment.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#theme.abort();
      this.#connection?.end.abort();
      this.#connection = undefined;
    });
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} value
   */
  attributeChangedCallback(name, before, value) {
    if (before === value) return;
    if (name === "catalogue") this.catalogue = value;
    else this.#configure();
  }

  formResetCallback() {
    this.job = null;
  }

  /** @param {{ json: string | undefined }} [job] */
  #configure(job) {
    if (!this.#connection) return;
    this.#theme.abort();
    this.#theme = new AbortController();
    setTheme(this.#surface, this.getAttribute("theme"), this.#theme.signal);
    this.#setFormState(this.#job, this.#result);
    this.#connection.embedding.configure(
      {
        language: languageOf(this),
        numbers: pickNumbers(wishesOf(this)),
        catalogue: this.#catalogueSource,
        isLocked: this.locked,
        unit: this.getAttribute("unit") || undefined,
        currency: this.getAttribute("currency") ?? undefined,
        submitLabel: this.getAttribute("submit-label") ?? undefined,
      },
      job,
    );
  }

  /**
   * A form gets a plan only if it cuts every part, and is not sent with an order that has none.
   * @param {string | undefined} job
   * @param {string | undefined} result
   * @returns {boolean} Whether it is such a plan.
   */
  #setFormState(job, result) {
    this.#job = job;
    this.#result = result;
    const lots = this.order?.plan.lots ?? [];
    const isWhole =
      lots.some((lot) => lot.patterns.length > 0) && lots.every((lot) => lot.unplaced.length === 0);
    const hasParts = /"parts"\s*:\s*\[\s*\{/.test(this.#given?.json ?? job ?? "");
    const valueMissing = !isWhole && (hasParts || this.hasAttribute("required"));
    this.#internals.setFormValue(isWhole ? (result ?? null) : null);
    this.#internals.setValidity(
      { valueMissing },
      word("form-needs-plan", languageOf(this)),
      this.#surface,
    );
    return isWhole;
  }

  /**
   * @template {keyof Declared.Details} Name
   * @param {Name} name
   * @param {Declared.Details[Name]} detail
   * @returns {boolean} False if a listener has cancelled it.
   */
  #dispatch(name, detail) {
    const cancelable = name === "kerfwise-submit" || name === "kerfwise-error";
    return this.dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }),
    );
  }

  /** @returns {import("./embedding.js").Owner} */
  #owner() {
    return {
      orderChanged: (json, isGiven) => {
        if (isGiven && this.#connection?.embedding.hasNextJob === false) this.#given = undefined;
        this.#setFormState(json, undefined);
        if (this.#connection?.isReady === false) {
          this.#connection.isReady = true;
          this.#dispatch("kerfwise-ready", { job: JSON.parse(json) });
        }
        if (!isGiven) this.#dispatch("kerfwise-change", { job: JSON.parse(json) });
      },
      jobRefused: () => {
        this.#given = undefined;
        this.#setFormState(this.#job, this.#result);
      },
      planChanged: (job, plan, shoppingList, isFinal) => {
        const result = `{"job":${job},"plan":${plan.trim()},"shoppingList":${shoppingList.trim()}}`;
        this.#setFormState(job, result);
        if (!this.#given) this.#dispatch("kerfwise-plan", { ...JSON.parse(result), isFinal });
      },
      submit: () => {
        const order = this.#setFormState(this.#job, this.#result) && this.order;
        if (order && this.#dispatch("kerfwise-submit", order))
          this.#internals.form?.requestSubmit();
      },
      fail: (error) => {
        const message = error instanceof Error ? error.message : String(error);
        const faults = error instanceof InputError ? error.faults : [];
        if (this.#dispatch("kerfwise-error", { message, faults }))
          console.error("Kerfwise:", message);
      },
    };
  }
}

if (globalThis.customElements && !customElements.get("kerfwise-planner")) {
  customElements.define("kerfwise-planner", isSupported() ? KerfwisePlanner : UnsupportedPlanner);
}
