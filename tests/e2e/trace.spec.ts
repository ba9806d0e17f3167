import { expectAccessible } from "./support/axe.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const START = `import { None, Some } from "option-defaults";
const load = (n) => { console.log("load", n); return n; };
const slot = None();
`;

test("the timeline tells each step, folds a loop and follows the keys", async ({ page, lab }) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  await playground.run(`${START}slot.orElse(() => Some("<b>kiwi</b>"));
for (let i = 0; i < 6; i++) slot.getOrInsert(load(i));
slot.unwrapOr(0);`);
  const trace = playground.root.locator("[data-trace]");
  const summary = trace.locator("summary");
  const highlight = playground.root.locator("[data-highlight]");

  await expect(summary).toContainText("8 fallbacks: 2 used, 5 wasted, 1 unused");
  await expect(summary.locator('[data-mark="unused"]')).toHaveText("1 unused");
  expect(await playground.fates()).toEqual([
    "orElse used",
    "getOrInsert used",
    ...Array(5).fill("getOrInsert wasted"),
    "unwrapOr unused",
  ]);
  await expect(trace.locator('[data-stored="true"]')).toHaveCount(1);

  await summary.press("Enter");
  await expect(playground.steps.first()).toContainText('returned Some("<b>kiwi</b>")');
  await playground.steps.nth(1).hover();
  await expect(highlight).toHaveAttribute("data-text", "getOrInsert(load(i))");
  await page.mouse.move(0, 0);
  await expect(highlight).toHaveAttribute("data-text", /^orElse/);

  await trace.getByRole("slider").press("Tab");
  await expect(playground.steps.first()).toBeFocused();
  await expect(highlight).toHaveAttribute("data-text", /^orElse/);
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowUp");
  await expect(trace.getByRole("treeitem", { name: "runs 4 more times" })).toBeFocused();
  await expect(playground.steps.nth(3)).toBeHidden();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect(playground.steps.nth(3)).toBeFocused();
  await expect(playground.steps.nth(3)).toContainText("and 2 was thrown away");
  await page.keyboard.press("Shift+Tab");
  await expect(trace.getByRole("slider")).toBeFocused();
  await expectAccessible(page, "[data-trace]");

  await playground.run('console.log("no steps");');
  await expect(trace).toBeHidden();
  await playground.run(`${START}slot.unwrapOr(1);`);
  await expect(playground.steps).toBeVisible();
});

test("the stepper shows orElse leave a slot empty and getOrInsertWith fill it", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  await playground.run(`${START}slot.orElse(() => Some(1));\nslot.getOrInsertWith(() => 2);`);
  await playground.root.locator("[data-trace] summary").click();
  const stepper = playground.root.getByRole("group", { name: "Step through the run" });
  const slot = stepper.getByRole("listitem");
  const caption = stepper.locator('[aria-live="polite"]');
  const highlight = playground.root.locator("[data-highlight]");

  await stepper.getByRole("button", { name: "Next" }).click();
  await expect(highlight).toHaveAttribute("data-text", "() => Some(1)");
  await page.keyboard.press("ArrowRight");
  await expect(caption).toContainText("orElse returns Some(1), and slot is still empty");
  await expect(slot).toHaveText("slot empty");

  await page.keyboard.press("End");
  await expect(slot).toHaveText("slot 2 just filled");
  const value = slot.getByText("2");
  await expect(value).not.toHaveCSS("animation-name", "none");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(value).toHaveCSS("animation-name", "none");
  await expectAccessible(page, "[data-trace]");

  await stepper.getByRole("button", { name: "Back" }).click();
  await expect(slot).toContainText("empty");
  await playground.run();
  await expect(stepper).toContainText("1 of 6");
});

test("a run past the step limit, nested to the full, can be explored", async ({ page, lab }) => {
  await page.goto("/playground/");
  const playground = lab("playground");
  await playground.run(`${START}const down = (n) => (n ? slot.unwrapOr(down(n - 1)) : 0);
down(2000);
for (let i = 0; i < 500; i++) slot.unwrapOr(0);`);
  const trace = playground.root.locator("[data-trace]");
  await expect(playground.steps).toHaveCount(2000);
  await trace.locator("summary").click();
  await expect(trace.getByText("500 more steps")).toBeVisible();
  await trace.getByText("nested deeper").click();
  await page.keyboard.press("End");
  await expect(playground.steps.last()).toBeFocused();
  await expect(playground.steps.last()).toContainText("1999 deep");
  await expect(trace.locator('[tabindex="0"]')).toHaveCount(1);
});

test("the stepper opens at the first fallback, and shares its position with the timeline", async ({
  page,
  lab,
}) => {
  await page.goto("/playground/");
  const { root, steps } = lab("playground");
  await lab("playground").run(`${START}console.log("first");
slot.unwrapOr(1);
for (let i = 0; i < 5; i++) slot.unwrapOrElse(() => i);`);
  await root.locator("[data-trace] summary").click();
  const stepper = root.getByRole("group", { name: "Step through the run" });
  const current = root.getByRole("treeitem").and(root.locator('[aria-current="step"]'));
  await expect(stepper).toContainText("2 of 18");
  await expect(stepper).toContainText("Line 5 slot.unwrapOr(1);");
  await expect(current).toContainText("slot.unwrapOr(1)");

  await steps.nth(1).click();
  await expect(stepper).toContainText("4 of 18");
  await stepper.getByRole("slider").press("End");
  await expect(current).toContainText("runs 4 more times");

  await root.locator("[data-trace] summary").click();
  await expect(root.locator("[data-highlight]")).toHaveCount(0);
});
