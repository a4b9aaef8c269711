// Safari's engine, as the system's WebKitGTK on a virtual screen, through plain WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram } from "./browsers.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const START_TRIES = 300;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  const command = ["--auto-servernum", findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]), `--port=${port}`];
  // In a group of its own, so that the screen and the browser end with it.
  const driver = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  const stop = () => driver.exitCode ?? process.kill(-Number(driver.pid));
  process.once("exit", stop);

  /** @param {string} path @param {object} [body] */
  async function ask(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  for (let tries = 0; tries < START_TRIES && !(await ask("status").catch(() => null)); tries++) await pause(100);
  const session = `session/${(await ask("session", { capabilities: {} })).sessionId}`;

  /** @param {string} selector */
  const find = async (selector) =>
    `${session}/element/${(await ask(`${session}/element`, { using: "css selector", value: selector }))[ELEMENT]}`;

  return {
    /** @param {string} url */
    goto: (url) => ask(`${session}/url`, { url }),
    /** @param {Function} inPage @param {unknown[]} args */
    evaluate: (inPage, ...args) => ask(`${session}/execute/sync`, { script: `return (${inPage})(...arguments)`, args }),
    /** @param {string} selector @param {string} path */
    chooseFile: async (selector, path) => ask(`${await find(selector)}/value`, { text: path }),
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), "base64"),
    async close() {
      await ask(session, undefined, "DELETE").finally(stop);
      process.off("exit", stop);
    },
  };
}
