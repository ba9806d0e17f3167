export interface Account {
  name: string;
}

let tokens = 0;

/** Each of these stands in for a trip over the network. */
export function findBaseUrl(): string {
  console.log("looking up the base URL");
  return "eu.shop.test";
}

export function fetchToken(baseUrl: string): string {
  console.log(`fetching a token from ${baseUrl}`);
  return `token-${++tokens}`;
}

/** The first token is Ada's, and any later token is Ben's. */
export function fetchAccount(token: string): Account {
  console.log(`fetching the account for ${token}`);
  return { name: token === "token-1" ? "Ada" : "Ben" };
}
