import { check, every, falsy, spy } from "option-defaults/check";

const showing = ({
  preview,
  saved,
  loads,
}: Record<"preview" | "saved" | "loads", string>) => [
  `const preview = ${preview};`,
  `const saved = ${saved};`,
  spy("load()", `return ${loads};`),
  "currentTheme(preview, saved, load)",
  "saved",
  "preview",
  "currentTheme(preview, saved, load)",
  "currentTheme(None(), saved, load)",
];

const saved = ["None<string>()", 'Some("sepia")', 'Some("")'];
const loads = ['"paper"', '""'];

export default check({
  exports: ["currentTheme"],
  requirements: {
    "With no preview": every(
      { preview: ["None<string>()"], saved, loads },
      showing,
    ),
    "During a preview": every(
      { preview: ['Some("neon")', 'Some("")'], saved, loads },
      showing,
    ),
  },
  notes: {
    falsy: falsy(/""/, 'a theme of `""`'),
    "changes-the-preview": {
      line: /^preview$/,
      say: "`preview` was changed. Only read it: of the two slots, `saved` is the one to fill.",
    },
    "not-saved": {
      line: /^saved$/,
      actual: /^gives None/,
      say: "`saved` is empty afterwards, so the theme would be loaded again. It has to be left holding the theme.",
    },
    "changes-saved": {
      line: /^saved$/,
      say: "`saved` may change only to keep a theme that was just loaded, and never during a preview.",
    },
    "loads-needlessly": {
      extra: /^load/,
      say: "`load` may run only when there is neither a preview nor a saved theme, and then once.",
    },
    "saved-wins": {
      expected: /neon/,
      actual: /sepia|paper/,
      say: "A preview comes first. The saved theme is its fallback.",
    },
    "never-loads": {
      missing: /^load/,
      say: "With neither a preview nor a saved theme, the theme has to be loaded.",
    },
  },
});
