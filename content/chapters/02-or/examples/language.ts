import { None, Some } from "option-defaults";

const address = None<string>();
const profile = Some("fr");
const browser = Some("en");

const language = address.or(profile).or(browser);

console.log("language:", language);
console.log("address:", address);
