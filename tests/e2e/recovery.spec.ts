// A page whose own script or styles are missing. offline.spec.ts has the tab that was left open.
import LZString from "lz-string";
import { editOf, Reader } from "../gallery/reader.ts";
import { CHAPTER, programPrinting } from "./support/course.ts";
import { NEW_TITLE, test } from "./support/deployment.ts";
import { ENGINES } from "./support/engines.ts";
import { expect, PHONE, TOUCH_DEVICE } from "./support/test.ts";

const HOSTS = {
  "GitHub Pages": { "Cache-Control": "max-age=600" },
  "Netlify or Cloudflare Pages": { "Cache-Control": "public, max-age=0, must-revalidate" },
};

const isHashed = ({ url }) => url.startsWith("/_astro/");
const isStyle = ({ url }) => url.endsWith(".css");
const isScript = ({ url }) => url.endsWith(".js");
const nothing = () => false;

/** As when the reader has spent ten minutes on a page, and its script and styles have expired. */
const withExpiredFiles = (headers) => (request) => ({
  ...headers,
  Age: isHashed(request) ? "600" : "0",
});

const notice = (page) => page.getByRole("alert").filter({ hasText: /this page/i });
const press = (page, name) => notice(page).getByRole("button", { name }).click();

/** The pages that the tab asks for from now on. */
function countLoads(page): string[] {
  const loads = [];
  page.on("request", (request) => request.isNavigationRequest() && loads.push(request.url()));
  return loads;
}

function blockStorage(page) {
  return page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
}

/** Holds back the page's next look at the site, which comes before a reload. Gives the release. */
async function delayReload(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(/\/$/, async (route, request) => {
    if (request.resourceType() === "fetch") await promise;
    await route.continue();
  });
  return resolve;
}

test.describe.configure({ mode: "parallel" });
test.use(TOUCH_DEVICE);
test.beforeEach(({ allowProblems }) => allowProblems(/Failed to load resource|Refused to apply/));

for (const [host, headers] of Object.entries(HOSTS)) {
  test.describe(`with the headers of ${host}`, () => {
    test("a chapter fetched before a deployment reloads once, with saved work", async ({
      page,
      site,
      lab,
    }) => {
      site.headers = withExpiredFiles(headers);
      await page.goto(`${site.root}${CHAPTER}/`);
      const link = page.locator('a[rel="next"]');
      const next = await link.getAttribute("href");
      await expect.poll(() => site.requested).toContain(next);
      const html = await (await fetch(site.origin + next)).text();
      const [, id] = /data-lab="([^"]+)" data-kind="exercise"/.exec(html);
      await new Reader(page).hasSaved([editOf(id, programPrinting("saved"))]);
      await expect.poll(() => page.frames().length).toBe(2);

      site.redeploy();
      const loads = countLoads(page);
      await link.click();
      await expect(notice(page)).toContainText("was updated");
      await expect(page).toHaveTitle(NEW_TITLE);
      await lab(id).run();
      await expect(lab(id).logs).toHaveText(['Some("saved")']);
      expect(loads).toHaveLength(2);
    });

    test("if a reload does not help, the page says why and waits to be asked", async ({
      page,
      site,
      lab,
    }) => {
      site.headers = () => headers;
      site.lacks = isHashed;
      await blockStorage(page);
      const code = programPrinting("shared");
      const address = `${site.root}playground/#code/${LZString.compressToEncodedURIComponent(code)}`;
      const loads = countLoads(page);
      await page.goto(address, { waitUntil: "commit" });
      await expect(notice(page)).toContainText("script and styles did not load");
      await expect(notice(page)).toContainText(/answers 404 for \/_astro\//);
      expect(loads).toHaveLength(2);

      await Promise.all([page.waitForEvent("load"), press(page, "Try again")]);
      await expect(notice(page)).toContainText("did not load");
      expect(loads).toHaveLength(3);

      // The browser may still hold each "not found" in its cache.
      site.lacks = nothing;
      await press(page, "Try again");
      await expect(lab("playground").textarea).toHaveValue(code);
      await lab("playground").run();
      await expect(lab("playground").logs).toHaveText(['Some("shared")']);
      await expect(page.getByText("did not load")).toHaveCount(0);
      expect([page.url(), loads.length]).toEqual([address, 4]);
    });
  });
}

