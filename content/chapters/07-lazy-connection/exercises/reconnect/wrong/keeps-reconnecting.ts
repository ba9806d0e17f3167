// Breaks: second-failure
// Mistake: A request does not stop after its second try. When the
// repeated `get` throws, it logs in yet again.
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
      slot.take();
      return request(path);
    }
  }

  return { request };
}
