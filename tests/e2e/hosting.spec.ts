import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { CHAPTER } from "./support/course.ts";
import { startStaticHost } from "./support/static-host.ts";
import { expect, test } from "./support/test.ts";
import { searchForChapter, useMonacoAndFullCompiler } from "./support/tour.ts";

const BASE = "/learn/options/";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

// One journey, because it needs a build of its own.
test("the site works under a sub-path on a plain static host", async ({ page, lab }, testInfo) => {
  test.skip(!process.env.CI, "This needs a second build, so it runs only when CI is set.");
  test.setTimeout(600_000);
  const webRoot = testInfo.outputPath("www");
  const directory = join(webRoot, BASE);
  const host = await startStaticHost(webRoot);
  const root = host.origin + BASE;
  const read = (path: string) => readFileSync(join(directory, path), "utf8");

  await test.step("build", async () => {
    // With no closing slash, as GitHub Pages gives it.
    const env = { ...process.env, BASE_PATH: BASE.slice(0, -1), SITE_URL: host.origin };
    const args = ["scripts/astro.ts", "build", "--outDir", directory];
    await promisify(execFile)(process.execPath, args, { env });
  });

  await test.step("the sitemap lists the pages, and all they refer to is there", async () => {
    expect(read("sitemap-index.xml")).toContain(`${root}sitemap-0.xml`);
    const pages = read("sitemap-0.xml").match(/(?<=<loc>)[^<]+/g);
    expect(pages).toEqual(expect.arrayContaining([root, `${root}${CHAPTER}/`]));

    const targets = new Set<string>();
    for (const address of [...pages, `${root}404.html`]) {
      const html = await (await fetch(address)).text();
      const references = /\s(?:href|src|action)="([^"#]+)|\scontent="(http[^"]+)|url\((\/[^)]+)/g;
      for (const [, ...found] of html.matchAll(references)) {
        targets.add(new URL(found.find(Boolean), address).href);
      }
    }
    for (const target of [...targets].filter((url) => url.startsWith(host.origin))) {
      expect.soft((await fetch(target, { method: "HEAD" })).status, target).toBe(200);
    }
  });

  await test.step("search leads to a chapter", async () => {
    await page.goto(root);
    await searchForChapter(page, root);
  });

  await test.step("Monaco and the workers load", () => useMonacoAndFullCompiler(page, root));

  await test.step("a share link opens in the playground", async () => {
    await page.goto(`${root}${CHAPTER}/`);
    const share = page.getByRole("button", { name: "Share" });
    const example = page.locator("[data-lab]", { has: share }).first();
    const code = await lab(await example.getAttribute("data-lab")).textarea.inputValue();
    await share.first().click();
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(clipboard).toContain(`${root}playground/#code/`);
    await page.goto(await clipboard());
    await expect(lab("playground").textarea).toHaveValue(code);
  });

  await test.step("the course can be kept offline", async () => {
    await page.goto(`${root}offline/`);
    await page.getByRole("button", { name: "Keep offline" }).click();
    await expect(page.getByText("is kept on this device")).toBeVisible();
    host.close();
    await page.goto(`${root}${CHAPTER}/`);
    await expect(page.locator("[data-lab]").first()).toBeVisible();
  });

  expect(host.requested.filter((path) => !path.startsWith(BASE))).toEqual([]);
});
