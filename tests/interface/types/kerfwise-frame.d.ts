import type { Catalogue, Job, Unit } from "./kerfwise.js";

/** As the element's attributes, properties and custom properties. `null` takes one away. */
export interface Settings {
  job?: Job | null;
  catalogue?: Catalogue | string | null;
  locked?: boolean;
  lang?: string | null;
  unit?: Unit | null;
  currency?: string | null;
  theme?: "light" | "dark" | "auto" | null;
  submitLabel?: string | null;
  accent?: string | null;
  accentDark?: string | null;
  background?: string | null;
  font?: string | null;
  radius?: string | null;
}

export interface Connection {
  set(settings: Settings): void;
  disconnect(): void;
}

/** Keeps a frame of `frame.html` as tall as its content, and has it fire the events of `<kerfwise-planner>`. */
export function connect(frame: HTMLIFrameElement): Connection;
