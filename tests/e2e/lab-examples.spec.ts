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

test("the tabs of an example with a twin work by keyboard", async ({ page, lab }) => {
  await page.goto(twinned.page);
  const { root, textarea } = lab(twinned.id);
  const rust = root.getByRole("tabpanel", { name: "Rust" });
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

test("one choice of language holds across the site, and Rust opens in its playground", async ({
  page,
  lab,
}) => {
  await page.goto("/or/");
  const tab = lab("or/arguments-first").root.getByRole("tab", { name: "Rust" });
  await tab.scrollIntoViewIfNeeded();
  const { y } = await tab.boundingBox();
  await tab.click();
  expect((await tab.boundingBox()).y).toBeCloseTo(y, -1);
  await expect(lab("or/language").textarea).toBeHidden();

  await page.goto("/or-else/");
  const { root, textarea } = lab("or-else/lazy-chain");
  await expect(root.getByRole("tab", { selected: true })).toHaveText("Rust");
  const link = new URL(
    await root.getByRole("link", { name: "Rust Playground" }).getAttribute("href"),
  );
  expect([link.host, link.searchParams.get("code")]).toEqual([
    "play.rust-lang.org",
    readFileSync("content/chapters/03-or-else/examples/lazy-chain.rs", "utf8"),
  ]);
  await page.locator("[data-try=only-lemons]").click();
  await expect(textarea).toBeVisible();
});

test("a question about Rust is answered by the compiler's own message", async ({ page }) => {
  await page.goto("/rust/");
  const question = page.locator('[data-prediction="rust/look-while-lent"]');
  await expect(question.locator("[data-rust-result]")).toBeHidden();
  await question.getByRole("radio", { name: "E0502" }).check();
  await question.getByRole("button", { name: "See what rustc says" }).click();
  await expect(question.getByText("Right.")).toBeVisible();
  await expect(question.locator("[data-rust-result]")).toContainText("error[E0502]");
});

test("an experiment edits, points, runs and undoes, and never loses the reader's code", async ({
  page,
  lab,
}) => {
  await page.goto("/or/");
  const example = lab("or/language");
  const experiment = page.locator("[data-try=in-the-address]");
  const undo = example.root.getByRole("button", { name: "Undo" });
  const original = await example.textarea.inputValue();
  await experiment.click();
  await expect(example.logs.first()).toHaveText('language: Some("de")');
  await expect(example.root.locator("[data-highlight]")).toHaveAttribute("data-text", 'Some("de")');
  await undo.click();
  await expect(example.textarea).toHaveValue(original);

  await example.setCode(`${original}\n// mine`);
  await experiment.click();
  await expect(example.textarea).toHaveValue(/Some\("de"\)[^]*mine/);

  await example.setCode("// all mine");
  await experiment.click();
  await expect(example.textarea).toHaveValue(/Some\("de"\)/);
  await example.setCode(`${await example.textarea.inputValue()}\n// typed over it`);
  await page.goto("/progress/");
  await page.getByRole("button", { name: "Put back" }).click();
  await page.goto("/or/");
  await expect(example.textarea).toHaveValue("// all mine");
});

test.describe("after a reload", () => {
  const experimentOn = (page) => page.locator("[data-try=in-the-address]");
  const savedWork = (page) =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => /:(work|aside):/.test(key)));

  test("an experiment has gone, even one that Undo brought back", async ({ page, lab }) => {
    await page.goto("/or/");
    const example = lab("or/language");
    const original = await example.textarea.inputValue();
    await experimentOn(page).click();
    await example.button("Reset").click();
    await example.button("Undo").click();
    await expect(example.textarea).toHaveValue(/Some\("de"\)/);
    expect(await savedWork(page)).toEqual([]);
    await page.reload();
    await expect(example.textarea).toHaveValue(original);
  });

  test("an experiment stays if the reader edited or saved it", async ({ page, lab }) => {
    await page.goto("/or/");
    const example = lab("or/language");
    await experimentOn(page).click();
    await example.textarea.press("ControlOrMeta+s");
    await page.reload();
    await expect(example.textarea).toHaveValue(/Some\("de"\)/);

    await example.button("Reset").click();
    await experimentOn(page).click();
    await example.setCode(`${await example.textarea.inputValue()}\n// mine`);
    await page.reload();
    await expect(example.textarea).toHaveValue(/Some\("de"\)[^]*mine/);
  });

  test("the reader's edit is back, whether or not the experiment fitted it", async ({
    page,
    lab,
  }) => {
    await page.goto("/or/");
    const example = lab("or/language");
    for (const mine of [`${await example.textarea.inputValue()}\n// mine`, "// all mine"]) {
      await example.setCode(mine);
      await experimentOn(page).click();
      await expect(example.textarea).toHaveValue(/Some\("de"\)/);
      await page.reload();
      await expect(example.textarea).toHaveValue(mine);
      expect(await savedWork(page)).toHaveLength(1);
    }
  });
});

