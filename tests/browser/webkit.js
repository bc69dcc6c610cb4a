// Drives WebKitGTK, which has Safari's engine, by WebDriver. Playwright drives only its own build of WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, before } from "node:test";
import { Builder } from "selenium-webdriver";
import { listen } from "./servers.js";
import { eventually } from "./support.js";

/** Why the tests cannot run here, if they cannot. `scripts/setup-browsers` sets it. */
export const skip = process.env.SKIP_WEBKIT || false;

/** WebKitGTK needs a screen. This one is in memory, and takes the first number that is free. */
async function startScreen() {
  const words = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1200x24"];
  const screen = spawn("Xvfb", words, { stdio: ["ignore", "pipe", "ignore"] });
  await once(screen, "spawn");
  const [number] = await once(screen.stdout, "data");
  return { screen, display: `:${String(number).trim()}` };
}

async function startServer(display) {
  const { origin, stop } = await listen();
  stop();
  const words = ["--host=127.0.0.1", `--port=${new URL(origin).port}`];
  const env = { ...process.env, DISPLAY: display, GDK_BACKEND: "x11" };
  const server = spawn("WebKitWebDriver", words, { env, stdio: "ignore" });
  await once(server, "spawn");
  const isReady = () =>
    fetch(`${origin}/status`).then(
      ({ ok }) => ok,
      () => false,
    );
  await eventually(isReady, true);
  return { server, origin };
}

/** Runs in the browser. It looks into the shadow roots of the planner and of the printout too. */
function query(selector, text) {
  const hosts = [...document.querySelectorAll("kerfwise-planner, kerfwise-paper")];
  return [document, ...hosts.map((host) => host.shadowRoot)]
    .flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])])
    .find((element) => element.textContent.includes(text));
}

/** What a test does in a browser. Each action waits for its element, as Playwright's do. */
function actions(driver) {
  const find = async (selector, text = "") => {
    let element;
    const look = async () => {
      element = await driver.executeScript(query, selector, text);
      return element ? "found" : `no ${selector} with "${text}"`;
    };
    await eventually(look, "found");
    return element;
  };
  return {
    driver,
    find,
    click: async (selector, text) => (await find(selector, text)).click(),
    type: async (selector, keys) => (await find(selector)).sendKeys(keys),
    run: (script, ...values) => driver.executeScript(script, ...values),
  };
}

/** Call once in a test file. The function it returns opens an address in a browser with nothing stored. */
export function useWebKit() {
  const processes = [];
  let address;
  before(async () => {
    if (skip) return;
    const { screen, display } = await startScreen();
    processes.push(screen);
    const { server, origin } = await startServer(display);
    processes.push(server);
    address = origin;
  });
  after(() => processes.forEach((child) => child.kill()));

  return async function open(test, page) {
    // With no options, the driver starts its own MiniBrowser with `--automation`.
    const builder = new Builder().disableEnvironmentOverrides().usingServer(address);
    const driver = await builder.withCapabilities({ browserName: "MiniBrowser" }).build();
    test.after(() => driver.quit());
    await driver.manage().window().setRect({ width: 1400, height: 1000 });
    await driver.get(page);
    return actions(driver);
  };
}
