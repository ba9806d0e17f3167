import { readFileSync } from "node:fs";
import { optionFile } from "../../src/reference/option-file.ts";
import { countBytes, KB } from "./support/bytes.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

test("a reader looks a method up and runs its example", async ({ page, context, lab }) => {
  const weigh = countBytes(context);
  await page.goto("reference/");
  const { total, listing } = await weigh();
  expect(total, listing).toBeLessThan(100 * KB);

  const index = page.getByRole("navigation", { name: "Methods" });
  await index.getByRole("link", { name: "getOrInsertWith" }).click();
  const entry = page.locator('[data-entry="getOrInsertWith"]');
  await expect(entry.getByRole("heading")).toBeInViewport();
  await expect(entry).toContainText("getOrInsertWith(factory: () => T): T");
  await expect(entry.locator("dd")).toHaveText([
    "Lazy",
    "Fills an empty Option",
    "get_or_insert_with",
  ]);

  const shown = await entry.locator("samp").innerText();
  await entry.getByRole("link", { name: "Open in the playground" }).click();
  await expect(lab("playground").textarea).toHaveValue(/getOrInsertWith\(logIn\)/);
  await lab("playground").run();
  await expect(lab("playground").logs).toHaveText(shown.split("\n"));
});

test("search finds an entry under either spelling, and a method that is left out", async ({
  page,
}) => {
  for (const [query, anchor] of [
    ["isNoneOr", "is-none-or"],
    ["is_none_or", "is-none-or"],
    ["unwrap_unchecked", "left-out-and-why"],
  ]) {
    await page.goto("cheat-sheet/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill(query);
    await expect(page.locator(`dialog a[href$="/reference/#${anchor}"]`)).toBeVisible();
  }
});

test("the cheat sheet prints whole on one page, A4 or Letter", async ({ page }) => {
  await page.goto("cheat-sheet/");
  await expect(page.getByRole("row", { name: "getOrInsert(load())" }).locator("td")).toHaveText([
    "eager",
    "1",
    "wasted",
    "2",
    "used",
    "Some(2)",
  ]);

  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }

  // Paper cannot scroll. 703 pixels is A4 within the sheet's margins.
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 703, height: 1000 });
  const cutOff = await page
    .locator(".cheatsheet [tabindex]")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent),
    );
  expect(cutOff).toEqual([]);
});

test("the Rust chapter shows rustc's own message, and says that it is recorded", async ({
  page,
}) => {
  await page.goto("rust/");
  const program = page.getByRole("figure").filter({ hasText: "moved.rs" });
  await expect(program.locator("[data-rust-result]")).toContainText(
    /error\[E0382\].*\n --> moved\.rs:\d+/,
  );
  await expect(program).toContainText(/rustc 1\.\d+.*Rust does not run in this page/);
});

for (const route of ["reference/", "build-your-own/"]) {
  test(`${route} offers the library as one file`, async ({ page, context, allowProblems }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(route);
    const offer = page.locator("[data-option-file]");

    const downloading = page.waitForEvent("download");
    await offer.getByRole("link", { name: "Download" }).click();
    const download = await downloading;
    expect(download.suggestedFilename()).toBe("option.ts");
    expect(readFileSync(await download.path(), "utf8")).toBe(optionFile());
    const served = await page.request.get("option.ts");
    expect(served.headers()["content-type"]).toBe("text/plain; charset=utf-8");

    await offer.getByRole("button", { name: "Copy" }).click();
    await expect(offer.getByRole("status")).toContainText("Copied");
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.replaceAll("\r\n", "\n")).toBe(optionFile());

    allowProblems(/Failed to load resource/);
    await page.route("**/option.ts", (request) => request.abort());
    await offer.getByRole("button", { name: "Copy" }).click();
    await expect(offer.getByRole("status")).toContainText("could not be fetched");
  });
}
