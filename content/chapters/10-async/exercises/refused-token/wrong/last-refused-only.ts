// Breaks: share-login
// Mistake: The client recognises only the token that was refused most
// recently. A very late refusal of an older token throws away a good
// login.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  let lastRefused: Promise<string> | undefined;
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const used = token();
    const reply = await send(path, await used);
    if (reply !== "refused") return reply;
    if (used !== lastRefused) slot.take();
    lastRefused = used;
    return send(path, await token());
  };
}
