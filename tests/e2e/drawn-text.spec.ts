// site-pages.spec.ts makes the same check of every whole page, as it is when it opens.
import { Reader } from "../gallery/reader.ts";
import { STATES } from "../gallery/states.ts";
import { SMALL_WINDOWS, THEMES, USUAL_WINDOWS, WINDOWS } from "../gallery/windows.ts";
import { expect, test } from "./support/test.ts";
import { undrawnText } from "./support/undrawn-text.ts";

test.describe.configure({ mode: "parallel" });

/** A small window checks one state of each layout, to keep the run short. */
const STATES_FOR_SMALL_WINDOWS = [
  "landing page",
  "chapter, end",
  "lab, stepper",
  "prediction, after",
  "exercise, failed in async",
  "exercise, solution",
  "practice, reply",
  "menu",
];

function statesFor(window: string) {
  if (window in SMALL_WINDOWS) return STATES_FOR_SMALL_WINDOWS;
  // Every state in every window takes seven minutes, so the usual windows share them unless asked.
  const usual = Object.keys(USUAL_WINDOWS);
  return Object.keys(STATES).filter(
    (_, index) => process.env.EVERY_WINDOW || usual[index % usual.length] === window,
  );
}

for (const [window, options] of Object.entries(WINDOWS)) {
  test.describe(`in the ${window} window`, () => {
    test.use(options);

    for (const name of statesFor(window)) {
      test(`all text is drawn: ${name}`, async ({ page, allowProblems }) => {
        if (name.includes("not fetched")) allowProblems(/Failed to load resource/);
        const reader = new Reader(page);
        await STATES[name](reader);
        for (const theme of THEMES) {
          await reader.settleIn(theme);
          expect(await undrawnText(page, { wholePage: false }), `${theme} theme`).toEqual([]);
        }
      });
    }
  });
}

test("the check finds each way of hiding text, and excuses text for screen readers", async ({
  page,
}) => {
  await page.goto("/about/");
  await page.evaluate(() => {
    document.querySelector("main").innerHTML = `
      <p style="width: 0; overflow: hidden">squeezed</p>
      <p style="font-size: 0">tiny</p>
      <p style="clip-path: inset(50%)">unmarked</p>
      <p class="sr-only">marked</p>
      <p style="width: 1em; overflow: auto; white-space: nowrap">sideways</p>
      <p style="height: 0.5em; overflow: hidden">cropped</p>
      <p style="position: relative">covered<b style="position: absolute; inset: 0; background: red"></b></p>
      <p style="color: #999">faint</p>
      <p>plain</p>`;
  });
  expect(await undrawnText(page)).toEqual(
    [
      /squeezed.* is clipped to nothing/,
      /tiny.* has no size/,
      /unmarked.* is clipped to nothing/,
      /sideways.* is cut off sideways/,
      /cropped.* is clipped above or below/,
      /covered.* lies under/,
      /faint.* has a contrast of 2\.7/,
    ].map((fault) => expect.stringMatching(fault)),
  );
});
