// Bad input, and the JSON that input crosses as.

/** @import { Fault, InputError as Declared } from "../types/kerfwise.js" */

/** Past this many, faults are left out of the message. */
const FAULTS_SHOWN = 20;

/** @implements {Declared} */
export class InputError extends Error {
  name = "InputError";

  /** @param {Fault[]} faults */
  constructor(faults) {
    super(
      faults
        .slice(0, FAULTS_SHOWN)
        .map(({ field, message }) => (field ? `${field}: ${message}` : message))
        .join("\n"),
    );
    this.faults = faults;
    this.field = faults[0].field;
  }
}

/**
 * Makes the error that the planner's program throws for bad input.
 * @param {string[]} fields
 * @param {string[]} messages
 * @returns {InputError}
 */
export function inputError(fields, messages) {
  return new InputError(fields.map((field, index) => ({ field, message: messages[index] })));
}

/**
 * Writes a value as JSON. Text is taken to be JSON already.
 * @param {unknown} value
 * @returns {string}
 */
export function toJson(value) {
  // JSON would have `null` for these, and a kerf of NaN would then be no kerf. As text they are
  // refused by name.
  const isUnwritable = (/** @type {unknown} */ own) =>
    typeof own === "bigint" || (typeof own === "number" && !Number.isFinite(own));
  return typeof value === "string"
    ? value
    : (JSON.stringify(value, (_, own) => (isUnwritable(own) ? String(own) : own)) ?? "");
}
