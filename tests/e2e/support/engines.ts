// One small way to drive each engine, since Playwright drives only its own builds of two of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { chromiumLaunchOptions, findFirefox, findWebKit } from "../../../scripts/browsers.ts";
import { launchFirefox } from "./firefox.ts";

export interface Tab extends AsyncDisposable {
  goto(address: string): Promise<unknown>;
  /** Runs a function in the page, and gives what it resolves to. */
  evaluate(script: (...args) => unknown, ...args: unknown[]): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}

function tabOf(browser, page): Tab {
  return {
    goto: (address) => page.goto(address),
    evaluate: (script, ...args) => page.evaluate(`(${script})(...${JSON.stringify(args)})`),
    screenshot: () => page.screenshot(),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

async function openChromium() {
  const browser = await chromium.launch(chromiumLaunchOptions());
  return tabOf(browser, await browser.newPage());
}

async function openFirefox() {
  const browser = await launchFirefox();
  return tabOf(browser, await browser.newPage());
}

async function openWebKit(): Promise<Tab> {
  const { driver, browser, screen } = findWebKit();
  const display = spawn(screen, ["-displayfd", "1", "-screen", "0", "1366x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(display.stdout, "data");
  const port = await findFreePort("127.0.0.1");
  const server = spawn(driver, [`--port=${port}`, "--host=127.0.0.1"], {
    stdio: "ignore",
    env: { ...process.env, DISPLAY: `:${Number(number)}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, 30_000);
  const session = await new Builder()
    .usingServer(address)
    .withCapabilities({
      browserName: "MiniBrowser",
      "webkitgtk:browserOptions": { binary: browser, args: ["--automation"] },
    })
    .build();
  await session.manage().setTimeouts({ script: 120_000 });
  await session.manage().window().setRect({ width: 1366, height: 900 });
  return {
    goto: (page) => session.get(page),
    evaluate: (script, ...args) =>
      session.executeScript(`return (${script})(...${JSON.stringify(args)})`),
    screenshot: async () => Buffer.from(await session.takeScreenshot(), "base64"),
    async [Symbol.asyncDispose]() {
      await session.quit().finally(() => [server, display].forEach((it) => it.kill()));
    },
  };
}

export const ENGINES = {
  Chromium: { isInstalled: true, open: openChromium },
  Firefox: { isInstalled: !!findFirefox(), open: openFirefox },
  WebKit: { isInstalled: !!findWebKit(), open: openWebKit },
};

/** Runs in the page: types into a lab's plain editor, presses a button, and reads the page contract. */
export async function useLab(id: string, button: string, code?: string) {
  localStorage.setItem("option-defaults-editor", "plain");
  const lab = document.querySelector(`[data-lab="${id}"]`);
  const all = (selector) => [...lab.querySelectorAll(selector)];
  if (typeof code === "string") {
    const textarea = lab.querySelector("textarea");
    textarea.value = code;
    textarea.dispatchEvent(new Event("input", { bubbles: true }));
  }
  if (button) {
    all("button")
      .find((it) => it.textContent.trim() === button)
      .click();
    await new Promise((resolve) => {
      new MutationObserver(() => lab.dataset.state !== "running" && resolve()).observe(lab, {
        attributes: true,
      });
    });
  }
  const error = lab.querySelector("[data-output] [data-error]");
  return {
    state: lab.dataset.state,
    verdict: lab.dataset.verdict ?? "",
    logs: all("[data-output] [data-log]").map((it) => it.textContent),
    wastedLogs: all('[data-log][data-wasted="true"]').map((it) => it.textContent),
    error: error?.textContent ?? "",
    line: Number(error?.dataset.line ?? 0),
    steps: all("[data-trace] [data-step]").map(
      ({ dataset: { method, fate, empty, stored } }) =>
        `${method} ${fate}${empty === "true" ? " empty" : ""}${stored === "true" ? " stored" : ""}`,
    ),
  };
}
