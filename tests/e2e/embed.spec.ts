import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { shareHash } from "../../src/storage/share-link.ts";
import { violationsIn } from "./support/axe.ts";
import { Lab } from "./support/lab.ts";
import { startStaticHost } from "./support/static-host.ts";
import { expect, test as base, TOUCH_DEVICE } from "./support/test.ts";

const PROGRAM = `import { Some } from "option-defaults";

const load = () => (console.log("loading"), Some(2));
console.log(Some(1).or(load()));`;

const test = base.extend<{ post: (html: string) => Promise<Lab> }>({
  /** Opens a blog post on another origin, with this HTML in it. Gives the lab in its frame. */
  post: async ({ page }, use, testInfo) => {
    const folder = testInfo.outputPath("blog");
    mkdirSync(folder, { recursive: true });
    const blog = await startStaticHost(folder);
    await use(async (html) => {
      writeFileSync(
        join(folder, "index.html"),
        `<!doctype html><link rel="icon" href="data:,">${html}`,
      );
      await page.goto(blog.origin);
      const lab = new Lab(page.frameLocator("iframe") as unknown as Page, "embed");
      await expect(lab.root.locator("[data-mounted]")).toBeAttached();
      return lab;
    });
    blog.close();
  },
});

test.use({ ...TOUCH_DEVICE, permissions: ["clipboard-read", "clipboard-write"] });

const frameFor = (baseURL: string, hash: string, size = 'width="720" height="420"') =>
  `<iframe src="${new URL(`/embed/${hash}`, baseURL)}" ${size} style="border: 0"></iframe>`;

test("Share's snippet runs in another site with storage blocked, and only when asked", async ({
  page,
  context,
  lab,
  post,
}) => {
  await page.goto("/playground/");
  await lab("playground").setCode(PROGRAM);
  await lab("playground").button("Share").click();
  const snippet = await page.getByRole("textbox", { name: "Snippet to embed" }).inputValue();
  await page.getByRole("button", { name: "Copy the snippet" }).click();
  await expect(lab("playground").root.locator(".lab-notice")).toHaveText(/^Snippet copied/);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(snippet);

  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
  });
  await page.clock.install();
  const embed = await post(snippet);
  await expect(embed.textarea).toHaveValue(PROGRAM);
  await page.clock.runFor(5_000);
  await expect(embed.root).toHaveAttribute("data-state", "idle");
  await expect(embed.logs).toHaveCount(0);

  await embed.run();
  await expect(embed.logs).toHaveText(["loading", "Some(1)"]);
  expect(await embed.fates()).toEqual(["or wasted"]);
  await expect(embed.root.locator('[data-editor] [data-mark="wasted"]').first()).toBeVisible();

  const edit = PROGRAM.replace("Some(1)", "Some(5)");
  await embed.setCode(edit);
  await page.clock.runFor(5_000);
  await expect(embed.root).toHaveAttribute("data-state", "idle");
  await expect(embed.root.locator("[data-status]")).toHaveText("From before your edit.");

  // The frame's only link.
  const opened = context.waitForEvent("page");
  await page.frameLocator("iframe").getByRole("link").click();
  await expect(new Lab(await opened, "playground").textarea).toHaveValue(edit);

  await embed.button("Reset").click();
  await expect(embed.textarea).toHaveValue(PROGRAM);
});

test("it touches no storage, and follows the system's theme", async ({ page, lab }) => {
  await page.goto("/about/");
  await page.evaluate(() => localStorage.setItem("starlight-theme", "light"));
  await page.addInitScript(() => {
    for (const name of ["getItem", "setItem", "removeItem", "key"])
      Storage.prototype[name] = () => void console.error(`The page called ${name}.`);
  });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`/embed/${shareHash(PROGRAM)}`);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  await lab("embed").run(`${PROGRAM} // edited`);
  await lab("embed").textarea.press("ControlOrMeta+s");
  await expect(page.locator(".lab-notice")).toHaveText(/^Nothing is saved here/);
  expect(await violationsIn(page)).toEqual([]);
});

for (const [width, height] of [
  [720, 420],
  [340, 420],
  [1100, 420],
]) {
  test(`a long program and its trace fit ${width} by ${height}`, async ({ baseURL, post }) => {
    const long =
      "// A comment.\n".repeat(30) + PROGRAM + "\nconsole.log(Some(1).unwrapOr(2));".repeat(30);
    const embed = await post(
      frameFor(baseURL, shareHash(long), `width="${width}" height="${height}"`),
    );
    await embed.run();
    await expect(embed.logs.first()).toBeInViewport();
    await expect(embed.root.locator('[data-editor] [data-mark="wasted"]').first()).toBeInViewport();
    await embed.root.locator("[data-trace] > summary").click();
    await expect(embed.button("Run")).toBeInViewport({ ratio: 1 });
    await expect(embed.root.getByRole("link")).toBeInViewport({ ratio: 1 });
    const size = await embed.root.evaluate(({ ownerDocument: { documentElement: root } }) => [
      root.scrollWidth,
      root.scrollHeight,
    ]);
    expect(size).toEqual([width, height]);
  });
}

test("an address without whole code says what is wrong", async ({ page, lab }) => {
  await page.goto("/embed/");
  await expect(page.locator(".lab-notice")).toHaveText(/holds no code/);
  await page.goto(`/embed/${shareHash(PROGRAM)}`);
  await expect(lab("embed").textarea).toHaveValue(PROGRAM);
  await expect(page.locator(".lab-notice")).toHaveCount(0);
  await page.goto(`/embed/${shareHash(PROGRAM).slice(0, -20)}`);
  await expect(page.locator(".lab-notice")).toHaveText(/damaged or was cut short/);
  await expect(lab("embed").textarea).toHaveValue("");
});
