// One use of each part of the site that fetches files of its own.
import { expect, type Page } from "@playwright/test";
import { anExercise, CHAPTER, programPrinting } from "./course.ts";
import { Lab } from "./lab.ts";

/** Searches from the current page, and follows a result to the chapter. */
export async function searchForChapter(page: Page, root: string) {
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("or_else");
  const chapter = `${new URL(root).pathname}${CHAPTER}/`;
  await page.getByRole("dialog").locator(`a[href^="${chapter}"]`).first().click();
  await expect(page).toHaveURL((url) => url.pathname === chapter);
}

/** On a touch device. */
export async function passExercise(page: Page, root: string) {
  const { id, solution } = anExercise();
  await page.goto(`${root}${CHAPTER}/`);
  expect(await new Lab(page, id).check(solution)).toBe("passed");
}

/** A namespace needs the full compiler, and the squiggle needs Monaco's TypeScript worker. */
export async function useMonacoAndFullCompiler(page: Page, root: string) {
  await page.goto(`${root}playground/`);
  const playground = new Lab(page, "playground");
  await playground.textarea.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(`${programPrinting("fig")}
namespace Shop { export const price: number = "free"; }
console.log(Shop.price);`);
  await expect(playground.monaco.locator(".squiggly-error")).toHaveCount(1);
  await playground.run();
  await expect(playground.logs).toHaveText(['Some("fig")', "free"]);
}
