import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeBrotli } from "../../../src/build/brotli.ts";
import { serveSite } from "../../../src/cli/server.ts";

const SCRIPT = "console.log(1);\n".repeat(1000);

async function serveBuiltFor(base: string) {
  const parent = mkdtempSync(join(tmpdir(), "server-"));
  const directory = join(parent, "dist");
  for (const folder of ["_astro", "or"]) mkdirSync(join(directory, folder), { recursive: true });
  writeFileSync(join(parent, "private.txt"), "beside the site");
  writeFileSync(join(directory, "index.html"), `<script src="${base}_astro/a.js"></script>`);
  writeFileSync(join(directory, "_astro/a.js"), SCRIPT);
  writeFileSync(join(directory, "or/index.html"), "the chapter");
  writeFileSync(join(directory, "404.html"), "the 404 page");
  await writeBrotli(directory);
  const site = await serveSite({ directory, host: "localhost", port: 0 });
  onTestFinished(async () => {
    await site.close();
    rmSync(parent, { recursive: true });
  });
  return site.url;
}

test.each(["/", "/learn/options/"])("a site built for %s is served there", async (base) => {
  const url = await serveBuiltFor(base);
  expect(new URL(url).pathname).toBe(base);
  expect((await fetch(new URL("/", url))).url).toBe(url);

  const page = await fetch(`${url}or/?from=search`);
  expect(await page.text()).toBe("the chapter");
  expect(page.headers.get("Cache-Control")).toBe("no-cache");

  for (const [accepted, encoding] of [
    ["gzip, br", "br"],
    ["gzip", "gzip"],
    ["identity", null],
  ]) {
    const headers = { "Accept-Encoding": accepted };
    const script = await fetch(`${url}_astro/a.js`, { headers });
    expect(await script.text()).toBe(SCRIPT);
    expect(script.headers.get("Content-Encoding")).toBe(encoding);
    expect(script.headers.get("Content-Type")).toContain("javascript");
    expect(script.headers.get("Cache-Control")).toContain("immutable");
    expect(await (await fetch(`${url}or/`, { headers })).text()).toBe("the chapter");
  }
});

test("anything else gets the 404 page, and the server carries on", async () => {
  const url = await serveBuiltFor("/learn/");
  for (const path of ["nothing/", "/or/", "%", "%00", "..%2fprivate.txt", "_astro/"]) {
    const response = await fetch(new URL(path, url));
    expect([path, response.status, await response.text()]).toEqual([path, 404, "the 404 page"]);
  }
  const backwardsRange = await fetch(`${url}or/`, { headers: { Range: "bytes=5-2" } });
  expect(await backwardsRange.text()).toBe("the chapter");
});

test("a folder with no site in it is named, with the cure", async () => {
  const serving = serveSite({ directory: "no-such-folder", host: "localhost", port: 0 });
  await expect(serving).rejects.toThrow(/no-such-folder.*npm run build/);
});
