// Explained as: not-stored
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
