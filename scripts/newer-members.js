import data from "@mdn/browser-compat-data" with { type: "json" };
import browserslist from "browserslist";

/** The objects whose members this site's browser code uses. */
const OWNERS = {
  ...data.javascript.builtins,
  ...Object.fromEntries(
    Object.entries(data.api).filter(([name]) =>
      /^(?:Element|HTMLElement|HTML(?:TextArea|Details|Dialog|Input)Element|Document|Node|Range|Response|Request|AbortSignal|URL|PerformanceResourceTiming)$/.test(
        name,
      ),
    ),
  ),
};

/** Members that a newer built-in has, but so do our own objects, Monaco's or the runtime's polyfills. */
const OWN_NAMES = [
  "take",
  "drop",
  "getOrInsert",
  "getOrInsertComputed",
  "difference",
  "union",
  "flatMap",
  "lineNumber",
];

const NAMES = { ios_saf: "safari_ios" };

/** The oldest version of each browser in the project's `browserslist`. */
function oldestVersions() {
  /** @type {Record<string, number>} */
  const oldest = {};
  for (const entry of browserslist()) {
    const [browser = "", version = ""] = entry.split(" ");
    const name = NAMES[/** @type {"ios_saf"} */ (browser)] ?? browser;
    oldest[name] = Math.min(oldest[name] ?? Infinity, parseFloat(version));
  }
  return Object.entries(oldest);
}

/**
 * Entries for ESLint's `no-restricted-properties`: the members that a supported browser lacks.
 * eslint-plugin-compat sees only globals, and so misses a call such as `element.checkVisibility()`.
 */
export function newerMembers() {
  const oldest = oldestVersions();
  /** @param {import("@mdn/browser-compat-data").CompatStatement} compat */
  const lacking = ({ support }) =>
    oldest.find(([browser, version]) =>
      [support[/** @type {"safari"} */ (browser)] ?? []]
        .flat()
        .every(
          ({ version_added: added }) => !(parseFloat(String(added).replace("≤", "")) <= version),
        ),
    )?.[0];

  const members = Object.entries(OWNERS).flatMap(([owner, features]) =>
    Object.entries(features).flatMap(([name, feature]) => {
      const compat = "__compat" in feature && feature.__compat;
      if (!compat || /_(?!static$)/.test(name)) return [];
      const isStatic =
        name.endsWith("_static") || Object.hasOwn(Reflect.get(globalThis, owner) ?? {}, name);
      return [{ owner, name: name.replace(/_static$/, ""), isStatic, browser: lacking(compat) }];
    }),
  );
  // Without types, a method cannot be told from an older or home-made one of the same name.
  const ambiguous = new Set([
    ...OWN_NAMES,
    ...members.filter((it) => !it.browser).map((it) => it.name),
  ]);
  // A whole object that is new is a global, which the plugin reports.
  const isOld = (/** @type {string} */ owner) =>
    members.some((it) => it.owner === owner && !it.browser);
  return members
    .filter((it) => it.browser && (it.isStatic || (isOld(it.owner) && !ambiguous.has(it.name))))
    .map(({ owner, name, isStatic, browser }) => ({
      ...(isStatic && { object: owner }),
      property: name,
      message: `${owner} does not have it in the oldest ${browser} that the site supports.`,
    }));
}
