import { check } from "option-defaults/check";

const option = (name: string, ...values: string[]) =>
  values.map((value) => [`withDefaults({ ${name}: ${value} })`]);

export default check({
  exports: ["withDefaults"],
  requirements: {
    "With options that are absent or null": [
      ["withDefaults({})"],
      ...["name", "retries", "verbose"].flatMap((name) =>
        option(name, "null", "undefined"),
      ),
    ],
    "With real choices": [
      ...option("name", '"backup"', '" "'),
      ...option("retries", "5", "0"),
      ...option("verbose", "true", "false"),
      [
        'withDefaults({ name: "backup", retries: 0, verbose: false })',
      ],
    ],
    "With an empty name": option("name", '""'),
  },
  notes: {
    "keeps-null": {
      actual: /: null/,
      say: "`null` was kept, and should get the default. A default in a parameter or a pattern replaces only `undefined`; `??` replaces both.",
    },
    "keeps-undefined": {
      actual: /: undefined/,
      say: "An option that is `undefined` should get its default.",
    },
    "loses-zero": {
      line: /retries: 0/,
      actual: /retries: 3/,
      say: "`0` is a real choice, and was replaced. Only `null` and `undefined` mean that `retries` is missing.",
    },
    "loses-false": {
      line: /verbose: false/,
      actual: /verbose: true/,
      say: "`false` is a real choice, and was replaced. Only `null` and `undefined` mean that `verbose` is missing.",
    },
    "keeps-empty-name": {
      line: /name: ""/,
      actual: /name: ""/,
      say: "An empty name is no use, so here a falsy value does mean missing. That is what `||` is for.",
    },
    "other-values": {
      actual: /^gives \{/,
      say: 'Each option keeps what it was given. The defaults are `"job"`, `3` and `true`.',
    },
  },
});