test("Reset sets aside an edit that an experiment was hiding", async ({ page, lab }) => {
  await page.goto("/or/");
  const example = lab("or/language");
  await example.setCode("// all mine");
  await page.locator("[data-try=in-the-address]").click();
  await example.button("Close").click();
  await example.button("Reset").click();
  await page.goto("/progress/");
  await page.getByRole("button", { name: "Put back" }).click();
  await page.goto("/or/");
  await expect(example.textarea).toHaveValue("// all mine");
});

test("a step tints the lines that it changed, until it is edited", async ({ page, lab }) => {
  await page.goto("/lazy-connection/");
  await expect(lab("lazy-connection/by-hand").root.locator("[data-changed-line]")).toHaveCount(0);
  const step = lab("lazy-connection/one-call");
  const key = step.root.getByText("New or changed since");
  const source = await step.textarea.inputValue();
  const tinted = async () => {
    const numbers = await step.root
      .locator("[data-changed-line]")
      .evaluateAll((rows) => rows.map((row) => Number(row.dataset.changedLine)));
    return numbers.map((number) => source.split("\n")[number - 1].trim());
  };
  const changed = [
    'import { None } from "option-defaults";',
    "#connection = None<Connection>();",
    "return this.#connection.getOrInsertWith(() => logIn(this.#user));",
  ];
  expect(await tinted()).toEqual(changed);
  await expect(key).toBeVisible();

  await step.setCode(`// mine\n${source}`);
  await expect.poll(tinted).toEqual([]);
  await expect(key).toBeHidden();
  await step.button("Reset").click();
  await expect.poll(tinted).toEqual(changed);
});

test("the Rust chapter fits in 20 screens of a phone, and keeps its anchors", async ({ page }) => {
  const phone = { width: 390, height: 844 };
  await page.setViewportSize(phone);
  await page.goto("/rust/");
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  expect(height / phone.height).toBeLessThan(20);
  for (const anchor of [
    "moves",
    "the-result-is-a-borrow",
    "a-closure-that-needs-self",
    "a-getter-that-locks-the-struct",
    "a-value-inside-an-enum",
    "when-loading-can-fail",
    "cells",
    "does-it-compile",
    "recap",
  ])
    // A reworded heading keeps its old anchor on an element inside it.
    await expect(page.locator(`h2#${anchor}, h2:has(#${anchor})`)).toBeVisible();
});

test("the index of Rust errors leads to a cause, and on to rustc's whole message", async ({
  page,
}) => {
  await page.goto("/rust/");
  await page.getByRole("row", { name: "E0728" }).getByRole("link").click();
  const fold = page.getByText("A load that needs");
  await expect(fold).toBeInViewport();
  await fold.click();
  const program = page.getByRole("figure").filter({ hasText: "await.rs" });
  await expect(program.locator("samp")).toContainText("error[E0728]");
  await expect(program.locator("[data-rust-result]")).toBeHidden();
  await program.getByText("full error message").click();
  await expect(program.locator("[data-rust-result]")).toBeVisible();
  await expect(program.getByRole("link", { name: "Rust Playground" })).toBeVisible();

  const folded = page.getByText("Wrap the field in its own type");
  await expect(folded).toBeHidden();
  await page.emulateMedia({ media: "print" });
  await expect(folded).toBeVisible();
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

test("a later lab shows the same fake, though the page holds it once", async ({ page, lab }) => {
  await page.goto("/async/");
  await expect(page.locator(".lab-fake pre")).toHaveCount(1);
  const fake = lab("async/retry").root.locator(".lab-fake");
  await fake.locator("summary").click();
  await expect(fake.locator("pre")).toHaveText(readFileSync("content/fakes/auth.ts", "utf8"));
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
      await expect(help.locator(".od-prose")).toBeHidden();
      await help.locator("summary").click();
      await expect(help.locator(".od-prose")).toBeVisible();
    }
    await expect(root.locator("[data-solution] [data-code]")).toBeVisible();
  });
});
