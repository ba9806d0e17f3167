// Breaks: reconnect
// Mistake: The request is repeated on the same dead connection, with
// no new login, so it fails again.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    try {
      return slot.getOrInsertWith(logIn).get(path);
    } catch {
      return slot.getOrInsertWith(logIn).get(path);
    }
  }

  return { request };
}
