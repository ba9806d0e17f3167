import { None } from "option-defaults";

let logins = 0;

async function logIn(): Promise<string> {
  const id = ++logins;
  await new Promise((resolve) => setTimeout(resolve, 10));
  return `token-${id}`;
}

const slot = None<string>();

async function token(): Promise<string> {
  if (slot.isNone()) slot.insert(await logIn());
  return slot.unwrap();
}

const [inbox, profile] = await Promise.all([token(), token()]);
console.log(inbox, profile);
console.log("logins:", logins);
