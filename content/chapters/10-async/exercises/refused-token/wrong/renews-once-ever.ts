// Breaks: retry
// Mistake: The client replaces only its first token. When a later
// token is refused, the request is sent again with that same token.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  let hasRenewed = false;
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const reply = await send(path, await token());
    if (reply !== "refused") return reply;
    if (!hasRenewed) slot.take();
    hasRenewed = true;
    return send(path, await token());
  };
}
