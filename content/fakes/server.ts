export interface Connection {
  get(path: string): void;
}

/** Set `online` to false, and logging in fails. */
export const network = { online: true };

let logins = 0;

/** Stands in for a slow login. Each connection has a number. */
export function logIn(user: string): Connection {
  console.log(`logging in as ${user}`);
  if (!network.online) throw new Error("no network");
  const id = ++logins;
  return {
    get: (path) => console.log(`GET ${path} on connection ${id}`),
  };
}
