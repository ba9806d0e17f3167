import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["Slot"], {
  "A call from inside the slot's own factory is refused": (
    { Slot },
    t,
  ) => {
    t.given(
      "a factory that twice calls getOrInsertWith(inner) on its own slot, catching the errors",
    );
    const slot = new Slot<string>();
    const inner = t.spy("inner", () => t.word());
    const reenter = () => slot.getOrInsertWith(inner);
    slot.getOrInsertWith(() => {
      const error = t.throws(
        "the inner call",
        reenter,
        "Nothing told the inner call that a factory was running. Note that before calling the factory.",
      );
      t.ensure(
        error instanceof Error && /re-entrant/i.test(error.message),
        {
          expected: 'an Error that says "re-entrant"',
          actual: show(String(error)),
        },
        typeof error === "string"
          ? "That is a bare string. Throw `new Error(…)`, which also records where it came from."
          : undefined,
      );
      t.throws(
        "a second inner call",
        reenter,
        "The refused call cleared the flag while the first factory was still running. Refuse before the `try`.",
      );
      return t.word();
    });
    t.ran(
      inner,
      0,
      "The inner factory ran before the refusal. One that calls itself would still overflow the stack.",
    );
  },

  "A factory may fill another slot": ({ Slot }, t) => {
    const value = t.word();
    t.given("a token's factory that fills a base URL's slot");
    const [token, url] = [new Slot<string>(), new Slot<string>()];
    const result = t.attempt(
      () =>
        token.getOrInsertWith(() => url.getOrInsertWith(() => value)),
      (error) =>
        /re-entrant/i.test(error) &&
        "One slot's factory blocked another slot. Each needs a flag of its own.",
    );
    t.equal("the token", result, value);
  },

  "After a throw, the slot can be tried again": ({ Slot }, t) => {
    const value = t.word();
    const failing = t.spy("failing", () => {
      throw new Error("offline");
    });
    t.given("a factory that throws, then one that works");
    const slot = new Slot<string>();
    t.throws("the first call", () => slot.getOrInsertWith(failing));
    const result = t.attempt(
      () => slot.getOrInsertWith(() => value),
      (error) =>
        /re-entrant/i.test(error) &&
        "The flag is still set after the throw, so the slot is poisoned for good. Clear it in `finally`.",
    );
    t.equal("the second result", result, value);
  },

  "The factory still runs only once": ({ Slot }, t) => {
    const made = t.each([t.word(), 0, undefined]);
    const factory = t.spy("factory", () => made);
    t.given({ "the factory's result": made });
    const slot = new Slot();
    t.equal("the first result", slot.getOrInsertWith(factory), made);
    t.equal("the second result", slot.getOrInsertWith(factory), made);
    t.ran(factory, 1);
  },
});
