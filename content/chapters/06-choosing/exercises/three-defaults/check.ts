import { None, Option, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

function notAPlainValue(got: unknown): string | false {
  if (typeof got === "function")
    return "That is the function itself. An eager method takes its fallback as it is; only a lazy one calls it.";
  return (
    show(got).startsWith("Some(") &&
    "That is an Option, as `or` and `orElse` give. Choose a method that gives the value."
  );
}

export default check<typeof Solution>(
  ["pageSize", "requestId", "deviceId"],
  {
    "`pageSize` falls back to 20, and stores nothing": (
      { pageSize },
      t,
    ) => {
      const size = t.each([null, t.number(), 0]);
      const chosen = Option.fromNullable(size);
      t.given({ chosen });
      t.equal(
        "the size",
        pageSize(chosen),
        size ?? 20,
        notAPlainValue,
      );
      t.equal(
        "the slot afterwards",
        chosen,
        Option.fromNullable(size),
        () =>
          size === null &&
          "The fallback was stored, so it now looks like the user's own choice.",
      );
    },

    "`requestId` makes an id, and stores nothing": (
      { requestId },
      t,
    ) => {
      const given = None<string>();
      t.given({ given });
      for (const id of [t.word(), t.word()]) {
        t.equal(
          "the id",
          t.attempt(
            () => requestId(given, () => id),
            (error) =>
              error.includes(
                "orElse() needs its function to return an Option",
              ) &&
              "`orElse` takes and gives Options. Here the fallback and the result are plain values, so choose the lazy method that gives the value.",
          ),
          id,
          notAPlainValue,
        );
        t.equal(
          "the slot afterwards",
          given,
          None(),
          "The id was stored, so every later request would get the same id.",
        );
      }
    },

    "`deviceId` makes an id, and keeps it": ({ deviceId }, t) => {
      const [saved, id] = [None<string>(), t.word()];
      t.given({ saved });
      t.equal(
        "the id",
        deviceId(saved, () => id),
        id,
        notAPlainValue,
      );
      t.equal(
        "the slot afterwards",
        saved,
        Some(id),
        "The id was not kept, so the device would get another one next time.",
      );
    },

    "`newId` runs once for an empty slot, never for a full one": (
      answer,
      t,
    ) => {
      const name = t.each(["requestId", "deviceId"]);
      const id = t.word();
      const slot = Some(id);
      const newId = t.spy("newId", () => t.word());
      t.given(`${name} with ${show(slot)}, then with None`);
      t.equal("the id", answer[name](slot, newId), id);
      t.skipped(newId, "there was an id");
      t.equal("the slot afterwards", slot, Some(id));
      answer[name](None(), newId);
      t.ran(newId, 1);
    },
  },
);
