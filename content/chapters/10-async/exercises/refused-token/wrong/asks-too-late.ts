// Breaks: share-login
// Mistake: Every refusal throws away the newest login and starts
// another, even when the token that was refused has been replaced
// already.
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
    const used = token();
    slot.takeIf((held) => held === used);
    return send(path, await token());
  };
}
