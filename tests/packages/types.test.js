// Programs that were written against the released TypeScript declarations must still type-check.
//
// `tests/interface/types/` has those declarations, but for their `declare global`, which could not
// stand beside today's. The compiler compares each of their exports with today's of that name.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import ts from "typescript";

const RELEASED = resolve("tests/interface/types");
const TODAY = resolve("www/types");
const MODULES = ["kerfwise", "kerfwise-frame"];
const OPTIONS = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  skipDefaultLibCheck: true,
  types: [],
};

/** Programs only hand these over, so they may come to take more. */
const ONLY_GIVEN = ["SolveOptions", "AdviseOptions", "Settings"];
/** Programs only receive these, so they may come to have more. Any other type goes both ways. */
const ONLY_RECEIVED = ["Connection", "Details", "InputError", "KerfwisePlanner", "Progress"];

const libraries = new Map();

/** @param {Record<string, string>} files Texts that stand in for the files at these paths. */
function compile(roots, files = {}) {
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (path, version) => {
    if (path in files) return ts.createSourceFile(path, files[path], version);
    if (!path.includes("node_modules")) return getSourceFile(path, version);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, version));
    return libraries.get(path);
  };
  return ts.createProgram(roots, OPTIONS, host);
}

/** A module of lines that compile only if today's `module` serves wherever the released one did. */
function comparison(module) {
  const path = `${RELEASED}/${module}.d.ts`;
  const program = compile([path]);
  const checker = program.getTypeChecker();
  const lines = [
    `import type * as Released from "./${module}.js";`,
    `import type * as Today from "../../../www/types/${module}.js";`,
    "declare function fits<From extends To, To>(): void;",
  ];
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(path)),
  );
  for (const { name, flags, declarations } of exported) {
    if (flags & ts.SymbolFlags.Value) {
      lines.push(`fits<typeof Today.${name}, typeof Released.${name}>();`);
    }
    if (!(flags & ts.SymbolFlags.Type)) continue;
    const type = declarations[0].typeParameters ? `${name}<"answer">` : name;
    if (!ONLY_GIVEN.includes(name)) lines.push(`fits<Today.${type}, Released.${type}>();`);
    if (!ONLY_RECEIVED.includes(name)) lines.push(`fits<Released.${type}, Today.${type}>();`);
    // A type that lost an optional field is still assignable both ways.
    lines.push(`fits<keyof Released.${type}, keyof Today.${type}>();`);
  }
  return lines.join("\n");
}

const COMPARISONS = Object.fromEntries(
  MODULES.map((module) => [`${RELEASED}/${module}-comparison.ts`, comparison(module)]),
);

/** Each line that does not compile, with the reason. */
function breaks(changedFiles = {}) {
  const roots = [...Object.keys(COMPARISONS), `${RELEASED}/program.ts`];
  const program = compile(roots, { ...COMPARISONS, ...changedFiles });
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}

function breaksAfter(file, before, after) {
  const path = `${TODAY}/${file}.d.ts`;
  const text = readFileSync(path, "utf8");
  assert.ok(text.includes(before), `${path} no longer has ${before}`);
  return breaks({ [path]: text.replace(before, after) });
}

test("today's types serve every program that was written against the released ones", () => {
  assert.deepEqual(breaks(), []);
});

test("a new optional field, or a new method to ask for, is no break", () => {
  assert.deepEqual(breaksAfter("formats", "interface Part {", "interface Part { new?: 1;"), []);
  assert.deepEqual(breaksAfter("kerfwise", '"mpga"', '"mpga" | "new"'), []);
});

for (const [change, [file, before, after, blamed]] of Object.entries({
  "a removed function": ["kerfwise", "function advise(", "function counsel(", "Today.advise"],
  "a removed optional field": ["formats", "rotated?: boolean;", "", "Today.Piece"],
  "a new required field": ["formats", "interface Job {", "interface Job { new: 1;", "Today.Job"],
  "a new variant of an answer": [
    "formats",
    'Direction = "rip"',
    'Direction = "mitre" | "rip"',
    "Today.Direction",
  ],
  "a changed type": ["formats", "yield: number;", "yield: string;", "Today.LotPlan"],
  "a narrowed option": ["kerfwise", "min: number | string", "min: number", "Today.AdviseOptions"],
  "a removed setting": ["kerfwise-frame", "radius?:", "corner?:", "Today.Settings"],
  "a read-only property": ["kerfwise", "  locked:", "  readonly locked:", "today.locked"],
  "an untyped event": ["kerfwise", "EventMap extends Events", "EventMap", "addEventListener"],
})) {
  test(`${change} is caught`, () => {
    assert.match(breaksAfter(file, before, after).join("\n"), new RegExp(blamed));
  });
}
