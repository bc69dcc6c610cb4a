// What the build puts in the place of these imports.

declare module "#program" {
  export function initSync(options: { module: WebAssembly.Module }): void;
}

declare module "#site" {
  /** By name, with the hash that each must have. */
  export const FILES: Record<string, string>;
  export const PAGE_SCRIPT: string;
  export const VERSION: string;
}
