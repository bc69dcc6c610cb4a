// What a supplier's page imports. It defines `<kerfwise-planner>`.

export { KerfwisePlanner } from "./element.js";
export { InputError } from "./errors.js";
export { advise, solve } from "./headless.js";
