// What a program gets from the declarations without naming it: the element's tag and its events.

import type { Details, KerfwisePlanner } from "./kerfwise.js";

const planner: KerfwisePlanner = document.createElement("kerfwise-planner");

declare function hear<Name extends keyof Details>(event: CustomEvent<Details[Name]>): void;
planner.addEventListener("kerfwise-ready", hear<"kerfwise-ready">);
planner.addEventListener("kerfwise-change", hear<"kerfwise-change">);
planner.addEventListener("kerfwise-plan", hear<"kerfwise-plan">);
planner.addEventListener("kerfwise-error", hear<"kerfwise-error">);
document.addEventListener("kerfwise-submit", hear<"kerfwise-submit">);

// A property that became read-only would still be assignable to its released type.
const today = document.createElement("kerfwise-planner");
today.job = planner.job;
today.catalogue = planner.catalogue;
today.locked = planner.locked;
