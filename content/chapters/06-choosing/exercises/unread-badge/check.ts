import { None, Some } from "option-defaults";
import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["badge"], {
  "Labels any count": ({ badge }, t) => {
    const count = t.each([t.number(), 0]);
    const unread = Some(count);
    t.given({ unread });
    const label = t.attempt(
      () => badge(unread),
      (error) =>
        error.includes("mapOr() takes a function") &&
        "`mapOr` takes the fallback first. The second argument is a function from the count to the label.",
    );
    t.equal("the label", label, `${count} unread`, (got) => {
      if (got === `${unread} unread`)
        return "The whole Option went into the label. `mapOr` passes the count inside it to your function.";
      return (
        count === 0 &&
        got === "offline" &&
        "A count of 0 is a count. Only `None` means offline."
      );
    });
    t.equal("the Option afterwards", unread, Some(count));
  },

  "Says offline when there is no count": ({ badge }, t) => {
    const unread = None<number>();
    t.given({ unread });
    t.equal(
      "the label",
      badge(unread),
      "offline",
      (got) =>
        String(got).endsWith(" unread") &&
        "The fallback went into the label, in place of the count. It should replace the whole label.",
    );
    t.equal("the Option afterwards", unread, None());
  },
});
