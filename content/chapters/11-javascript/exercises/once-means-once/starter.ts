import { None, Option, Some } from "option-defaults";

export function once<T>(action: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= action());
}

const sendWelcome = once(() => {
  console.log("sending the email");
});
sendWelcome();
sendWelcome();
