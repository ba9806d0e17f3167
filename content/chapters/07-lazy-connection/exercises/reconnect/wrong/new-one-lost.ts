// Breaks: reconnect
// Mistake: The new connection is used for one request and then lost.
// The client keeps the dead one, so every later request fails on it
// and logs in again.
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
      return logIn().get(path);
    }
  }

  return { request };
}
