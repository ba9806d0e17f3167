// Breaks: retry
// Mistake: A refused token is never forgotten, so the second try is
// sent with the same token, and there is no new login.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const used = await token();
    const reply = await send(path, await used);
    if (reply !== "refused") return reply;
    slot.takeIf((held) => held === used);
    return send(path, await token());
  };
}
