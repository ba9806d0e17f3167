import { shareHash } from "../../src/storage/share-link.ts";
import { programPrinting } from "./support/course.ts";
import { Lab } from "./support/lab.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const DRAFT = programPrinting("draft");
const SHARED = programPrinting("shared");

async function expectNothingRan(page, { root, logs, steps }) {
  await page.clock.runFor(5_000);
  await expect(root).toHaveAttribute("data-state", "idle");
  await expect(logs).toHaveCount(0);
  await expect(steps).toHaveCount(0);
  await expect(root.locator("[data-editor] [data-mark]")).toHaveCount(0);
}

test("an edit comes back unrun, and Reset can be undone", async ({ page, lab }) => {
  await page.clock.install();
  await page.goto("/playground/");
  const playground = lab("playground");
  const { root, textarea, logs } = playground;
  const starter = await textarea.inputValue();
  const shipped = await logs.allTextContents();

  await playground.setCode(DRAFT);
  await page.reload();
  await expect(textarea).toHaveValue(DRAFT);
  await expectNothingRan(page, playground);

  await playground.button("Reset").click();
  await playground.button("Reset").click();
  await expect(textarea).toHaveValue(starter);
  await expect(logs).toHaveText(shipped);
  await expect(root.locator("[data-editor] [data-mark][data-label]")).toHaveCount(3);

  await root.getByRole("button", { name: "Undo" }).press("Enter");
  await expect(textarea).toHaveValue(DRAFT);
  await expect(playground.button("Run")).toBeFocused();
  await expect(root.locator("[data-announcer]")).toHaveText("Your code is back.");
  await page.reload();
  await expect(textarea).toHaveValue(DRAFT);

  await playground.button("Reset").click();
  await page.reload();
  await expect(textarea).toHaveValue(starter);
});

test("a page that Back brings out of memory shows the newest edit", async ({
  page,
  context,
  lab,
}) => {
  await page.goto("/playground/");
  await lab("playground").setCode(DRAFT);
  const later = await context.newPage();
  await later.goto("/playground/");
  await new Lab(later, "playground").setCode(SHARED);
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("shared"));
  await expect(lab("playground").textarea).toHaveValue(DRAFT);

  // Playwright turns the back-forward cache off, so this is the event that the cache would send.
  await page.evaluate(() =>
    dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })),
  );
  await expect(lab("playground").textarea).toHaveValue(SHARED);
  await expect(lab("playground").root).toHaveAttribute("data-state", "idle");
});

test("a link neither runs nor replaces the draft until the reader keeps it", async ({
  page,
  lab,
}) => {
  await page.clock.install();
  await page.goto("/playground/");
  const playground = lab("playground");
  const { root, textarea } = playground;
  const press = (name) => root.getByRole("button", { name }).click();
  const edited = programPrinting("edited");
  await playground.setCode(DRAFT);

  await page.goto(`/playground/${shareHash(SHARED)}`);
  await expect(textarea).toHaveValue(SHARED);
  await expectNothingRan(page, playground);

  await page.getByRole("link", { name: "Skip to content" }).press("Enter");
  await expect(page).toHaveURL(`/playground/${shareHash(SHARED)}`);
  await playground.setCode(edited);
  await page.reload();
  await expect(textarea).toHaveValue(edited);
  await expectNothingRan(page, playground);

  await playground.button("Reset").click();
  await expect(textarea).toHaveValue(SHARED);
  await press("Undo");

  await press("Back to my draft");
  await expect(textarea).toHaveValue(DRAFT);
  await page.goBack();
  await expect(textarea).toHaveValue(edited);

  await press("Keep as my draft");
  await press("Undo");
  await expect(textarea).toHaveValue(DRAFT);

  await page.goBack();
  await press("Keep as my draft");
  await expect(page).toHaveURL("/playground/");
  await page.reload();
  await expect(textarea).toHaveValue(edited);

  await page.goto(`/playground/${shareHash(SHARED).slice(0, 40)}`);
  await expect(root.locator("[data-notice]")).toContainText("damaged");
  await expect(textarea).toHaveValue(edited);
});

test("Share copies a link, shows it when the clipboard refuses, and names its limit", async ({
  page,
  context,
  lab,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/playground/");
  const playground = lab("playground");
  const notice = playground.root.locator("[data-notice]");
  const link = page.url() + shareHash(SHARED);

  await playground.setCode(SHARED);
  await playground.button("Share").click();
  await expect(notice).toContainText("Link copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await playground.button("Share").click();
  await expect(notice.getByRole("textbox")).toBeFocused();
  await expect(notice.getByRole("textbox")).toHaveValue(link);

  await playground.setCode(`// ${"x".repeat(100_000)}`);
  await playground.button("Share").click();
  await expect(notice).toContainText("100,000 characters");
  await expect(notice.getByRole("textbox")).toHaveCount(0);
});

test("Copy puts the code on the clipboard", async ({ page, context, lab }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/playground/");
  const { root } = lab("playground");
  await lab("playground").setCode(DRAFT);
  await root.getByRole("button", { name: "Copy" }).click();
  await expect(root.locator("[data-notice]")).toHaveText("Code copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(DRAFT);
});

test("a starting program runs, and even keeping it does not lose the draft", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  const { root, textarea } = playground;
  const press = (name) => root.getByRole("button", { name }).click();
  const programs = root.getByRole("group", { name: "Starting programs" }).getByRole("link");
  await playground.setCode(DRAFT);

  await programs.first().click();
  await expect(root.locator("[data-notice]")).toContainText("starting program");
  await expect(root).toHaveAttribute("data-state", "done");
  await press("Back to my draft");
  await expect(textarea).toHaveValue(DRAFT);

  await programs.last().click();
  await press("Keep as my draft");
  await playground.setCode(SHARED);
  await expect(root.getByRole("button", { name: "Undo" })).toBeVisible();
  await root.getByRole("link", { name: "set aside" }).click();
  await page.getByRole("button", { name: "Put back" }).click();
  await page.goto("/playground/");
  await expect(textarea).toHaveValue(DRAFT);
});

test("a tab whose edit replaces another tab's says so", async ({ page, context, lab }) => {
  await page.goto("/playground/");
  const notice = lab("playground").root.locator("[data-notice]");
  await lab("playground").setCode("// first");
  await lab("playground").setCode(DRAFT);
  const other = await context.newPage();
  await other.goto("/playground/");
  const there = new Lab(other, "playground");
  await expect(there.textarea).toHaveValue(DRAFT);
  await there.setCode(SHARED);
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("shared"));
  await expect(notice).toHaveCount(0);
  await expect(there.root.locator("[data-notice]")).toHaveCount(0);

  await lab("playground").setCode("// mine");
  await expect(notice).toContainText("replaced an edit from another tab, which is set aside");
});
