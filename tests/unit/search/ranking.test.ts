import { expect, test } from "vitest";
import type { Section } from "../../../src/protocol/sections.ts";
import { createSearch } from "../../../src/site/search/ranking.ts";

function section(path: string, text: string, rest: Partial<Section> = {}): Section {
  const [route, anchor = ""] = path.split("#");
  const plain = { pageTitle: "Page", heading: "", kind: "explanation", phrases: [] } as const;
  return { ...plain, phrases: [], route, anchor, text, ...rest };
}

const search = createSearch([
  section("/sheet/#traps", "`orElse` takes a factory.", { heading: "Traps", kind: "summary" }),
  section("/or-else/", "`orElse` takes a factory, and calls it when the slot is empty."),
  section("/or/", "`a.or(b)` gives the first."),
  section("/fruit/", "An apple or a pear, of any colour."),
  section("/once/", "This is lazy initialisation. Nothing else is.", { phrases: ["memoise"] }),
  section("/operators/#nullish", "`??=` stores.", { heading: "Nullish" }),
  section("/operators/#falsy", "`||` replaces <b>zero</b>.", { heading: "Falsy" }),
  section("/rust/#moves", "E0382: use of moved value.", { heading: "Moves" }),
  section("/rust/#lint", "A needless closure.", { heading: "Lint", phrases: ["or_fun_call"] }),
]);

const paths = (query: string) => search(query).hits.map(({ path }) => path);

test.each([
  ["or_else", "/or-else/"],
  ["ORELSE", "/or-else/"],
  ["or else", "/or-else/"],
  ["std::option::Option::or_else", "/or-else/"],
  ["Option.prototype.orElse()", "/or-else/"],
  ["orEl", "/or-else/"],
  ["or", "/or/"],
  ["what does or do", "/or/"],
  ["apple or pear", "/fruit/"],
  ["color", "/fruit/"],
  ["how do I initialize it lazily?", "/once/"],
  ["initialisaton", "/once/"],
  ["memoization", "/once/"],
  ["??=", "/operators/#nullish"],
  ["||", "/operators/#falsy"],
  ["error[E0382]: `x` --> main.rs:3 let apple = pear.or_else(factory);", "/rust/#moves"],
  ["warning: call --> main.rs:3 = note: `#[warn(clippy::or_fun_call)]`", "/rust/#lint"],
])("%s leads first to %s", (query, path) => {
  expect(paths(query)[0]).toBe(path);
});

test("the section that explains comes before a shorter one that sums up", () => {
  expect(paths("orElse factory")).toEqual(["/or-else/", "/sheet/#traps"]);
});

test("a word that no page has is left out, and named", () => {
  expect(paths("Kubernetes apple")).toEqual(["/fruit/"]);
  expect(search("Kubernetes apple").unknown).toEqual(["Kubernetes"]);
});

test.each(["zzzz", "E0383", "how do I", "((", "__proto__", "\\", "x".repeat(100_000)])(
  "nothing is found for query %#",
  (query) => expect(paths(query)).toEqual([]),
);

test("an excerpt is the page's own text, with the matches set apart", () => {
  expect(search("zero").hits[0].excerpt).toEqual([
    { text: "|| replaces <b>", isMatch: false },
    { text: "zero", isMatch: true },
    { text: "</b>.", isMatch: false },
  ]);
});
