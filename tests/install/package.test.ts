import { cpSync, globSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runAtBuild } from "../../src/course/index.ts";
import { emptyFolder, run, serve } from "./home.ts";

const PROJECT = resolve(".");
const TSC = resolve("node_modules/typescript/bin/tsc");
const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const INSTALL_AND_BUILD_MS = 600_000;

const TYPED_PROGRAM = `
import { None, Option, Some } from "option-defaults";
const slot: Option<string> = None();
const fruit: string = slot.getOrInsertWith(() => "kiwi");
// @ts-expect-error: the types are real, not any
const wrong = () => Some(1).or(Some("one"));
console.log(fruit, slot, Option.fromNullable<number>(null).or(Some(0)));
`;

/** A lesson's example that uses a fake service, and what it prints on the site. */
async function lessonExample() {
  const source = globSync("content/chapters/*/examples/*.ts")
    .sort()
    .map((path) => readFileSync(path, "utf8"))
    .find((text) => text.includes("option-defaults/fakes/"));
  const { logs } = await runAtBuild(source);
  return { source, printed: logs.map((log) => log.text).join("\n") };
}

async function expectLibraryToWork(home: string) {
  const example = await lessonExample();
  writeFileSync(join(home, "typed.mts"), TYPED_PROGRAM);
  writeFileSync(join(home, "lesson.mts"), example.source);
  await run(home, "node", TSC, "--strict", "--module", "nodenext", "typed.mts", "lesson.mts");
  expect(await run(home, "node", "typed.mjs")).toBe('kiwi Some("kiwi") Some(0)');
  expect(await run(home, "node", "lesson.mjs")).toBe(example.printed);
}

async function expectCommandToWork(home: string) {
  const command = ["npx", "--no", "--", "option-defaults"] as const;
  expect(await run(home, ...command, "--version")).toBe(version);
  expect(await run(home, ...command, "--help")).toContain("--port");

  const address = await serve(home, ...command, "--port", "0");
  expect(await (await fetch(`${address}or-else/`)).text()).toContain('data-lab="or-else/');
  const { files } = await (await fetch(`${address}offline-files.json`)).json();
  for (const { path } of files) {
    expect((await fetch(address + path, { method: "HEAD" })).status, path).toBe(200);
  }

  const { port } = new URL(address);
  await expect(run(home, ...command, "--port", port)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`port ${port} is already in use`),
  });
}

async function expectNoBuildTools(home: string) {
  const installed = JSON.parse(await run(home, "npm", "query", "*")).map(({ name }) => name);
  expect(installed).toEqual(expect.arrayContaining(Object.keys(dependencies)));
  const tools = /astro|vite|esbuild|typescript|monaco|playwright|eslint|^node$/;
  expect(installed.filter((name) => tools.test(name))).toEqual([]);
}

async function expectToInstall(...source: string[]) {
  const home = emptyFolder();
  writeFileSync(join(home, "package.json"), '{ "name": "home" }');
  expect(await run(home, "node", "--print", "process.execPath")).not.toContain("node_modules");
  await run(home, "npm", "install", ...source);
  await expectLibraryToWork(home);
  await expectCommandToWork(home);
  await expectNoBuildTools(home);
}

test(
  "the tarball installs the course and the library",
  { timeout: INSTALL_AND_BUILD_MS },
  async () => {
    const folder = emptyFolder();
    const tarball = await run(PROJECT, "npm", "pack", "--silent", "--pack-destination", folder);
    await expectToInstall(join(folder, tarball));
  },
);

// It installs every tool and builds the site again, which takes two minutes.
test.runIf(process.env.CI)(
  "a git URL installs the course and the library",
  { timeout: INSTALL_AND_BUILD_MS },
  async () => {
    // A new repository of the files as they are now, so that uncommitted work is what is tested.
    const repository = emptyFolder();
    const filter = (path: string) => ![".git", "node_modules", "dist"].includes(basename(path));
    cpSync(PROJECT, repository, { recursive: true, filter });
    const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgsign=false"];
    const git = (...args) => run(repository, "git", ...settings.flatMap((s) => ["-c", s]), ...args);
    await git("init");
    await git("add", "--all");
    await git("commit", "--quiet", "--message", "Snapshot");
    await expectToInstall("--allow-git=all", `git+${pathToFileURL(repository)}`);
  },
);
