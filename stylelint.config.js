import { globSync } from "node:fs";
import { dirname } from "node:path";
import ownElements, { rootClassOf } from "./scripts/own-elements.js";

/** The tokens, the `od-` classes that every feature may use, and the changes to Starlight's look. */
const SHARED = "src/site/styles/*.css";

const owners = new Map();
for (const sheet of globSync("src/**/*.css", { exclude: [SHARED] })) {
  const [root, folder] = [rootClassOf(sheet), dirname(sheet)];
  if ((owners.get(root) ?? folder) !== folder)
    throw new Error(`${owners.get(root)} and ${folder} both claim the root class .${root}.`);
  owners.set(root, folder);
}

const featureClass = `/\\.(${[...owners.keys()].join("|")})\\b/`;

export default {
  extends: "stylelint-config-recommended",
  plugins: [ownElements],
  // The one <style> in each is written by a script, which the parser cannot read.
  ignoreFiles: ["src/site/shell/Head.astro", "src/site/embed/Embed.astro"],
  reportNeedlessDisables: true,
  reportDescriptionlessDisables: true,
  rules: {
    "project/own-elements": true,
    "media-feature-name-disallowed-list": [
      ["/width/"],
      { message: "Use one of the named widths in src/site/styles/widths.css." },
    ],
    "layer-name-pattern": ["^(site|controls)$", { message: "Use a layer from layers.css." }],
    "selector-pseudo-class-no-unknown": [true, { ignorePseudoClasses: ["global"] }],
    // It cannot tell which rules match the same element.
    "no-descending-specificity": null,
  },
  overrides: [
    { files: ["**/*.astro"], customSyntax: "postcss-html" },
    {
      files: [SHARED],
      rules: {
        "project/own-elements": null,
        "selector-disallowed-list": [
          [featureClass],
          { message: (selector) => `"${selector}" belongs in that feature's own sheet.` },
        ],
      },
    },
    { files: ["src/site/styles/layers.css"], rules: { "layer-name-pattern": null } },
  ],
};
