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
    slot.take();
    return send(path, await token());
  };
}

// Try it. This server refuses the first token.
let logins = 0;
const request = makeClient(
  async () => {
    console.log("logging in");
    return `token-${++logins}`;
  },
  async (_path, token) => (token === "token-1" ? "refused" : token),
);
console.log(await Promise.all(["/a", "/b", "/c"].map(request)));
