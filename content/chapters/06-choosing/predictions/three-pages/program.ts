import { None } from "option-defaults";

let loads = 0;
function loadTheme(): string {
  loads++;
  return "paper";
}

const pages = [None<string>(), None<string>(), None<string>()];

const standard = loadTheme();
for (const theme of pages) theme.unwrapOr(standard);
console.log("eager loads:", loads);

loads = 0;
for (const theme of pages) theme.unwrapOrElse(loadTheme);
console.log("lazy loads:", loads);
