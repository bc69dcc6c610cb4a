// What the build puts in the place of this import.

declare module "#sizes" {
  /** The size of the planner's program, uncompressed. */
  export const APP_BYTES: number;
}
