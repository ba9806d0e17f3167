import { cpSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeDeployment } from "../../../src/build/describe-deployment.ts";
import { startStaticHost } from "./static-host.ts";
import { test as base } from "./test.ts";

export const NEW_TITLE = /^Second edition/;

/** What a rebuild does, without the wait: pages change, and every hashed file has a new address. */
function redeploy(directory: string) {
  renameSync(join(directory, "_astro"), join(directory, "moving"));
  mkdirSync(join(directory, "_astro"));
  renameSync(join(directory, "moving"), join(directory, "_astro/next"));
  for (const name of globSync(["**/*.html", "_astro/**/*.{js,css}"], { cwd: directory })) {
    const path = join(directory, name);
    const text = readFileSync(path, "utf8").replaceAll("_astro/", "_astro/next/");
    const isPage = name.endsWith(".html");
    writeFileSync(path, isPage ? text.replace("<title>", "<title>Second edition: ") : text);
  }
  describeDeployment(directory);
}

/** `site` is a deployment of the test's own, which it can take down or replace. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here
  site: async ({}, use, testInfo) => {
    const directory = testInfo.outputPath("www");
    cpSync("dist", directory, { recursive: true });
    const host = await startStaticHost(directory);
    const root = `${host.origin}/`;
    await use(Object.assign(host, { root, directory, redeploy: () => redeploy(directory) }));
    host.close();
  },
});
