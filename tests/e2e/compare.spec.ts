import { placementsIn } from "../../src/course/outline.ts";
import { loadComparison } from "../../src/course/lessons.ts";
import { askToSaveData } from "./support/save-data.ts";
import { expectAccessible } from "./support/axe.ts";
import { Lab } from "./support/lab.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

const home = { slug: "home", folder: "content/pages/home" };
const { name } = placementsIn(home.folder).find(({ component }) => component === "Compare");
const { eager, lazy, switchLine } = await loadComparison(home, name);
const printed = ({ report }) => report.logs.map(({ text }) => text);

test("the switch flips both programs in place, with no run and no saving", async ({
  page,
  context,
  lab,
}) => {
  await askToSaveData(page);
  await page.goto("/");
  const otherTab = await context.newPage();
  await otherTab.goto("/");
  await new Lab(otherTab, eager.id).setCode("// from another tab");
  await otherTab.close();
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("from another tab"));
  const compare = page.locator("od-compare");
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const [box, before] = [await compare.boundingBox(), await stored()];

  await compare.getByRole("radio", { name: "None" }).check();
  for (const side of [eager, lazy]) {
    await expect(lab(side.id).textarea).toHaveValue(side.none.source.trimEnd());
    await expect(lab(side.id).logs).toHaveText(printed(side.none));
    await expect(lab(side.id).steps.first()).toHaveAttribute("data-fate", "used");
  }
  expect((await compare.boundingBox()).height).toBe(box.height);

  await page.keyboard.press("ArrowLeft");
  await expect(lab(eager.id).steps.first()).toHaveAttribute("data-fate", "wasted");
  await expect(lab(lazy.id).steps.first()).toHaveAttribute("data-fate", "skipped");
  await expect(compare.getByText(/The eager program has .* wasted/)).toBeAttached();
  expect(page.frames()).toHaveLength(1);
  expect(await stored()).toBe(before);

  await lab(eager.id).root.locator("[data-trace] summary").click();
  await expect(compare.getByRole("slider")).toBeVisible();
  await expectAccessible(page, "od-compare");
});

test("the switch keeps edits, and says when its line has gone", async ({ page, lab }) => {
  await page.goto("/");
  const position = (label) => page.getByRole("radio", { name: label });
  const [edited, other] = [lab(eager.id), lab(lazy.id)];
  const mine = '\nconsole.log("mine");';

  await edited.run(eager.some.source + mine);
  await position("None").check();
  await expect(edited.logs).toHaveText([...printed(eager.none), "mine"]);
  await expect(edited.steps.first()).toHaveAttribute("data-fate", "used");

  await page.reload();
  await expect(position("None")).toBeChecked();
  await expect(edited.textarea).toHaveValue(eager.none.source + mine);
  await expect(other.logs).toHaveText(printed(lazy.none));
  await expect(edited.root).toHaveAttribute("data-state", "idle");
  await expect(page.getByText("starting code has changed")).toHaveCount(0);

  await edited.run(mine);
  await position("Some").check();
  const note = page.getByText("The eager program no longer has the line");
  await expect(note).toContainText(switchLine.some);
  await expect(edited.textarea).toHaveValue(mine);
  await expect(other.logs).toHaveText(printed(lazy.some));

  await edited.button("Reset").click();
  await expect(edited.textarea).toHaveValue(eager.some.source.trimEnd());
  await expect(note).toHaveCount(0);

  await position("None").check();
  await edited.root.getByRole("button", { name: "Undo" }).click();
  await expect(edited.textarea).toHaveValue(mine);
});
