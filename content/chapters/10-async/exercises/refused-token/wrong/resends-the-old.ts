// Breaks: retry
// Mistake: The refused token is forgotten, but the second try is
// still sent with it. Only the next request logs in again.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const used = token();
    const reply = await send(path, await used);
    if (reply !== "refused") return reply;
    slot.takeIf((held) => held === used);
    return send(path, await used);
  };
}
