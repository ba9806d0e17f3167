// Every state that a reader can reach. `npm run gallery` photographs each one, and
// e2e/drawn-text.spec.ts checks that its text can be seen. A new state belongs here.
import { expect } from "@playwright/test";
import LZString from "lz-string";
import { Lab } from "../e2e/support/lab.ts";
import { ADVICE_STATES } from "./advice-states.ts";
import { FINDING_STATES } from "./finding-states.ts";
import { COURSE_STATES } from "./course-states.ts";
import { PLAYER_STATES } from "./player-states.ts";
import { PRACTICE_STATES } from "./practice-states.ts";
import { ALL_WORK, editOf, roundBelieving, SOME_WORK, type Reader } from "./reader.ts";

type State = (reader: Reader) => Promise<unknown>;

/** A state that takes only opening a page, perhaps with saved work, and scrolling. */
function at(route: string, selector?: string, saved = []): State {
  return async (reader) => {
    await reader.hasSaved(saved);
    await reader.open(route);
    if (selector) await reader.lookAt(selector);
  };
}

/** A state that takes pressing some of a lab's buttons, until these words show. */
function pressing(id: string, buttons: string[], words: string | RegExp): State {
  return async (reader) => {
    const lab = await reader.openLab(id);
    for (const name of buttons) await reader.press(name, lab.root);
    await reader.waitFor(words);
    await expect(lab.root).not.toHaveAttribute("data-state", "running");
  };
}

const LINK = `/playground/#code/${LZString.compressToEncodedURIComponent("console.log(0 ?? 1);")}`;
const ROUND = roundBelieving("skips-argument", "falsy-absent", "factory-runs");

