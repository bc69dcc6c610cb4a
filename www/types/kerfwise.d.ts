import type { Advice, Catalogue, Job, Plan, ShoppingList } from "./formats.js";

export type * from "./formats.js";

/** One bad value. */
export interface Fault {
  /** A path such as `lots[0].parts[2].length`, or the name of an option. Empty where the whole input is at fault. */
  field: string;
  message: string;
}

/** Why a job or an option was refused. Its message has a line for each fault. */
export class InputError extends Error {
  /** That of the first fault. */
  field: string;
  faults: Fault[];
}

export interface Progress<Answer> {
  /** From 0 to 1. */
  done: number;
  seconds: number;
  /** So far, once there is one. It has passed the checker. */
  best: Answer | undefined;
}

export interface SearchOptions<Answer> {
  /** In seconds. With neither this nor `effort`, 5. */
  time?: number;
  /** Bounds the work on each lot. The same job, seed and effort give the same answer on any machine. */
  effort?: number;
  seed?: number;
  /** The number of workers. Left out, it goes by the device's cores. */
  threads?: number;
  /** Ends the workers, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called about ten times a second. */
  onProgress?: (progress: Progress<Answer>) => void;
}

export interface SolveOptions extends SearchOptions<Plan> {
  method?: "auto" | "ffd" | "bfd" | "rffd" | "r-rffd" | "ga" | "enumerate" | "mpga";
  /** Spends up to this percentage over the least cost on fewer patterns. */
  fewerPatterns?: number;
}

/** Lengths are numbers in the job's unit, or text such as `2.4 m`. */
export interface AdviseOptions extends SearchOptions<Advice> {
  min: number | string;
  max: number | string;
  step?: number | string;
  /** The most lengths to order together. */
  sizes?: 1 | 2 | 3;
  /** Cuts from owned stock too, and adds a `comparison` with the present stock. */
  useStock?: boolean;
  method?: "auto" | "strips" | "search";
}

/** Plans a job, given as an object or as JSON. Bad input rejects with an {@link InputError}. */
export function solve(job: Job | string, options?: SolveOptions): Promise<Plan>;

/** Finds the stock length that each lot is best cut from. Bad input rejects with an {@link InputError}. */
export function advise(job: Job | string, options: AdviseOptions): Promise<Advice>;

/** What a shop is sent. It comes from the customer's browser, so check it again before you charge for it. */
export interface Order {
  job: Job;
  plan: Plan;
  shoppingList: ShoppingList;
}

/** The `detail` of each event. */
export interface Details {
  /** The planner is shown. */
  "kerfwise-ready": { job: Job };
  /** The customer or a new catalogue has changed the job, which may be unfinished. Any earlier plan no longer holds. */
  "kerfwise-change": { job: Job };
  /** There is a plan for the job as it stands. Until it is final, better ones may follow. */
  "kerfwise-plan": Order & { isFinal: boolean };
  /** A catalogue, job or attribute was refused, or something could not be loaded. Cancel it to keep it off the console. */
  "kerfwise-error": { message: string; faults: Fault[] };
  /** The customer has pressed the button. Cancel it to keep a form around the planner from being sent. */
  "kerfwise-submit": Order;
}

/** `<kerfwise-planner>` */
export class KerfwisePlanner extends HTMLElement {
  /** A copy of the job as it stands. Set it to show another, or `null` for a blank one. */
  job: Job | null;
  /** Or its address. */
  catalogue: Catalogue | URL | string | null;
  /** Whether customers enter only parts. */
  locked: boolean;
  /** While there is a plan for the job as it stands. */
  readonly order: Order | null;
}

type Events = { [Name in keyof Details]: CustomEvent<Details[Name]> };

declare global {
  interface HTMLElementTagNameMap {
    "kerfwise-planner": KerfwisePlanner;
  }
  interface GlobalEventHandlersEventMap extends Events {}
}
