// How a clone gets its Node, against a registry of the test's own.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { emptyFolder, env, run } from "./home.ts";

/** Writes a Node that claims a version, and otherwise is the one that runs the tests. */
function writeNode(folder: string, version: string) {
  mkdirSync(folder, { recursive: true });
  const script = `#!/bin/sh\n[ "$1" = --version ] && echo v${version} || exec "${process.execPath}" "$@"\n`;
  writeFileSync(join(folder, "node"), script, { mode: 0o755 });
}

/** A registry that has Node in one version, or in none. */
async function startRegistry(version?: string) {
  const folder = emptyFolder();
  writeNode(join(folder, "package/bin"), version);
  writeFileSync(join(folder, "package/package.json"), JSON.stringify({ version }));
  await run(folder, "tar", "-czf", "node.tgz", "package");

  const requested = [];
  const server = createServer(({ url }, response) => {
    requested.push(url);
    if (!version) return response.writeHead(404).end("{}");
    if (url === "/node.tgz") return response.end(readFileSync(join(folder, "node.tgz")));
    const release = { name: url.slice(1), version, dist: { tarball: `${address}/node.tgz` } };
    response.end(JSON.stringify({ name: release.name, versions: { [version]: release } }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}`;
  return { address, requested };
}

function cloneOn(ownVersion: string, registry: { address: string }) {
  const [project, system] = [emptyFolder(), emptyFolder()];
  writeNode(system, ownVersion);
  const scripts = { prestart: `node "${resolve("scripts/install.js")}"`, start: "node --version" };
  writeFileSync(join(project, "package.json"), JSON.stringify({ scripts }));
  writeFileSync(join(project, "package-lock.json"), '{ "packages": {} }');
  const settings = {
    PATH: system + delimiter + env.PATH,
    npm_config_registry: registry.address,
    npm_config_cache: join(system, "cache"),
    npm_config_update_notifier: "false",
  };
  const options = { cwd: project, env: { ...env, ...settings } };
  const start = async () =>
    (await promisify(execFile)("npm", ["start", "--silent"], options)).stdout.trim();
  return { project, start };
}

test("a Node that is new enough is used, and none is asked for", async () => {
  const registry = await startRegistry();
  const { project, start } = cloneOn("26.1.0", registry);
  // Left from before, and too old.
  writeNode(join(project, "node_modules/.bin"), "22.0.0");
  expect(await start()).toBe("v26.1.0");
  expect(registry.requested).toEqual([]);
});

test("an older Node gets whichever new one this platform has, once", async () => {
  const registry = await startRegistry("24.18.1");
  const { start } = cloneOn("20.20.2", registry);
  expect(await start()).toBe("v24.18.1");
  registry.requested.length = 0;
  expect(await start()).toBe("v24.18.1");
  expect(registry.requested).toEqual([]);
});

test("where none can be had, the version to install is named", async () => {
  const { project, start } = cloneOn("20.20.2", await startRegistry());
  await expect(start()).rejects.toMatchObject({
    stdout: "",
    stderr: expect.stringMatching(/E404[^]*Install Node 24 from/),
  });
  expect(readdirSync(join(project, "node_modules"), { recursive: true })).toEqual([".bin"]);
});
