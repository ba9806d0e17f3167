// Breaks: reconnect
// Mistake: A client reconnects only once in its life. After that, the
// error from a dropped connection reaches the caller.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  let retried = false;
  function request(path: string): string {
    const c = slot.getOrInsertWith(logIn);
    try {
      return c.get(path);
    } catch (e) {
      if (retried) throw e;
      retried = true;
      slot.take();
      return request(path);
    }
  }

  return { request };
}
