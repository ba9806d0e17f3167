import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { Lab } from "./support/lab.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

// Wide enough for the sidebar.
test.use({ ...TOUCH_DEVICE, viewport: { width: 1600, height: 900 } });

const CHAPTER = "/or-else/";
const FIXTURE = "tests/fixtures/saved-work-v1";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const row = (page, id) => page.locator(`[data-saved-lab="${id}"]`);
const said = (page) => page.locator("[data-progress]").getByRole("status");
const notice = (page) => page.getByRole("alert").filter({ hasText: "not being saved" });
const sidebarLink = (page) => page.locator(`#starlight__sidebar a[href="${CHAPTER}"]`);
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function openExercise(page) {
  await page.goto(CHAPTER);
  const id = await page.locator('[data-kind="exercise"]').first().getAttribute("data-lab");
  return { id, lab: new Lab(page, id) };
}

function solutionOf(id) {
  return readFileSync(
    `content/chapters/03-or-else/exercises/${id.split("/")[1]}/solution.ts`,
    "utf8",
  );
}

async function exportWith(page, name) {
  const download = page.waitForEvent("download");
  await button(page, name).click();
  return readFileSync(await (await download).path());
}

async function importFile(page, buffer, name = "work.json") {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import").click();
  await (await chooser).setFiles({ name, mimeType: "application/json", buffer });
}

async function savedCode(item) {
  await item.locator("summary").click();
  return item.getByRole("textbox").inputValue();
}

test("a pass shows everywhere, and survives export, reset, undo and import", async ({ page }) => {
  await page.goto("/");
  const carryOn = page.locator("[data-continue]").first();
  await expect(carryOn).toHaveText("Start the course");
  const startBox = await carryOn.boundingBox();

  const { id, lab } = await openExercise(page);
  await lab.button("Hint").click();
  expect(await lab.check(solutionOf(id))).toBe("passed");
  await expect(sidebarLink(page)).toHaveAccessibleName(/\(1 of \d+ done\)/);
  await expect(notice(page)).toBeHidden();

  await page.goto("/");
  await expect(carryOn).toHaveText("Continue the course");
  expect(await carryOn.boundingBox()).toEqual(startBox);
  await carryOn.click();
  await expect(lab.root).toBeInViewport();

  await page.goto("/progress/");
  await expect(row(page, id)).toContainText("Passed, 1 hint");
  expect(await savedCode(row(page, id))).toBe(solutionOf(id));
  const file = await exportWith(page, "Export");

  await button(page, "Reset").click();
  await button(page, "Cancel").click();
  await expect(row(page, id)).toContainText("Passed");

  await button(page, "Reset").click();
  await button(page, "Reset everything").click();
  await expect(row(page, id)).toContainText("Not started");
  await expect(sidebarLink(page)).not.toHaveAccessibleName(/done/);
  await page.reload();
  await button(page, "Undo reset").click();
  await expect(row(page, id)).toContainText("Passed, 1 hint");
  await expect(said(page)).toBeFocused();

  await button(page, "Reset").click();
  await button(page, "Reset everything").click();
  await importFile(page, Buffer.from(`\uFEFF${file}`.replaceAll("\n", "\r\n"), "utf16le"));
  await expect(said(page)).toHaveText("Imported 3 items.");
  await row(page, id).getByRole("link").click();
  await expect(lab.textarea).toHaveValue(solutionOf(id));
});

test("old, unknown and damaged work is listed as text; a bad file changes nothing", async ({
  page,
}) => {
  const markup = "<img src=x>";
  await page.goto("/progress/");
  await page.evaluate((items) => Object.assign(localStorage, items), {
    ...JSON.parse(readFileSync(`${FIXTURE}/storage.json`, "utf8")),
    [`option-defaults:work:edit:${markup}`]: `{"version":2,"value":"${markup}"}`,
  });
  await page.reload();

  await expect(row(page, "retired-chapter/old-lab")).toContainText("Passed");
  expect(await savedCode(row(page, "or/ripe-fruit"))).toContain("<b>${fruit}</b>");
  const newer = page.locator('[data-set-aside="newer"]');
  await expect(newer).toContainText(markup);
  expect(await savedCode(newer)).toContain(markup);

  const before = await stored(page);
  await importFile(page, Buffer.from("name,score"), `${markup}.csv`);
  await expect(said(page)).toContainText(`“${markup}.csv” is not JSON`);
  await expectAccessible(page, "html");
  await importFile(page, readFileSync(`${FIXTURE}/export.json`));
  await expect(said(page)).toHaveText("That file holds nothing new.");
  expect(await stored(page)).toEqual(before);

  await button(newer, "Discard").click();
  await expectAccessible(page, "html");
  await button(page, "Discard for good").click();
  await expect(newer).toHaveCount(0);
  await expect(page.locator("[data-set-aside]")).toHaveCount(2);
});

test("two tabs on one lab lose nothing", async ({ page, context }) => {
  const [other, progress] = [await context.newPage(), await context.newPage()];
  const { id, lab } = await openExercise(page);
  const { lab: twin } = await openExercise(other);
  await progress.goto("/progress/");

  await lab.setCode("// first tab");
  await twin.button("Hint").click();
  await expect(row(progress, id)).toContainText("Started, 1 hint");
  expect(await savedCode(row(progress, id))).toBe("// first tab");

  await twin.setCode("// second tab");
  const aside = progress.locator('[data-set-aside="replaced"]');
  await expect(row(progress, id).getByRole("textbox")).toHaveValue("// second tab");
  expect(await savedCode(aside)).toBe("// first tab");

  await button(aside, "Put back").click();
  await expect(row(progress, id).getByRole("textbox")).toHaveValue("// first tab");
  expect(await savedCode(aside)).toBe("// second tab");
});

test("with storage blocked, a lab still passes and one notice exports it", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  const { id, lab } = await openExercise(page);
  await expect(notice(page)).toContainText("blocks storage");
  await lab.setCode(solutionOf(id));
  const { entries } = JSON.parse(await exportWith(page, "Export my work"));
  expect(entries).toMatchObject([{ lab: id, value: { source: solutionOf(id) } }]);

  await button(page, "Dismiss").click();
  expect(await lab.check()).toBe("passed");
  await expect(sidebarLink(page)).toHaveAccessibleName(/1 of/);
  await expect(notice(page)).toBeHidden();
});

test("with storage full, work follows the tab and is saved once there is room", async ({
  page,
}) => {
  const { id, lab } = await openExercise(page);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        // Too much: try half.
      }
    }
  });
  await lab.setCode("// no room");
  await expect(notice(page)).toContainText("is full");

  await page.goto("/progress/");
  expect(await savedCode(row(page, id))).toBe("// no room");
  await importFile(page, readFileSync(`${FIXTURE}/export.json`));
  await expect(said(page)).toContainText("does not fit");
  expect(String(await exportWith(page, "Export"))).toContain("// no room");

  await page.evaluate(() => localStorage.removeItem("filler"));
  await page.reload();
  await expect(row(page, id)).toContainText("Started");
  await expect(notice(page)).toBeHidden();
  expect(Object.values(await stored(page)).join()).toContain("// no room");
});
