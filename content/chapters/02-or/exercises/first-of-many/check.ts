import { None, Some, type Option } from "option-defaults";
import {
  call,
  check,
  lists,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

/** An Option is made afresh for each run, since an answer may change it. */
type Item = () => Option<unknown>;

const some =
  (value: unknown): Item =>
  () =>
    Some(value);

const LISTS: Item[][] = [
  ...lists<Item>([None, some("fr"), some("en")], 3),
  [None, None, None, None, some("en")],
  ...[0, "", false, null, undefined].flatMap((value) => [
    [some(value)],
    [some(value), some("en")],
    [None, some(value)],
    [some("fr"), some(value)],
  ]),
];

const hasValue = (items: Item[]): boolean =>
  items.some((item) => item !== None);

function searching(items: Item[]): Case<typeof Answer> {
  return ({ firstOf }) => {
    const options = items.map((item) => item());
    return [
      call("firstOf", firstOf, options),
      look("The list afterwards", () => options),
    ];
  };
}

export default check<typeof Answer>({
  exports: ["firstOf"],
  rules: {
    first: {
      judges: ["result"],
      cases: LISTS.filter(hasValue).map(searching),
    },
    "no-value": {
      judges: ["result"],
      cases: LISTS.filter((items) => !hasValue(items)).map(searching),
    },
    unchanged: { judges: ["state"], cases: LISTS.map(searching) },
  },
});
