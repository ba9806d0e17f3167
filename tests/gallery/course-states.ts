// The states of the case studies and the Rust chapter.
import { Lab } from "../e2e/support/lab.ts";
import { editOf, type Reader } from "./reader.ts";

/** Opens a fold of the Rust chapter, and scrolls to it. */
function unfolding(selector: string) {
  return async (reader: Reader) => {
    await reader.open("/rust/");
    const fold = reader.page.locator(selector).first();
    await fold.locator("summary").first().click();
    await reader.lookAt(fold);
  };
}

export const COURSE_STATES = {
  "step, changed lines": (reader: Reader) => reader.openLab("async/retry"),
  "step, experiment on offer": async (reader: Reader) => {
    await reader.open("/async/");
    await reader.lookAt("[data-lab='async/retry'] .changed-lines");
  },
  "step, experiment in place of an edit": async (reader: Reader) => {
    await reader.hasSaved([editOf("async/retry")]);
    await reader.open("/async/");
    await reader.page.locator('[data-try="no-catch"]').click();
    await new Lab(reader.page, "async/retry").finished();
  },
  "Rust, first errors": unfolding("#unwrap-or-on-a-field"),
  "Rust, whole program": unfolding(".rust-program:has-text('closure.rs')"),
  "Rust, index of errors": async (reader: Reader) => {
    await reader.open("/rust/");
    await reader.lookAt("#find-your-error");
  },
};
