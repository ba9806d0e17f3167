// Breaks: reconnect
// Mistake: The client logs in again, but repeats the request on the
// dead connection and not on the new one.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    const connection = slot.getOrInsertWith(logIn);
    try {
      return connection.get(path);
    } catch {
      slot.insert(logIn());
      return connection.get(path);
    }
  }

  return { request };
}