export const STATES: Record<string, State> = {
  "landing page": at("/"),
  "landing page, made lazy": pressing("home/download-eager", ["Make it lazy"], "Undo"),
  "landing page, the course": at("/", "#the-course"),
  "chapter, top": at("/or/"),
  "chapter, end": at("/option/", "#left-to-do", SOME_WORK),
  "chapter, tables": at("/javascript/", "#method-names-in-other-languages"),
  "chapter, Rust error": at("/rust/", ".rust-program"),
  ...COURSE_STATES,
  "chapter, chooser": at("/choosing/", '[aria-label="Method chooser"]'),

  "lab, after a run": async (reader) => (await reader.openLab("or/first-available")).run(),
  "lab, after an error": (reader) => reader.runInPlayground("None().unwrap();"),
  "lab, with slips": (reader) => reader.runInPlayground("if (None()) None().or(Some(1));"),
  "lab, stopped": async (reader) => {
    const lab = await reader.openLab("or/language");
    await lab.setCode('console.log("Waiting");\nsetTimeout(() => {}, 9000);');
    await reader.waitFor(/^Waiting$/);
    await reader.press("Stop", lab.root);
    await lab.finished();
  },
  "lab, half typed": async (reader) => {
    await (await reader.openLab("or/language")).setCode("console.log(languageOfTheBrowser");
    await reader.waitFor(/From before your edit/);
  },
  "lab, stepper": async (reader) => {
    const lab = await reader.openLab("or/first-available");
    await lab.root.locator("[data-trace] > summary").click();
    for (let step = 0; step < 3; step++) await reader.press("Next", lab.root);
  },
  "lab, Rust twin": async (reader) => {
    const lab = await reader.openLab("or/first-available");
    await lab.root.getByRole("tab", { name: "Rust" }).click();
  },
  "lab, full editor": async (reader) => {
    const lab = await reader.openLab("playground", { monaco: true });
    await lab.run('const port: number = "8080";\nconsole.log(port ?? 80);');
    if (await reader.getsMonaco()) await lab.monaco.locator(".squiggly-error").waitFor();
  },

  "prediction, before": at("/or/", "#avatar"),
  "prediction, after": async (reader) => {
    await reader.open("/or/#avatar");
    await reader.choose("#avatar", 0);
  },
  "exercise, task": at("/or/", "#flag-first"),
  "exercise, failed": (reader) => reader.check("dependent-caches/change-region", "starter"),
  "exercise, failed in async": (reader) => reader.check("async/refused-token", "starter"),
  "exercise, cause and change": async (reader) => {
    const lab = await reader.check("or/flag-first", "wrong/reversed");
    await lab.root.locator("[data-proved-cause]").waitFor();
    for (const fold of await lab.root.locator(".verdict-more > summary").all()) await fold.click();
  },
  "exercise, failed with an error": (reader) =>
    reader.check("or-else/skip-the-disk", "wrong/no-return"),
  "exercise, not checked": async (reader) =>
    (await reader.openLab("or/flag-first")).check("function choosePort() {}"),
  "exercise, rules after Check": async (reader) => {
    await reader.check("or-else/skip-the-disk", "starter");
    await reader.lookAt("#skip-the-disk");
  },
  "exercise, passed": (reader) => reader.check("or/flag-first", "solution"),
  "exercise, hints": pressing("or/flag-first", ["Hint", "Hint"], /Hint 2 of/),
  "exercise, solution": pressing("or/flag-first", ["Show solution"], /One solution/),

  "figure, layers": at("/lazy-images/", '[data-lab="lazy-images/load-all"] figure'),
  "figure, lanes": at("/async/", '[data-lab="async/expiry"] figure'),
  "diagram, call": at("/or-else/", '[data-diagram="call"]'),
  "diagram, references": at("/get-or-insert/", '[data-diagram="references"]'),
  ...PLAYER_STATES,

  "practice, question": at("/practice/#seed/2", "[data-question]"),
  "practice, reply": async (reader) => {
    await reader.open("/practice/#seed/2");
    await reader.choose("[data-question]", 0);
  },
  ...PRACTICE_STATES,
  ...ADVICE_STATES,
  "practice, end of a round": at("/practice/", "[data-round-end]", ROUND),
  "progress, empty": at("/progress/"),
  "progress, used": at("/progress/", '[data-saved-lab="option/muted"]', SOME_WORK),
  "progress, practised": at("/progress/", "[data-practice-progress]", ROUND),
  "progress, finished": at("/progress/", "[data-ending]", ALL_WORK),
  "progress, bad import": async (reader) => {
    await reader.open("/progress/");
    await expect(reader.page.getByRole("button", { name: "Import" })).toBeEnabled();
    await reader.page.locator("[type=file]").setInputFiles("LICENSE");
    await reader.page.locator("[data-failed]").waitFor();
  },
  "progress, set aside": async (reader) => {
    await STATES["notice, link kept as the draft"](reader);
    await reader.open("/progress/");
    await reader.lookAt("section:has([data-set-aside])");
  },
  "progress, reset": async (reader) => {
    await at("/progress/", undefined, SOME_WORK)(reader);
    await reader.press("Reset");
  },

  "search, hits": (reader) => reader.open("/or/").then(() => reader.search("cache")),
  "search, no hits": (reader) => reader.open("/or/").then(() => reader.search("zzzz")),
  ...FINDING_STATES,
  menu: (reader) => reader.open("/or/").then(() => reader.press("Menu")),
  reference: at("/reference/", '[data-entry="orElse"]'),
  "cheat sheet": at("/cheat-sheet/"),
  offline: (reader) => reader.open("/offline/").then(() => reader.waitFor("Keep offline")),
  "page not found": at("/404.html"),

  "notice, copied": pressing("or/language", ["Copy"], /Code copied|refused to copy/),
  "notice, shared": pressing("or/language", ["Share"], /Link copied|Copy this link/),
  "notice, experiment": async (reader) => {
    await reader.open("/or/");
    await reader.page.locator('[data-try="stock-apples"]').click();
    await new Lab(reader.page, "or/first-available").finished();
  },
  "notice, reset": async (reader) => {
    await reader.hasSaved([editOf("or/flag-first")]);
    await pressing("or/flag-first", ["Reset"], "Undo")(reader);
  },
  "notice, starter changed": at("/or/", "#language", [editOf("or/language")]),
  "notice, edit from another tab": async (reader) => {
    const lab = await reader.openLab("or/language");
    await reader.savesInAnotherTab(editOf("or/language"));
    await lab.run('console.log("From this tab");');
  },
  "notice, code from a link": at(LINK),
  "notice, link kept as the draft": async (reader) => {
    await at(LINK, undefined, [editOf("playground")])(reader);
    await reader.press("Keep as my draft");
  },
  "notice, broken link": at("/playground/#code/broken"),
  "notice, broken practice link": at("/practice/#seed/ten", "[data-practice]:has([data-question])"),
  "notice, storage full": async (reader) => {
    await reader.runsOutOfStorage();
    await reader.runInPlayground("console.log(Some(1));");
    await reader.waitFor("Your work is not being saved");
  },
  "notice, compiler not fetched": async (reader) => {
    await reader.cannotFetch(/compile-worker/);
    await pressing("or/language", ["Run"], "could not be fetched")(reader);
  },
  "notice, full editor not fetched": async (reader) => {
    await reader.cannotFetch(/monaco/);
    await (await reader.openLab("or/language", { monaco: true })).run("console.log(1);");
    if (await reader.getsMonaco()) await reader.waitFor("could not be loaded");
  },
  "notice, page script not fetched": async (reader) => {
    await reader.cannotFetch(/_astro\/.*\.js/);
    await reader.open("/or/");
    await reader.waitFor("This page’s script did not load");
    await reader.lookAt(".lab-frame");
  },
  "notice, styles not fetched": async (reader) => {
    await reader.page.route(/_astro\//, (route) => route.fulfill({ status: 404 }));
    await reader.open("/about/");
    await reader.waitFor("styles did not load");
  },
  "notice, course updated": async (reader) => {
    await reader.page.addInitScript(() => {
      if (window === top) history.replaceState({ "reloaded from": "earlier" }, "");
    });
    await reader.open("/or/");
  },
  "notice, browser too old": async (reader) => {
    await reader.page.addInitScript(() => delete Array.prototype.toSorted);
    await reader.openLab("or/language");
  },
  "lab, with more below": async (reader) => (await reader.openLab("async/session")).run(),
};
