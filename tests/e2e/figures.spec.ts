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
