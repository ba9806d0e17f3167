import { None } from "option-defaults";

const urlSlot = None<string>();
const tokenSlot = None<string>();
let issued = 0;

function findBaseUrl(): string {
  console.log("lookup");
  return "eu.shop.test";
}

function fetchToken(_baseUrl: string): string {
  console.log("fetch");
  return `token-${++issued}`;
}

const baseUrl = () => urlSlot.getOrInsertWith(findBaseUrl);
const token = () => tokenSlot.getOrInsert(fetchToken(baseUrl()));

console.log(token());
console.log(token());
