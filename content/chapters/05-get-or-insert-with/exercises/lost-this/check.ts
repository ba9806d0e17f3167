import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const lostThis = (error: string) =>
  error.includes("TypeError") &&
  /undefined/.test(error) &&
  "The factory was called without its object, so `this` was `undefined` inside it. An arrow keeps `this`.";

export default check<typeof Solution>(["Attachment"], {
  "Gives the text of its own file": ({ Attachment }, t) => {
    const path = `${t.word()}.txt`;
    t.given({ path });
    const file = new Attachment(path, (asked) => `text of ${asked}`);
    const text = t.attempt(() => file.text(), lostThis);
    t.equal("the text", text, `text of ${path}`, (got) => {
      if (got === "text of undefined")
        return "`read` got no path, because a factory is called with no arguments. Make the whole call inside an arrow.";
      if (got === undefined)
        return "Nothing came back. An arrow with braces needs a `return`, and so does `text`.";
      return (
        typeof got === "function" &&
        "That is the method itself. Inside the arrow, call it."
      );
    });
  },

  "Reads once, on first use": ({ Attachment }, t) => {
    const text = t.each([t.word(), ""]);
    const read = t.spy("read", () => text);
    t.given(
      `a file that holds ${show(text)}, and two calls to text()`,
    );
    const file = new Attachment("a.txt", read);
    t.ran(
      read,
      0,
      "The file was read before anyone asked for its text.",
    );
    t.equal(
      "the pair of results",
      [file.text(), file.text()],
      [text, text],
    );
    if (!t.steps.some(({ fate }) => fate === "wasted"))
      t.ran(
        read,
        1,
        "Nothing was stored, or the second call did not use it. Keep the text in `contents`, and read only when that is empty.",
      );
    t.skipped(read, "the text was stored", 1);
  },
});
