import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PALETTE } from "../../../src/editor/colour/palette.ts";

// axe cannot judge text over the overlay, so the palette is checked against the tokens here.
const tokens = readFileSync("src/site/styles/tokens.css", "utf8");
const overlay = readFileSync("src/editor/styles/codebox-overlay.css", "utf8");
const HIGHLIGHT_OPACITY = Number(/--od-focus\) (\d+)%/.exec(overlay)[1]) / 100;

const channels = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16) / 255);

function token(name, scheme) {
  const values = [...tokens.matchAll(new RegExp(`${name}: (.*);`, "g"))].map(([, value]) => value);
  const value = values.at(scheme === "light" ? 0 : -1);
  return value.startsWith("var") ? token(value.slice(4, -1), scheme) : channels(value);
}

function luminance(colour) {
  const [r, g, b] = colour.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(...colours) {
  const lights = colours.map((colour) => luminance(colour) + 0.05);
  return Math.max(...lights) / Math.min(...lights);
}

test.each(["light", "dark"])("%s syntax colours are AA on all that lies under code", (scheme) => {
  const ink = token("--od-focus", scheme);
  for (const name of ["--od-surface", "--od-wasted-soft", "--od-fail-soft"]) {
    const plain = token(name, scheme);
    const highlighted = plain.map((c, i) => c + (ink[i] - c) * HIGHLIGHT_OPACITY);
    for (const [role, colours] of Object.entries(PALETTE)) {
      for (const background of [plain, highlighted]) {
        const ratio = contrast(channels(colours[scheme]), background);
        expect.soft(ratio, `${role} on ${name}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  }
});
