// Links, saved work and other people's code depend on these names. Add to the fixture; never take away.
import { readFileSync } from "node:fs";
import { Option } from "../../src/option/index.ts";
import { builtPages } from "./support/built-pages.ts";
import { expect, test } from "@playwright/test";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const released = readJson("tests/fixtures/released.json");

test("the site has exactly the routes, labs and predictions that are pinned", () => {
  const pages = builtPages().map(({ route, html }) => {
    const ids = html()
      .querySelectorAll("[data-lab], [data-prediction]")
      .map(
        ({ attributes: it }) =>
          `${it["data-kind"] ?? "prediction"} ${it["data-lab"] ?? it["data-prediction"]}`,
      );
    return [route, ids.sort()];
  });
  const pinned = Object.entries(released.pages).map(([route, ids]) => [route, ids.toSorted()]);
  expect(Object.fromEntries(pages)).toEqual(Object.fromEntries(pinned));
});

test("the package has every export that was released", async () => {
  const { exports, bin } = readJson("package.json");
  expect(Object.keys(bin)).toContain("option-defaults");
  expect(Object.keys(exports)).toContain("./package.json");
  for (const [specifier, names] of Object.entries(released.exports)) {
    const [, fake] = specifier.split("/fakes/");
    const built = fake ? exports["./fakes/*"].replace("*", fake) : exports["."];
    const module = await import(built.replace("./lib/", "../../").replace(/js$/, "ts"));
    expect(Object.keys(module), specifier).toEqual(expect.arrayContaining(names));
  }
  expect(Object.getOwnPropertyNames(Option.prototype)).toEqual(
    expect.arrayContaining(released.optionMethods),
  );
  expect(Object.getOwnPropertyNames(Option)).toEqual(
    expect.arrayContaining(released.optionStatics),
  );
});
