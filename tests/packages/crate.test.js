import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const run = (command, words, options) =>
  execFileSync(command, words, { encoding: "utf8", ...options });

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "kerfwise-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** With no optimising, which would only take longer. */
function installsAndPlans(t, ...source) {
  const root = scratch(t);
  const quick = [
    "--debug",
    "--config=profile.dev.opt-level=0",
    "--config=profile.dev.debug=false",
    "--target-dir",
    resolve("target/install"),
  ];
  run("cargo", ["install", "--quiet", "--locked", "--root", root, ...quick, ...source]);
  const plan = run(
    join(root, "bin/kerfwise"),
    ["solve", resolve("www/examples/house.json"), "--effort=100000"],
    { cwd: root },
  );
  assert.match(plan, /Buy \d+ bars · Proven best/);
}

test("the packaged crate installs a command that plans the house", (t) => {
  const folder = scratch(t);
  run("cargo", [
    "package",
    "--quiet",
    "--locked",
    "--no-verify",
    "--allow-dirty",
    "--target-dir",
    folder,
  ]);
  run("sh", ["-c", "mkdir unpacked && tar -xzf package/*.crate --strip-components=1 -C unpacked"], {
    cwd: folder,
  });
  installsAndPlans(t, "--path", join(folder, "unpacked"));
});

test("a git URL installs a command that plans the house", (t) => {
  // A repository of the files as they are now, since the checkout may have changes, or no history.
  const repository = join(scratch(t), "kerfwise");
  mkdirSync(repository);
  for (const name of ["Cargo.toml", "Cargo.lock", "README.md", "benches", "src", "tests", "www"]) {
    cpSync(name, join(repository, name), { recursive: true });
  }
  const author = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const words of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]])
    run("git", words, { cwd: repository, stdio: "pipe" });
  installsAndPlans(t, "--git", pathToFileURL(repository).href);
});
