import { None, Some } from "option-defaults";

const urlSlot = None<string>();
const tokenSlot = Some("saved-token");

function findBaseUrl(): string {
  console.log("lookup");
  return "eu.shop.test";
}

function fetchToken(_baseUrl: string): string {
  console.log("fetch");
  return "new-token";
}

function token(): string {
  const url = urlSlot.getOrInsertWith(findBaseUrl);
  return tokenSlot.getOrInsertWith(() => fetchToken(url));
}

console.log(token());
