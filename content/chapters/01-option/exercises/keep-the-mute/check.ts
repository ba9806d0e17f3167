import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["setting"], {
  "Keeps every saved value, however falsy": ({ setting }, t) => {
    const value = t.each([0, false, "", t.number(), t.word(), true]);
    const key = t.word();
    const saved = { [key]: value };
    t.given({ saved, key });
    t.equal("the result", setting(saved, key), Some(value), (got) => {
      if (show(got) === show(value))
        return "That is the bare value. The caller expects an Option, so wrap it in `Some`.";
      return (
        !value &&
        show(got) === "None" &&
        `\`${show(value)}\` is falsy, but it is a value. Only \`null\` and \`undefined\` mean that nothing was saved.`
      );
    });
  },

  "Gives None for an absent key or null": ({ setting }, t) => {
    const key = t.word();
    const missing = t.each([undefined, null]);
    const saved = missing === null ? { [key]: null } : {};
    t.given({ saved, key });
    t.equal("the result", setting(saved, key), None(), (got) => {
      if (got === (None as unknown))
        return "That is the function `None`. Call it to make an empty Option: `None()`.";
      return (
        show(got) === show(Some(missing)) &&
        `\`Some\` holds whatever it is given, even \`${missing}\`. For a missing value, give \`None()\`.`
      );
    });
  },
});
