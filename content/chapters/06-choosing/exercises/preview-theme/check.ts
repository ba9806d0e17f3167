import { None, Option } from "option-defaults";
import { call, check, every, look } from "option-defaults/check";
import type { Case, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

interface Themes {
  previewed: string | null;
  stored: string | null;
  onDisk: string;
}

const ALL_THEMES = every(
  {
    onDisk: ["paper", ""],
    previewed: [null, "neon", ""],
    stored: [null, "sepia", ""],
  },
  (themes): Themes => themes,
);
const hasEmptyName = (themes: Themes): boolean =>
  Object.values(themes).includes("");
const needsLoading = ({ previewed, stored }: Themes): boolean =>
  previewed === null && stored === null;

// Ordinary themes come first, so that an empty string is shown only when it is the trouble.
const THEMES = [
  ...ALL_THEMES.filter((themes) => !hasEmptyName(themes)),
  ...ALL_THEMES.filter(hasEmptyName),
];

function inputs(
  { previewed, stored, onDisk }: Themes,
  { given, spy }: Tools,
) {
  return [
    given("preview", Option.fromNullable(previewed)),
    given("saved", Option.fromNullable(stored)),
    spy("load", () => onDisk),
  ] as const;
}

function showing(themes: Themes): Case<typeof Answer> {
  return ({ currentTheme }, tools) => {
    const [preview, saved, load] = inputs(themes, tools);
    const rightPreview = Option.fromNullable(themes.previewed);
    const rightSaved = Option.fromNullable(
      needsLoading(themes) ? themes.onDisk : themes.stored,
    );
    // A wrong theme in an Option breaks its own rule, and must not be blamed on later calls.
    const when = (): boolean =>
      String(preview) === String(rightPreview) &&
      String(saved) === String(rightSaved);
    return [
      call("currentTheme", currentTheme, preview, saved, load),
      {
        ...call("currentTheme", currentTheme, preview, saved, load),
        when,
      },
      {
        ...call(
          "currentTheme",
          currentTheme,
          None<string>(),
          saved,
          load,
        ),
        when,
      },
    ];
  };
}

function lookingAt(
  name: "preview" | "saved",
  themes: Themes,
): Case<typeof Answer> {
  return ({ currentTheme }, tools) => {
    const [preview, saved, load] = inputs(themes, tools);
    return [
      call("currentTheme", currentTheme, preview, saved, load),
      look(`\`${name}\` afterwards`, () =>
        name === "saved" ? saved : preview,
      ),
    ];
  };
}

export default check<typeof Answer>({
  exports: ["currentTheme"],
  rules: {
    theme: { judges: ["result"], cases: THEMES.map(showing) },
    lazy: { judges: ["calls"], cases: THEMES.map(showing) },
    keep: {
      judges: ["state"],
      alsoIn: ["unchanged"],
      cases: THEMES.filter(needsLoading).map((themes) =>
        lookingAt("saved", themes),
      ),
    },
    unchanged: {
      judges: ["state"],
      cases: [
        ...THEMES.map((themes) => lookingAt("preview", themes)),
        ...THEMES.filter((themes) => !needsLoading(themes)).map(
          (themes) => lookingAt("saved", themes),
        ),
      ],
    },
  },
});
