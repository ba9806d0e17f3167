// Breaks: failed-login
// Mistake: When a request has no connection and its login fails, the
// failure is treated like a dropped connection, so the request logs
// in a second time.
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
      slot.take();
      return slot.getOrInsertWith(logIn).get(path);
    }
  }

  return { request };
}
