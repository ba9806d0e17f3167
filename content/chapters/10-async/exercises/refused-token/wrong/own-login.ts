// Breaks: share-login
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const reply = await send(path, await token());
    if (reply !== "refused") return reply;
    return send(path, await slot.insert(logIn()));
  };
}
