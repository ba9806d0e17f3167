// The scripts behind `npm start` and `npm test`, on a project small enough to install in a second.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, run } from "./home.ts";

function write(folder: string, files: Record<string, string | object>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

test("dependencies are installed when missing or stale, and only then", async () => {
  const project = emptyFolder();
  write(project, {
    "package.json": { devDependencies: { tool: "file:tool-1.0.0.tgz" } },
    "tool/package.json": { name: "tool", version: "1.0.0" },
  });
  await run(project, "npm", "pack", "./tool");
  await run(project, "npm", "install", "--package-lock-only");
  mkdirSync(join(project, "node_modules/.bin"), { recursive: true });
  symlinkSync(process.execPath, join(project, "node_modules/.bin/node"));
  const install = () => run(project, "node", resolve("scripts/install.js"));
  const manifest = "node_modules/tool/package.json";

  expect(await install()).toContain("Installing");
  expect(await install()).toBe("");

  write(project, { [manifest]: { name: "tool", version: "0.9.0" } });
  rmSync(join(project, "node_modules/.package-lock.json"));
  expect(await install()).toContain("Installing");
  expect(readFileSync(join(project, manifest), "utf8")).toContain("1.0.0");
});

test("the site is built again only after a change, and a failed build stops everything", async () => {
  const project = emptyFolder();
  write(project, {
    "package.json": { scripts: { build: "mkdir -p dist && grep fine content/page.mdx" } },
    "content/page.mdx": "fine at first",
  });
  const build = () => run(project, process.execPath, resolve("scripts/build-if-stale.ts"));

  expect(await build()).toContain("fine at first");
  expect(await build()).toBe("");
  write(project, { "content/page.mdx": "fine after an edit" });
  expect(await build()).toContain("fine after an edit");
  write(project, { "content/page.mdx": "broken" });
  await expect(build()).rejects.toThrow("could not be built");
});

test("packing builds the package, and installing in a working clone does not", async () => {
  const project = emptyFolder();
  const prepare = `node "${resolve("scripts/prepare.js")}"`;
  const scripts = { prepare, "build:package": "echo the build ran; false" };
  write(project, { "package.json": { name: "clone", version: "1.0.0", scripts } });

  await run(project, "npm", "install");
  await run(project, "npm", "ci");
  await expect(run(project, "npm", "pack")).rejects.toThrow("the build ran");
});
