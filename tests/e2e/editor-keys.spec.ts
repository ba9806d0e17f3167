import { CodeEditor } from "./support/editor.ts";
import { expect, test, TOUCH_DEVICE } from "./support/test.ts";

for (const [kind, device] of [
  ["plain", TOUCH_DEVICE],
  ["monaco", {}],
]) {
  test.describe(`in the ${kind} editor`, () => {
    test.use(device);

    test("brackets and quotes close, and Ctrl+S says that the work is saved", async ({
      page,
      lab,
    }) => {
      await page.goto("/playground/");
      const { root } = lab("playground");
      const editor = new CodeEditor(root);
      const { keyboard } = page;
      await editor.click();
      await editor.becomes(kind);

      await keyboard.press("ControlOrMeta+a");
      await keyboard.type('if (1) {\nconsole.log(["');
      expect(await editor.text()).toBe('if (1) {\n  console.log([""])\n}');
      await keyboard.press("Backspace");
      await keyboard.press("Backspace");
      await keyboard.type('"it\'s (");\n} // (');
      expect(await editor.text()).toBe('if (1) {\n  console.log("it\'s (");\n} // (');

      await keyboard.press("ControlOrMeta+s");
      await expect(root.locator("[data-notice]")).toContainText("Saved in this browser");

      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("Full", "QuotaExceededError");
        };
      });
      await keyboard.type("x");
      await keyboard.press("ControlOrMeta+s");
      await expect(root.locator("[data-notice]")).toContainText("Not saved");
    });

    test("Backspace takes a closer only if the editor has just added it", async ({ page, lab }) => {
      await page.goto("/playground/");
      const editor = new CodeEditor(lab("playground").root);
      await editor.click();
      await editor.becomes(kind);
      await editor.paste("cache.or(readDisk());");
      for (const key of ["ArrowLeft", "ArrowLeft", "Backspace", "Backspace"])
        await page.keyboard.press(key);
      expect(await editor.text()).toBe("cache.or(readDisk);");

      for (const key of ["(", "End", "ArrowLeft", "ArrowLeft", "ArrowLeft", "Backspace"])
        await page.keyboard.press(key);
      expect(await editor.text()).toBe("cache.or(readDisk));");
    });
  });
}
