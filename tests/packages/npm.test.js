import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import { build, createServer } from "vite";
import { serveSite } from "../browser/servers.js";
import { eventually, useBrowser } from "../browser/support.js";

const newPage = useBrowser();
const root = mkdtempSync(join(tmpdir(), "kerfwise-shop-"));
const run = (command, ...words) => execFileSync(command, words, { cwd: root, encoding: "utf8" });

const MAIN = `import { solve, type Job, type Plan } from "kerfwise";
  import { connect } from "kerfwise/frame";
  const job: Job = { lots: [{ kind: "linear", kerf: 4, stock: [{ length: "3 m", cost: 12.5 }], parts: [{ length: 1498, quantity: 4 }] }] };
  // @ts-expect-error: the types know the fields.
  export const mistyped: Job = { lots: [{ kind: "linear", kref: 4 }] };
  const planner = document.querySelector("kerfwise-planner")!;
  planner.addEventListener("kerfwise-plan", ({ detail }) => (planner.title = String(detail.shoppingList.total)));
  planner.job = job;
  solve(job, { effort: 1000 }).then((plan: Plan) => (document.title = [plan.lots[0].cost, typeof connect].join(" ")));`;

before(() => {
  // The site has just been built.
  run("npm", "pack", "--ignore-scripts", "--silent", resolve("."));
  writeFileSync(join(root, "package.json"), '{"type": "module"}');
  run(
    "npm",
    "install",
    "--offline",
    "--no-audit",
    "--no-fund",
    `./kerfwise-${JSON.parse(readFileSync("package.json")).version}.tgz`,
  );
  writeFileSync(join(root, "main.ts"), MAIN);
  writeFileSync(
    join(root, "index.html"),
    '<kerfwise-planner lang="fr"></kerfwise-planner><script type="module" src="/main.ts"></script>',
  );
});
after(() => rmSync(root, { recursive: true }));

async function plansAt(t, address) {
  const page = await newPage(t, [address]);
  await page.goto(address);
  await eventually(() => page.title(), "25 function");
  await eventually(() => page.locator("kerfwise-planner").getAttribute("title"), "25");
  await page.locator(".overview h2", { hasText: "2 barres" }).waitFor();
}

test("the package works in Vite's development server", async (t) => {
  const server = await createServer({
    root,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  await plansAt(t, (await server.listen()).resolvedUrls.local[0]);
});

test("the package works in Vite's production build", async (t) => {
  await build({ root, base: "./", logLevel: "error" });
  const site = await serveSite({ directory: join(root, "dist") });
  t.after(site.stop);
  await plansAt(t, site.address);
});

test("the package has types, and can be imported on a server", () => {
  run(resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "main.ts");
  assert.equal(
    run(
      "node",
      "--input-type=module",
      "-e",
      'console.log(typeof (await import("kerfwise")).solve)',
    ),
    "function\n",
  );
});

test("the package's schemas take what the command reads and writes, and refuse a mistyped field", () => {
  const isValid = (name, value) =>
    new Ajv().validate(createRequire(`${root}/`)(`kerfwise/schemas/${name}.schema.json`), value);
  const command = (...words) =>
    JSON.parse(execFileSync("target/debug/kerfwise", [...words, "--effort=1000", "--format=json"]));
  for (const path of ["www/examples/house.json", "www/examples/panels.json"]) {
    const job = JSON.parse(readFileSync(path));
    assert.ok(
      isValid("job", { ...job, currency: null }) && isValid("plan", command("solve", path)),
    );
    assert.ok(!isValid("job", { lots: [{ ...job.lots[0], kref: 3 }] }) && !isValid("plan", job));
  }
  assert.ok(
    isValid("advice", command("advise", "www/examples/panels.json", "--min=2000", "--max=3000")),
  );
  assert.ok(isValid("catalogue", JSON.parse(readFileSync("www/demo/catalogue.json"))));
});
