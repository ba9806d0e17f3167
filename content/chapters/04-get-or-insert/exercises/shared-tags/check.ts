import { None, Some } from "option-defaults";
import { check, show } from "option-defaults/check";
import type * as Solution from "./solution.ts";

export default check<typeof Solution>(["addTag"], {
  "Gives each untagged photo a list of its own": async (_, t) => {
    const { addTag } = await t.reload();
    const [one, other] = [
      { tags: None<string[]>() },
      { tags: None<string[]>() },
    ];
    const [first, second] = [t.word(), t.word()];
    t.given(`two untagged photos, tagged "${first}" and "${second}"`);
    addTag(one, first);
    addTag(other, second);
    t.equal(
      "the pair of slots",
      [one.tags, other.tags],
      [Some([first]), Some([second])],
      () => {
        if (show(one.tags) === show(Some([first, first])))
          return "The tag went in twice: once in the fallback, and once by the push. Start from an empty list.";
        if (show(one.tags) === show(Some([])))
          return "The slot has a list, but the tag is not in it. A push on to a copy does not change the list in the slot.";
        if (one.tags.isNone())
          return "The slot is still empty. A tag pushed on to an array that was never stored is lost.";
        return (
          one.tags.unwrap() === other.tags.unwrapOr([]) &&
          "Both slots hold the same array, so a push through one shows in the other. Make a new array for each."
        );
      },
    );
  },

  "Adds to the end of a list that is there": ({ addTag }, t) => {
    const [old, tag] = [t.word(), t.word()];
    const photo = { tags: Some([old]) };
    t.given({ photo, tag });
    addTag(photo, tag);
    t.equal(
      "the photo's slot",
      photo.tags,
      Some([old, tag]),
      (got) => {
        if (show(got) === show(Some([tag])))
          return "The old list was replaced. Add to it instead.";
        return (
          show(got) === show(Some([old])) &&
          "The new tag is missing. A full slot ignores the fallback, so add the tag to the list that it holds."
        );
      },
    );
  },
});
