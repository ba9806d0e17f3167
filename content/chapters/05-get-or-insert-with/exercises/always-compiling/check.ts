import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const template = (word: string) => (name: string) =>
  `${word}, ${name}`;

export default check<typeof Solution>(["makeGreeter"], {
  "Each greeter uses its own template": ({ makeGreeter }, t) => {
    t.given("two greeters with different templates");
    for (const word of [t.word(), t.word()]) {
      const compile = t.spy("compile", () => template(word));
      t.equal(
        "the greeting",
        makeGreeter(compile)("Ada"),
        `${word}, Ada`,
        (got) => {
          if (typeof got === "function")
            return "That is a function, not a greeting. Call `compile` to get the template, and the template to get the greeting.";
          return (
            compile.calls.length === 0 &&
            String(got).endsWith(", Ada") &&
            "This greeter used another one's template. A slot outside `makeGreeter` is shared by them all."
          );
        },
      );
    }
  },

  "Compiles once, at the first greeting": ({ makeGreeter }, t) => {
    const word = t.word();
    const compile = t.spy("compile", () => template(word));
    t.given("one greeter, called twice");
    const greet = makeGreeter(compile);
    t.ran(
      compile,
      0,
      "It compiled before anyone asked for a greeting. Leave that to the first call.",
    );
    const [first, second] = [t.word(), t.word()];
    t.equal("the greeting", greet(first), `${word}, ${first}`);
    t.equal(
      "the second greeting",
      greet(second),
      `${word}, ${second}`,
      (got) =>
        got === `${word}, ${first}` &&
        "The first greeting was kept. Keep the template, and call it with each name.",
    );
    if (
      t.steps.filter(
        ({ method, fate }) =>
          method === "getOrInsertWith" && fate === "used",
      ).length > 1
    )
      t.ran(
        compile,
        1,
        "The slot was empty both times. An Option made inside the greeting is a new one on every call.",
      );
    if (t.steps.every(({ fate }) => fate === "used"))
      t.ran(
        compile,
        1,
        "The template was not kept for the second greeting. Store it in a slot that outlives the call.",
      );
    t.skipped(compile, "the template had been compiled", 1);
  },
});
