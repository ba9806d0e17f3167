// The states of search, of the library as one file, and of an embedded lab.
import { readFileSync } from "node:fs";
import { shareHash } from "../../src/storage/share-link.ts";
import { Lab } from "../e2e/support/lab.ts";
import type { Reader } from "./reader.ts";

const PROGRAM = readFileSync("content/chapters/02-or/examples/first-available.ts", "utf8").trim();

function searching(query: string) {
  return (reader: Reader) => reader.open("/or/").then(() => reader.search(query));
}

/** In a window the size of the snippet's frame, or as much of that as fits. */
async function openEmbed(reader: Reader, hash = shareHash(PROGRAM)) {
  const width = Math.min(720, reader.page.viewportSize().width);
  await reader.page.setViewportSize({ width, height: 420 });
  await reader.open(`/embed/${hash}`);
  return new Lab(reader.page, "embed");
}

export const FINDING_STATES: Record<string, (reader: Reader) => Promise<unknown>> = {
  "search, a question": searching("why does my fallback run in Kubernetes?"),
  "one file, on the reference": async (reader) => {
    await reader.open("/reference/#in-your-own-project");
  },
  "one file, copied at the end of the course": async (reader) => {
    await reader.open("/build-your-own/#take-it-with-you");
    await reader.press("Copy option.ts");
    await reader.waitFor(/Copied|refused to copy/);
  },
  "embed, snippet": async (reader) => {
    await (await reader.openLab("or/first-available")).button("Share").click();
    await reader.waitFor("Or embed it:");
  },
  "embed, before Run": (reader) => openEmbed(reader),
  "embed, after Run": async (reader) => (await openEmbed(reader)).run(),
  "embed, trace": async (reader) => {
    const lab = await openEmbed(reader);
    await lab.run();
    await lab.root.locator("[data-trace] > summary").click();
  },
  "embed, edited": async (reader) => {
    const lab = await openEmbed(reader);
    await lab.run();
    await lab.textarea.click();
    const getsMonaco = await reader.page.evaluate(
      () => matchMedia("(pointer: fine) and (width >= 40rem)").matches,
    );
    if (getsMonaco) await lab.monaco.waitFor();
    await reader.page.keyboard.press("ControlOrMeta+End");
    await reader.page.keyboard.type("\n// An edit.");
  },
  "embed, damaged link": (reader) => openEmbed(reader, shareHash(PROGRAM).slice(0, -20)),
};
