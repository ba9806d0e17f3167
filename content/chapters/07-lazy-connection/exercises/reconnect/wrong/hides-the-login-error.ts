// Breaks: failed-login
// Mistake: When the login for a second try fails, the caller gets the
// earlier error from `get`, and never hears that the login failed.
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
    } catch (error) {
      slot.take();
      try {
        slot.insert(logIn());
      } catch {
        throw error;
      }
      return slot.unwrap().get(path);
    }
  }

  return { request };
}