for (const engine of ["Firefox", "WebKit"]) {
  test(`in ${engine}, an old page reloads once, whether or not that helps`, async ({ site }) => {
    const { isInstalled, open } = ENGINES[engine];
    test.skip(!isInstalled && !process.env.CI, `${engine} is not installed; CI requires it.`);
    await using tab = await open();
    // A page that is reloading answers nothing.
    const told = () =>
      tab.evaluate(() => document.querySelector("body > [role=alert]")?.textContent).catch(String);
    const loads = [];
    site.headers = (request) => {
      if (request.headers["sec-fetch-mode"] === "navigate") loads.push(request.url);
      return withExpiredFiles(HOSTS["GitHub Pages"])(request);
    };
    const follow = (route) =>
      tab.evaluate((route) => void setTimeout(() => location.assign(route)), route);

    await tab.goto(`${site.root}404.html`);
    await tab.evaluate(() => fetch("/about/").then((page) => page.text()));
    // Firefox takes the page from its cache. WebKit does not, so the site changes just behind it.
    site.lacks = (request) => {
      if (!isHashed(request)) return false;
      site.lacks = nothing;
      site.redeploy();
      return true;
    };
    await follow("/about/");
    await expect.poll(told).toContain("was updated");

    site.lacks = isHashed;
    await follow("/playground/");
    await expect.poll(told).toContain("answers 404");
    expect(loads.filter((route) => route === "/playground/")).toHaveLength(2);
  });
}

test("a history entry that cannot be written does not make a loop", async ({ page, site }) => {
  await page.addInitScript(() => {
    History.prototype.replaceState = () => {
      throw new DOMException("Too many", "SecurityError");
    };
  });
  site.lacks = isScript;
  const loads = countLoads(page);
  await page.goto(`${site.root}about/`, { waitUntil: "commit" });
  await expect(notice(page)).toContainText("script did not load");
  expect(loads).toHaveLength(2);
});

test("a reader who has lost the connection keeps the page", async ({ page, site }) => {
  // Only the page itself gets through.
  site.drops = (request) => request.headers["sec-fetch-mode"] !== "navigate";
  const loads = countLoads(page);
  await page.goto(`${site.root}about/`);
  await expect(notice(page)).toContainText("check your connection");

  const first = await notice(page).elementHandle();
  await press(page, "Try again");
  await first.waitForElementState("hidden");
  await expect(notice(page).getByRole("button", { name: "Try again" })).toBeFocused();
  expect(loads).toHaveLength(1);

  await press(page, "Close");
  await expect(notice(page)).toHaveCount(0);
});

test.describe("with storage blocked, the reload keeps text", () => {
  test.beforeEach(({ page }) => blockStorage(page));

  test("that was typed while the styles were missing", async ({ page, site, lab }) => {
    const release = await delayReload(page);
    site.lacks = isStyle;
    await page.goto(`${site.root}playground/`);
    await lab("playground").setCode("// typed");
    site.lacks = nothing;
    await Promise.all([page.waitForEvent("load"), release()]);
    await expect(lab("playground").textarea).toHaveValue("// typed");
  });

  test("that was typed before the script failed", async ({ page, site, lab }) => {
    const typed = Promise.withResolvers();
    await page.route(/page\..*\.js/, (route) => typed.promise.then(() => route.abort()), {
      times: 1,
    });
    await page.goto(`${site.root}playground/`, { waitUntil: "commit" });
    await lab("playground").textarea.fill(programPrinting("early"));
    const loads = countLoads(page);
    typed.resolve();
    await expect(lab("playground").logs).toHaveText(['Some("early")']);
    expect(loads).toHaveLength(1);
  });
});

test("the reload does not cancel a link that the reader has followed", async ({ page, site }) => {
  const release = await delayReload(page);
  site.lacks = isScript;
  site.stalls = ({ url }) => url === "/";
  await page.goto(`${site.root}about/`);
  const loads = countLoads(page);
  const told = page.waitForEvent("console", (message) => message.text() === "told");
  // Playwright cannot look into a page that is being left.
  await page.evaluate(() => {
    new MutationObserver(() => console.log("told")).observe(document.body, { childList: true });
    document.querySelector("header a").click();
  });
  await expect.poll(() => loads).toEqual([site.root]);
  release();
  await told;
  expect(loads).toEqual([site.root]);
});

test("the reload keeps the place that a link's fragment names", async ({ page, site }) => {
  const release = await delayReload(page);
  site.lacks = isHashed;
  await page.goto(`${site.root}${CHAPTER}/#left-to-do`);
  site.lacks = nothing;
  await Promise.all([page.waitForEvent("load"), release()]);
  await expect(page.locator("#left-to-do")).toBeInViewport();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the notice can be read and pressed with no styles at all", async ({ page, site }) => {
    site.lacks = isHashed;
    await page.goto(`${site.root}${CHAPTER}/`, { waitUntil: "commit" });
    await expect(notice(page)).toBeInViewport({ ratio: 1 });
    const { right, bottom } = await notice(page).evaluate((it) => it.getBoundingClientRect());
    const seen = await page.evaluate(() => [visualViewport.width, visualViewport.height]);
    expect([right <= seen[0], bottom <= seen[1], seen[0]]).toEqual([true, true, 390]);
  });
});
