import { expect, test } from "./support/test.ts";

test.use({ javaScriptEnabled: false });

const CASES = [
  ["It is a constant", "a plain value", "unwrapOr"],
  ["It is a constant", "may be missing too", "or"],
  ["It is a constant", "Keep the fallback", "getOrInsert"],
  ["It takes work", "a plain value", "unwrapOrElse"],
  ["It takes work", "may be missing too", "orElse"],
  ["It takes work", "Keep the fallback", "getOrInsertWith"],
] as const;

test("the chooser names one method for each pair of answers, without JavaScript", async ({
  page,
}) => {
  await page.goto("/choosing/");
  const chooser = page.getByRole("group", { name: "Method chooser" });
  const method = chooser.getByRole("status").getByRole("strong");

  for (const [timing, slot, expected] of CASES) {
    await chooser.getByRole("radio", { name: timing }).check();
    await chooser.getByRole("radio", { name: slot }).check();
    await expect(method).toHaveText([expected]);
  }

  await page.keyboard.press("ArrowUp");
  await expect(method).toHaveText(["orElse"]);
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowUp");
  await expect(method).toHaveText(["or"]);
});
