import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { siteSections } from "../../src/build/search/site-sections.ts";
import { listChapters } from "../../src/course/chapters.ts";
import { createSearch } from "../../src/site/search/ranking.ts";
import { violationsIn } from "./support/axe.ts";
import { expect, test } from "./support/test.ts";

const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Search" });

async function openSearch(page: Page) {
  await page.goto("/about/");
  await page.getByRole("button", { name: "Search" }).click();
  return dialogOf(page);
}

/** Gives the hits' addresses. */
async function search(page: Page, query: string) {
  const dialog = dialogOf(page);
  await dialog.getByRole("searchbox").fill("");
  await expect(dialog.locator("[data-count]")).toBeEmpty();
  await dialog.getByRole("searchbox").fill(query);
  await expect(dialog.locator("[data-count]")).not.toBeEmpty();
  const hits = dialog.getByRole("list", { name: "Results" }).getByRole("link");
  return hits.evaluateAll((links) => links.map((link) => link.getAttribute("href")));
}

// These read the pages in dist/, but the ranking and the phrases from the source: a change to either needs no build.
for (const set of ["tuning", "held-out"]) {
  test(`nine in ten ${set} questions have their answer among the first three hits`, () => {
    const ask = createSearch(siteSections("dist"));
    const questions = JSON.parse(readFileSync(`tests/fixtures/questions/${set}.json`, "utf8"));
    const missed = questions.flatMap(([question, answer]) => {
      const paths = ask(question).hits.map(({ path }) => path);
      const best = paths.slice(0, 3);
      return best.some((path) => new RegExp(answer).test(path)) ? [] : [`${question} → ${best}`];
    });
    const report = [`${questions.length - missed.length} of ${questions.length}`, ...missed];
    console.log(`${set}: ${report.join("\n  ")}`);
    expect(missed.length).toBeLessThanOrEqual(questions.length / 10);
  });
}

test("search knows a chapter's prose, but not its solutions or answers", async ({ page }) => {
  await page.goto("/or-else/");
  const indexed = siteSections("dist")
    .map(({ text }) => text)
    .join(" ");
  const phraseFrom = async (selector: string) => {
    const text = await page.locator(selector).first().textContent();
    return /(?<= )([a-z]+ ){5}/.exec(text.replace(/\s+/g, " "))[0];
  };
  expect(indexed).toContain(await phraseFrom(".sl-markdown-content > p"));
  expect(indexed).not.toContain(await phraseFrom("[data-solution] .od-prose"));
  expect(indexed).not.toContain(await phraseFrom(".predict-answer"));
});

test("search loads when opened, and leads to the section that explains", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("/about/", { waitUntil: "networkidle" });
  expect(requests.filter((url) => url.includes("search"))).toEqual([]);

  await page.keyboard.press("ControlOrMeta+k");
  for (const [query, first] of Object.entries({
    or: "/or/",
    getOrInsert: "/get-or-insert/",
    get_or_insert_with: "/get-or-insert-with/",
    "Option::or_else": "/or-else/",
    "??=": "/javascript/#two-operators",
    value_or: "/javascript/#method-names-in-other-languages",
    memoize: "/get-or-insert-with/#load-on-first-use",
    "error[E0382]: use of moved value: `config`\n --> src/main.rs:4:13": "/rust/#moves",
    "npm install": "/reference/#in-your-own-project",
  })) {
    expect((await search(page, query))[0], query).toBe(first);
  }
  expect(await violationsIn(page)).toEqual([]);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "In your own project" })).toBeInViewport();
});

test("a screen reader hears the count once, when typing stops", async ({ page }) => {
  const dialog = await openSearch(page);
  await search(page, "or");
  await dialog.getByRole("searchbox").fill("");
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const heard = await dialog.getByRole("status").evaluateHandle((status) => {
    const words: string[] = [];
    const listen = () => status.textContent && words.push(status.textContent);
    new MutationObserver(listen).observe(status, { childList: true });
    return words;
  });

  for (const key of "cache kubernetes") {
    await page.keyboard.press(key);
    await page.clock.runFor(100);
  }
  await page.clock.runFor(5_000);
  const hits = await dialog.getByRole("link").count();
  expect(await heard.jsonValue()).toEqual([`${hits} results, without “kubernetes”`]);
});

test("with no hit, search offers the chooser and the chapters", async ({ page }) => {
  const dialog = await openSearch(page);
  expect(await search(page, "<zzzqqq>")).toEqual([]);
  await expect(dialog.getByRole("status")).toHaveText("Nothing matches “<zzzqqq>”.");
  await expect(dialog.getByRole("listitem")).toHaveText(listChapters().map(({ title }) => title));
  expect(await violationsIn(page)).toEqual([]);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Method chooser" })).toBeInViewport();
});

test("search that fails to load says so, and tries again", async ({ page, allowProblems }) => {
  allowProblems(/Failed to load resource/);
  await page.route("**/search.js*", (route) => route.abort());
  const dialog = await openSearch(page);
  await search(page, "fallback");
  await expect(dialog.getByRole("status")).toContainText("Search could not be loaded");

  await page.unrouteAll();
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("link").first()).toBeVisible();
});

test("Enter opens a result of the query in the box, never of the one before", async ({ page }) => {
  await openSearch(page);
  expect((await search(page, "orElse"))[0]).toBe("/or-else/");
  // In one task, so that no search can end in between.
  await page.getByRole("searchbox").evaluate((box) => {
    box.value = "getOrInsert";
    box.dispatchEvent(new Event("input"));
    box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  });
  await expect(page).toHaveURL("/get-or-insert/");
});
