import { expectAccessible } from "./support/axe.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use({ ...TOUCH_DEVICE, viewport: { width: 320, height: 640 } });

const MARKUP = `<img src=x>${"w".repeat(200)}`;

async function edit(lab, before, after) {
  const source = await lab.textarea.inputValue();
  expect(source).toContain(before);
  await lab.setCode(source.replace(before, after));
}

async function expectTextThatFits(figure) {
  await expect(figure).toContainText("<img src=x>");
  await expect(figure.locator("img")).toHaveCount(0);
  expect(await figure.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
}

test("the layers are redrawn as the reader edits", async ({ page, lab }) => {
  await page.goto("/lazy-images/");
  const example = lab("lazy-images/edit");
  const figure = example.root.getByRole("figure");
  const layers = figure.getByRole("listitem");
  await expect(layers).toHaveText([
    "house.png loaded drawn",
    "tree.png edited drawn at 20°",
    "boat.png culled never loaded",
    "tower.png culled never loaded",
  ]);

  await edit(example, "lookAt(0)", "lookAt(100)");
  await expect(layers).toHaveText([
    "house.png culled never loaded",
    "tree.png loaded never drawn",
    "boat.png loaded drawn",
    "tower.png loaded drawn",
  ]);
  const drawing = await figure.getByRole("img").boundingBox();
  const viewport = await figure.locator(".layers-viewport").boundingBox();
  expect(viewport.x).toBeGreaterThan(drawing.x + drawing.width * 0.45);

  await edit(example, "lookAt(100);", `lookAt(100); load("${MARKUP}");`);
  await expect(layers.last()).toContainText("failed");
  await expectTextThatFits(figure);
});

test("the lanes show who overlapped, and follow an edit", async ({ page, lab }) => {
  await page.goto("/async/");
  const example = lab("async/race");
  const figure = example.root.getByRole("figure");
  const names = figure.locator("b");
  const gapBetweenCallers = async () => {
    const bars = figure.locator('[data-role="caller"] .lanes-bar');
    const [first, second] = [await bars.first().boundingBox(), await bars.last().boundingBox()];
    return second.x - (first.x + first.width);
  };
  await page.locator("[data-try=overlap]").click();
  await expect(names).toHaveText(["inbox", "login 1", "profile", "login 2"]);
  await expect(figure.getByRole("listitem").nth(2)).toContainText("from event 3 to event 8");
  expect(await gapBetweenCallers()).toBeLessThan(0);

  await edit(example, "sleep(20)", "sleep(60)");
  await expect(names).toHaveText(["inbox", "login 1", "profile"]);
  await expect(figure.getByRole("listitem").last()).toContainText("gets token-1");
  expect(await gapBetweenCallers()).toBeGreaterThan(0);

  await edit(example, '"profile"', `"${MARKUP}"`);
  await expectTextThatFits(figure);
});

test("the player shows a bug, and shows it fixed once the reader fixes it", async ({
  page,
  lab,
}) => {
  await page.goto("/or-else/");
  const example = lab("or-else/player-bug");
  const figure = example.root.getByRole("figure");
  await expect(figure).toContainText("Waited 6 s, used 9 MB");

  await edit(example, "or(player", "orElse(() => player");
  await expect(figure.getByRole("listitem")).toHaveText(["Dawn", "2 s download", "Tides", "Pines"]);
  await expect(figure.getByRole("img", { name: "Cover: tides.jpg" })).toBeVisible();
  await expectAccessible(page, '[data-lab="or-else/player-bug"] [data-figure="player"]');

  await edit(example, '"Pines"', `"${MARKUP}"`);
  await expectTextThatFits(figure);
});

test("the player's spinner lasts as long as the wait, unless motion is reduced", async ({
  page,
  lab,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto("/or/");
  const example = lab("or/player-waiting");
  const { root } = example;
  const spinner = root.locator(".player-loading");
  await expect(spinner).toHaveCSS("animation-name", "none");
  await example.run();
  await expect(spinner).toHaveCSS("animation-duration", "2s");

  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(spinner).toHaveCSS("animation-name", "none");
  await expect(spinner).toBeHidden();
  await expect(root.getByRole("figure")).toContainText("Waited 2 s, used 3 MB");

  await page.locator("[data-try=no-spinner]").click();
  await expect(spinner).toHaveCount(0);
  await expect(root.getByRole("figure")).toContainText("Now playing Dawn");
});
