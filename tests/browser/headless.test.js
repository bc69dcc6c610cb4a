import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useShop } from "./shop.js";
import { eventually } from "./support.js";

const openShop = useShop();
const script = (site) =>
  `import * as kerfwise from "${site.address}kerfwise.js"; window.kerfwise = kerfwise;`;
const open = async (t) => (await openShop(t, () => "", { script })).page;
const example = (name) => JSON.parse(readFileSync(`www/examples/${name}.json`, "utf8"));

const part = (_, row) => ({
  length: 211.3 + ((row * 137) % 690),
  width: 130.7 + ((row * 89) % 410),
  quantity: 1 + (row % 4),
});
const parts = Array.from({ length: 30 }, part);
const KITCHEN = {
  lots: [{ kind: "sheet", kerf: 3.2, maxStages: 3, stock: [{ length: 2800, width: 2070 }], parts }],
};
const stock = [
  { length: 4200, cost: 11.9 },
  { length: 5100, cost: 14.3 },
  { length: 1500, quantity: 2, owned: true },
];
const TIMBER = {
  lots: [
    {
      kind: "linear",
      kerf: 3,
      stock,
      parts: parts.map(({ length, quantity }) => ({ length: 3 * length, quantity })),
    },
  ],
};

test("the same job, seed and effort give the same answer as the command, by every method", async (t) => {
  const page = await open(t);
  const cases = [
    ...[example("house"), example("panels"), KITCHEN, TIMBER].map((job) => ["solve", job, {}]),
    ...["ffd", "bfd", "rffd", "r-rffd", "ga", "enumerate"].map((method) => [
      "solve",
      example("house"),
      { method },
    ]),
    ["solve", example("panels"), { method: "mpga" }],
    ...["auto", "strips", "search"].map((method) => [
      "advise",
      example("panels"),
      { method, min: 2000, max: "3.4 m", step: 10 },
    ]),
  ];
  for (const [call, job, own] of cases) {
    const options = { effort: 100_000, seed: 7, ...own };
    const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
    const native = execFileSync("target/debug/kerfwise", [call, "-", "--format=json", ...flags], {
      input: JSON.stringify(job),
    });
    const answer = await page.evaluate(
      ([call, job, options]) => window.kerfwise[call](job, options),
      [call, job, options],
    );
    assert.deepEqual(answer, JSON.parse(native), flags.join(" "));
  }
  await eventually(() => page.workers().length, 0);
});

test("a search tells its progress, and a signal ends it and its workers", async (t) => {
  const page = await open(t);
  const job = {
    lots: [{ ...KITCHEN.lots[0], parts: parts.map((own) => ({ ...own, quantity: 997 })) }],
  };
  const outcome = await page.evaluate(async (job) => {
    const controller = new AbortController();
    let status;
    const onProgress = ({ best }) => (status = best?.lots[0].status) && controller.abort();
    const call = () =>
      window.kerfwise
        .solve(job, { time: 3600, signal: controller.signal, onProgress })
        .catch((error) => error.name);
    return [await call(), status, await call()];
  }, job);
  assert.deepEqual(outcome, ["AbortError", "feasible", "AbortError"]);
  await eventually(() => page.workers().length, 0);
});

test("bad input rejects with an error that names the field", async (t) => {
  const page = await open(t);
  const errors = await page.evaluate(({ lots: [lot] }) => {
    const { solve, advise, InputError } = window.kerfwise;
    const calls = [
      solve({ lots: [{ ...lot, kerf: NaN }] }),
      solve({ lots: [{ ...lot, kref: 3 }] }),
      solve({ lots: [] }),
      solve({ lots: [lot] }, { method: "best" }),
      solve({ lots: [lot] }, { time: -1 }),
      solve({ lots: [lot] }, { tmie: 1 }),
      advise({ lots: [lot] }, { min: 100, max: 200 }),
      advise({ lots: [lot] }),
    ];
    const describe = (error) =>
      error instanceof InputError && error.message.startsWith(`${error.field}: `) && error.field;
    return Promise.all(calls.map((call) => call.catch(describe)));
  }, TIMBER);
  assert.deepEqual(errors, [
    "lots[0].kerf",
    "lots[0].kref",
    "lots",
    "method",
    "time",
    "tmie",
    "max",
    "min",
  ]);
});

test("advice counts the job's own stock only for a script that asks for that", async (t) => {
  const page = await open(t);
  const lot = {
    kind: "linear",
    stock: [
      { length: 4000, quantity: 2, owned: true },
      { length: 3000, cost: 30 },
    ],
    parts: [
      { length: 3500, quantity: 2 },
      { length: 1000, quantity: 3 },
    ],
  };
  const advise = async ([lot, useStock]) => {
    const options = { min: 2400, max: 3600, effort: 200000, useStock };
    return (await window.kerfwise.advise({ lots: [lot] }, options)).lots[0];
  };
  const plain = await page.evaluate(advise, [lot, undefined]);
  assert.deepEqual([plain.lengths, plain.comparison], [[3500], undefined]);
  const { lengths, comparison } = await page.evaluate(advise, [lot, true]);
  assert.deepEqual([lengths, comparison.keep, comparison.presentTotal], [[3000], true, 30]);
});
