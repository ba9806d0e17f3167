import { rewriteCases } from "../fixtures/mark-programs.ts";
import { IMPORT } from "../fixtures/reader-programs.ts";
import { expectAccessible } from "./support/axe.ts";
import { CodeEditor } from "./support/editor.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

const START = `${IMPORT}\nconst load = () => { console.log("load"); return 2; };\n`;
const EAGER = `${START}const early = load();\nconsole.log(Some(1).unwrapOr(early));`;
const LAZY = `${START}console.log(Some(1).unwrapOrElse(() => load()));`;

for (const [kind, device] of [
  ["plain", TOUCH_DEVICE],
  ["monaco", {}],
]) {
  test.describe(`in the ${kind} editor`, () => {
    test.use(device);

    test("Make it lazy rewrites the call and reruns, and is one step of Undo", async ({
      page,
      lab,
    }) => {
      await page.goto("/playground/");
      const playground = lab("playground");
      const editor = new CodeEditor(playground.root);
      const offer = playground.root.getByRole("button", { name: "Make it lazy" });
      await playground.run(EAGER);
      await editor.becomes(kind);
      await expect(editor.badges).toHaveCount(2);

      await offer.click();
      await expect(playground.logs).toHaveText(["1"]);
      expect([await editor.text(), await playground.fates()]).toEqual([
        LAZY,
        ["unwrapOrElse skipped"],
      ]);
      await editor.input.press("ControlOrMeta+z");
      await expect(playground.logs).toHaveText(["load", "1"]);
      expect(await editor.text()).toBe(EAGER);

      await offer.click();
      await playground.root.getByRole("button", { name: "Undo" }).click();
      await page.reload();
      expect(await editor.text()).toBe(EAGER);
    });
  });
}

test.describe(() => {
  test.use(TOUCH_DEVICE);

  test("an exercise offers no rewrite, and names a slip on its line", async ({ page, lab }) => {
    await page.goto("/or-else/");
    const { root } = lab("or-else/skip-the-disk");
    await lab("or-else/skip-the-disk").run(`${EAGER}\nif (None()) {}`);
    await expect(root.locator("[data-slip]")).toHaveText(
      /^Line 5: .*even an empty Option is truthy/,
    );
    await expect(root.getByRole("img", { name: "Note on line 5: always truthy" })).toBeVisible();
    await expect(root.getByRole("button", { name: "Make it lazy" })).toHaveCount(0);
    await expectAccessible(page, '[data-lab="or-else/skip-the-disk"]');
  });

  test("a rewrite that changes more than the wasted work says so, and can be undone", async ({
    page,
    lab,
  }) => {
    const source = `${IMPORT}\n${rewriteCases.find(({ name }) => name.includes("handle")).code}`;
    await page.goto("/playground/");
    const playground = lab("playground");
    const changed = playground.root.locator("[data-also-changed]");
    await playground.run(source);
    await expect(playground.root.getByText("need the call for its side effect")).toBeVisible();

    await playground.root.getByRole("button", { name: "Make it lazy" }).click();
    await expect(changed.locator("dd")).toHaveText(["still open 0", "still open 1"]);
    await expectAccessible(page, '[data-lab="playground"]');
    await playground.root.getByRole("button", { name: "Undo" }).click();
    await expect(changed).toHaveCount(0);
    expect(await new CodeEditor(playground.root).text()).toBe(source);
  });

  test("an error from a fallback that was not needed is named, and Make it lazy cures it", async ({
    page,
    lab,
  }) => {
    await page.goto("/playground/");
    const playground = lab("playground");
    await playground.run(`${IMPORT}\nconsole.log(Some(1).unwrapOr(JSON.parse("{")));`);
    await expect(playground.root.locator("[data-needless]")).toContainText(
      "threw this error, but it was not needed",
    );
    await playground.root.getByRole("button", { name: "Make it lazy" }).click();
    await expect(playground.logs).toHaveText(["1"]);
    await expect(playground.root.locator("[data-also-changed]")).toHaveCount(0);
  });

  test("wasted work with no safe rewrite is told how to be fixed by hand", async ({
    page,
    lab,
  }) => {
    await page.goto("/playground/");
    const playground = lab("playground");
    await playground.run(`${START}const pick = (a, b) => a ?? b;\npick(1, load());`);
    await expect(playground.root.locator("[data-needless]")).toHaveText(
      /^Line 4: load\(\) was wasted\. To fix it, pass a callback/,
    );
    await expect(playground.root.getByRole("button", { name: "Make it lazy" })).toHaveCount(0);
  });

  test("a typo waits for no download, and the full compiler overrules a wrong complaint", async ({
    page,
    context,
    lab,
  }) => {
    const { promise: released, resolve: release } = Promise.withResolvers();
    let requests = 0;
    await context.route("**/full-compiler*", (route) => {
      requests++;
      return released.then(() => route.continue());
    });
    await page.goto("/playground/");
    const playground = lab("playground");

    await playground.run('// this module caches\n// every value\nconsole.log("quick");');
    await playground.setCode("const a = ;");
    await expect(playground.root.locator("[data-status]")).toContainText("Line 1");
    expect(requests).toBe(0);

    await playground.run();
    await expect(playground.error).toHaveAttribute("data-line", "1");
    await playground.run('if (false) type A = 1;\nelse console.log("valid");');
    await expect(playground.root).toHaveAttribute("data-state", "error");
    release();
    await expect(playground.logs).toHaveText(["valid"]);
  });
});
