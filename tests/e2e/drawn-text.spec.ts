import { Reader } from "../gallery/reader.ts";
import { STATES } from "../gallery/states.ts";
import { THEMES, WINDOWS } from "../gallery/windows.ts";
import { expect, test } from "./support/test.ts";
import { undrawnText } from "./support/undrawn-text.ts";

test.describe.configure({ mode: "parallel" });

for (const [window, options] of Object.entries(WINDOWS)) {
  test.describe(`in the ${window} window`, () => {
    test.use(options);

    for (const [name, reach] of Object.entries(STATES)) {
      test(`all text is drawn: ${name}`, async ({ page, allowProblems }) => {
        if (name.includes("not fetched")) allowProblems(/Failed to load resource/);
        const reader = new Reader(page);
        await reach(reader);
        for (const theme of THEMES) {
          await reader.settleIn(theme);
          expect(await undrawnText(page), `in the ${theme} theme`).toEqual([]);
        }
      });
    }
  });
}
