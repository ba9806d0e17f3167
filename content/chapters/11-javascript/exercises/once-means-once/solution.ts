import { None } from "option-defaults";

export function once<T>(action: () => T): () => T {
  const result = None<T>();
  return () => result.getOrInsertWith(action);
}

const sendWelcome = once(() => {
  console.log("sending the email");
});
sendWelcome();
sendWelcome();
