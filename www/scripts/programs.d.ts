// What the build puts in the place of these imports. `src/app/` has the other side of `#app`.

declare module "#app" {
  export default function start(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

  /** The page or the element that a planner is shown in. Jobs, plans and lists cross as JSON. */
  export interface Host {
    scope: EventTarget;
    print(): void;
  }

  export interface PageHost extends Host {
    chooseLanguage(tag: string): void;
    update(): void;
  }

  export interface ElementHost extends Host {
    orderChanged(job: string): void;
    planChanged(job: string, plan: string, shoppingList: string, isFinal: boolean): void;
    searchFailed(reason: string): void;
    submit(): void;
  }

  export class Mount {
    constructor(root: Element, host: PageHost | ElementHost, isEmbedded: boolean);
    setLanguage(tag: string, messages: string): void;
    setNumbers(json: string): void;
    setCatalogue(json: string | undefined): void;
    setUnit(symbol: string | undefined): void;
    setCurrency(code: string): void;
    setOrdering(isLocked: boolean, submitLabel: string | undefined): void;
    setJob(json: string | undefined): void;
    offerUpdate(): void;
    show(): void;
    printout(): string | undefined;
    free(): void;
  }

  export interface Listener {
    wantsProgress: boolean;
    progress(done: number, seconds: number, best: string | undefined): void;
    finish(answer: string): void;
    fail(reason: string): void;
  }

  export class Search {
    static solve(job: string, options: string, listener: Listener): Search;
    static advise(job: string, options: string, listener: Listener): Search;
    free(): void;
  }
}

declare module "#built" {
  export const WORKER_SCRIPTS: Record<"worker" | "adviser" | "clerk", string>;
  /** By language and then by id: the messages that scripts ask for with `word`. */
  export const WORDS: Record<string, Record<string, string>>;
}

/** The build imports a style sheet as its text. */
declare module "*.css" {
  const text: string;
  export default text;
}
