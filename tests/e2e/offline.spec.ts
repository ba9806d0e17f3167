import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHAPTER, programPrinting } from "./support/course.ts";
import { NEW_TITLE, test } from "./support/deployment.ts";
import { Lab } from "./support/lab.ts";
import { askToSaveData } from "./support/save-data.ts";
import { expect, TOUCH_DEVICE } from "./support/test.ts";
import { passExercise, searchForChapter, useMonacoAndFullCompiler } from "./support/tour.ts";

const LOST_FILE = /Failed to load resource|dynamically imported module|Unable to preload/;
const everything = () => true;
const nothing = () => false;

const control = (page) => page.locator("offline-control");
const press = (page, name) => control(page).getByRole("button", { name }).click();
const filesOf = (site) =>
  JSON.parse(readFileSync(join(site.directory, "offline-files.json"))).files;
const largestOf = (site) => filesOf(site).sort((a, b) => b.bytes - a.bytes)[0].path;

async function keepOffline(page, site) {
  await page.goto(`${site.root}offline/`);
  await press(page, "Keep offline");
  await expect(control(page)).toContainText("is kept on this device");
}

function storedAddresses(page): Promise<string[]> {
  return page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const requests = await Promise.all(stores.map((store) => store.keys()));
    return requests.flat().map((request) => request.url);
  });
}

const workerCount = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);

test("a kept course works with no network", async ({ page, site, allowProblems }) => {
  await keepOffline(page, site);
  site.drops = everything;

  for (const { path } of filesOf(site).filter((file) => file.path.endsWith("/"))) {
    expect((await page.goto(site.root + path)).status(), path).toBe(200);
  }
  await searchForChapter(page, site.root);
  await useMonacoAndFullCompiler(page, site.root);

  allowProblems(/404.*no-such-page/);
  expect((await page.goto(`${site.root}no-such-page/`)).status()).toBe(404);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();

  // A connection that hangs is no better than none.
  [site.drops, site.stalls] = [nothing, everything];
  expect((await page.goto(`${site.root}${CHAPTER}`, { waitUntil: "commit" })).status()).toBe(200);
});

