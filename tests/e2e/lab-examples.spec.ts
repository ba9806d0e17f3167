import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { slugOf } from "../../src/course/chapters.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

test.use(TOUCH_DEVICE);

function exampleAt(path) {
  const chapter = slugOf(path.split(/[\\/]/)[2]);
  return { page: `/${chapter}/`, id: `${chapter}/${basename(path).replace(/\.\w+$/, "")}` };
}

const twinned = exampleAt(globSync("content/chapters/*/examples/*.rs").sort()[0]);

test("only an example with a twin has tabs, and they work by keyboard", async ({ page, lab }) => {
  await page.goto(twinned.page);
  const { root, textarea } = lab(twinned.id);
  const rust = root.getByRole("tabpanel", { name: "Rust" });
  const twins = globSync(`content/chapters/*-${twinned.id.split("/")[0]}/examples/*.rs`);
  await expect(page.locator("[data-lab]").getByRole("tablist")).toHaveCount(twins.length);
  await expect(rust).toBeHidden();

  await root.getByRole("tab", { name: "TypeScript" }).press("ArrowRight");
  await expect(root.getByRole("tab", { selected: true })).toHaveText("Rust");
  await expect(root.getByRole("tab", { selected: true })).toBeFocused();
  await expect(rust).toContainText("Rust does not run in this page");
  await expect(textarea).toBeHidden();
  await expect(root.locator("[data-output]")).toHaveCount(1);

  await page.keyboard.press("Home");
  await expect(textarea).toBeVisible();
  await expect(rust).toBeHidden();
});

test("a fake that an example imports can be read under it", async ({ page, lab }) => {
  const importOfFake = /"option-defaults\/fakes\/([\w-]+)"/;
  const path = globSync("content/chapters/*/examples/*.ts")
    .sort()
    .find((file) => importOfFake.test(readFileSync(file, "utf8")));
  const [, name] = importOfFake.exec(readFileSync(path, "utf8"));
  const example = exampleAt(path);
  await page.goto(example.page);

  const fake = lab(example.id).root.locator("details", { hasText: `Read the fake ${name}` });
  await fake.locator("summary").click();
  await expect(fake.locator("pre")).toBeVisible();
  await expect(fake.locator("pre")).toHaveText(readFileSync(`content/fakes/${name}.ts`, "utf8"));
});

test("a figure ships drawn, and follows each run", async ({ page, lab }) => {
  await page.goto("/lazy-images/");
  const example = lab("lazy-images/load-all");
  const figure = example.root.locator(".lab-figure");
  const shipped = await figure.textContent();
  expect(shipped).toContain("loaded");

  await example.run('console.log("no layers");');
  await expect(figure).not.toHaveText(shipped);
  await example.button("Reset").click();
  await expect(figure).toHaveText(shipped);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("both languages and all help can be read, and no button is dead", async ({ page, lab }) => {
    await page.goto(twinned.page);
    const example = lab(twinned.id);
    await expect(example.logs.first()).toBeVisible();
    await expect(example.root.locator("[data-rust-result]")).toBeVisible();
    await expect(page.locator("[data-lab] button:visible")).toHaveCount(0);

    await page.goto("/or-else/");
    const { root } = lab("or-else/skip-the-disk");
    for (const help of await root.locator("[data-hint], [data-solution]").all()) {
      await expect(help.locator(".lab-prose")).toBeHidden();
      await help.locator("summary").click();
      await expect(help.locator(".lab-prose")).toBeVisible();
    }
    await expect(root.locator("[data-solution] [data-code]")).toBeVisible();
  });
});
