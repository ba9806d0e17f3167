// Breaks: once
// Mistake: The action runs on every call, whatever it returns.
import { None, Option, Some } from "option-defaults";

export function once<T>(action: () => T): () => T {
  const s = None<T>();
  return () => s.unwrapOrElse(action);
}

const sendWelcome = once(() => {
  console.log("sending the email");
});
sendWelcome();
sendWelcome();