test.describe("in the plain editor", () => {
  test.use(TOUCH_DEVICE);
  // Or an old tab would have its scripts already, and no need to reload.
  test.beforeEach(({ context }) => askToSaveData(context));

  test("the download is asked for, can be cancelled, resumes, and can be removed", async ({
    page,
    site,
    allowProblems,
  }) => {
    allowProblems(LOST_FILE);
    const largest = `/${largestOf(site)}`;
    const isLargest = (request) => request.url === largest;

    await page.goto(`${site.root}offline/`);
    await expect(control(page)).toContainText(/download of about \d+\.\d\sMB/);
    expect(site.requested).not.toContain(largest);
    expect(await workerCount(page)).toBe(0);

    site.stalls = isLargest;
    await press(page, "Keep offline");
    const bar = page.getByRole("progressbar");
    await expect.poll(() => bar.evaluate((element) => element.value)).toBeGreaterThan(0.1);
    expect(await bar.evaluate((element) => element.value)).toBeLessThan(1);
    await press(page, "Cancel");
    await expect(control(page).getByRole("button", { name: "Keep offline" })).toBeFocused();
    expect(await storedAddresses(page)).toEqual([]);

    [site.stalls, site.drops] = [nothing, isLargest];
    await press(page, "Keep offline");
    await expect(control(page)).toContainText("could not be reached");

    site.drops = nothing;
    const original = readFileSync(join(site.directory, largest));
    writeFileSync(join(site.directory, largest), original.subarray(0, 1000));
    await press(page, "Keep offline");
    await expect(control(page)).toContainText("changed during the download");

    writeFileSync(join(site.directory, largest), original);
    site.requested.length = 0;
    await press(page, "Keep offline");
    await expect(control(page)).toContainText("is kept on this device");
    expect(site.requested.filter((path) => path.startsWith("/_astro/"))).toEqual([largest]);

    await press(page, "Remove the copy");
    await expect(control(page)).toContainText("download of about");
    expect([await storedAddresses(page), await workerCount(page)]).toEqual([[], 0]);
  });

  test("a new deployment shows at once, and the copy stays whole until it has caught up", async ({
    page,
    context,
    site,
    lab,
    allowProblems,
  }) => {
    allowProblems(LOST_FILE);
    const draft = programPrinting("plum");
    await keepOffline(page, site);
    const oldTab = await context.newPage();
    await oldTab.goto(`${site.root}playground/`);
    await page.goto(`${site.root}playground/`);
    await lab("playground").setCode(draft);

    site.redeploy();
    const largest = `/${largestOf(site)}`;
    site.drops = (request) => request.url === largest;
    await page.reload();
    await expect(page).toHaveTitle(NEW_TITLE);
    await expect(lab("playground").textarea).toHaveValue(draft);
    await expect.poll(() => site.requested).toContain(largest);

    site.drops = everything;
    await passExercise(page, site.root);
    await expect(page).not.toHaveTitle(NEW_TITLE);

    site.drops = nothing;
    await page.reload();
    const isOld = (address) => /_astro\/(?!next\/)/.test(address);
    await expect.poll(async () => (await storedAddresses(page)).filter(isOld)).toEqual([]);
    site.drops = everything;
    await passExercise(page, site.root);
    await expect(page).toHaveTitle(NEW_TITLE);

    // Its files are now gone from the copy too, and there is no network.
    await oldTab.locator("[data-editor] textarea").focus();
    await expect(oldTab).toHaveTitle(NEW_TITLE);
    await expect(oldTab.locator("[data-editor] textarea")).toHaveValue(draft);
  });

  test("a tab left open across a deployment reloads, with its edit", async ({
    page,
    site,
    lab,
    allowProblems,
  }) => {
    allowProblems(LOST_FILE);
    const playground = lab("playground");
    await page.goto(`${site.root}playground/`);
    site.redeploy();

    await playground.setCode(programPrinting("pear"));
    await expect(page).toHaveTitle(NEW_TITLE);
    await expect(page.getByRole("alert").filter({ hasText: "was updated" })).toBeVisible();
    await playground.run();
    await expect(playground.logs).toHaveText(['Some("pear")']);
  });

  test("an old tab's reload leaves alone what another tab has saved since", async ({
    page,
    context,
    site,
    lab,
    allowProblems,
  }) => {
    allowProblems(LOST_FILE);
    await page.goto(`${site.root}playground/`);
    await lab("playground").run(programPrinting("older"));
    const otherTab = await context.newPage();
    await otherTab.goto(`${site.root}playground/`);
    await new Lab(otherTab, "playground").run(programPrinting("newer"));
    site.redeploy();

    site.lacks = (request) => request.url.startsWith("/search.js");
    await page.getByRole("button", { name: "Search" }).click();
    await expect(page).toHaveTitle(NEW_TITLE);
    await expect(lab("playground").textarea).toHaveValue(programPrinting("newer"));
  });

  test("a tab whose work cannot be saved asks before it reloads", async ({
    page,
    site,
    lab,
    allowProblems,
  }) => {
    allowProblems(LOST_FILE);
    await page.addInitScript(() => {
      Storage.prototype.getItem = Storage.prototype.setItem = () => {
        throw new DOMException("Blocked", "SecurityError");
      };
    });
    await page.goto(`${site.root}playground/`);
    site.redeploy();

    await lab("playground").setCode("// not saved anywhere");
    const notice = page.getByRole("alert").filter({ hasText: "needs a reload" });
    await expect(notice).toBeVisible();
    await expect(lab("playground").textarea).toHaveValue("// not saved anywhere");

    // With no network, a reload would lose the page as well.
    site.drops = everything;
    await notice.getByRole("button", { name: "Reload" }).click();
    await expect(notice).toContainText("cannot be reached");

    site.drops = nothing;
    await notice.getByRole("button", { name: "Reload" }).click();
    await expect(page).toHaveTitle(NEW_TITLE);
    await expect(lab("playground").textarea).toHaveValue("// not saved anywhere");
  });
});
