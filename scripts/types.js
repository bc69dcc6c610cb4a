// Prints the TypeScript types of the JSON Schemas in `www/schemas/`.

import { readFileSync, readdirSync } from "node:fs";
import { compile } from "json-schema-to-typescript";

/** @type {Record<string, import("json-schema").JSONSchema4>} */
const $defs = {};
for (const name of readdirSync("www/schemas")) {
  const {
    $defs: shared,
    title,
    ...schema
  } = JSON.parse(readFileSync(`www/schemas/${name}`, "utf8"), withBareReferences);
  Object.assign($defs, shared, { [title]: schema });
}

/**
 * A reference with a description beside it would become a numbered copy of its type.
 * @param {string} _
 * @param {{ $ref?: string, description?: string } | null} value
 */
function withBareReferences(_, value) {
  return value?.$ref && value.description
    ? { description: value.description, allOf: [{ $ref: value.$ref }] }
    : value;
}

const bannerComment = "// Generated from the Rust types by scripts/formats.";
const types = await compile({ $defs, type: "object" }, "All", {
  bannerComment,
  unreachableDefinitions: true,
  additionalProperties: false,
});
// The schema that only holds the others is no type, and nothing need say that it refers to them. `null` is read as left
// out but never written, so it would only burden whoever reads a job.
process.stdout.write(
  types
    .replace(/export interface All \{\}\n/, "")
    .replace(/( \*\n)? \* This interface was referenced by.*\n.*\n/g, "")
    .replace(/ \| null\b|\bnull \| /g, "")
    .replaceAll("/**\n */\n", ""),
);
