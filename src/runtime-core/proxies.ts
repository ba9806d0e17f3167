import { Proxy as InspectableProxy } from "node-inspect-extracted";
import { shielded } from "./built-ins.ts";
import { define } from "./patch.ts";

// Looking at a proxy runs the reader's traps, so printing and tracing must know one when they see it.

const proxies = shielded(new WeakSet<object>());

export function isProxy(value: object): boolean {
  return proxies.has(value);
}

export function watchProxies(): void {
  const { revocable } = Proxy;
  define(Proxy, "revocable", (target: object, handler: ProxyHandler<object>) => {
    const pair = revocable(target, handler);
    proxies.add(pair.proxy);
    return pair;
  });
  const construct = (_: unknown, [target, handler]: [object, ProxyHandler<object>]): object => {
    const proxy = new InspectableProxy(target, handler);
    proxies.add(proxy);
    return proxy;
  };
  define(globalThis, "Proxy", new Proxy(Proxy, { construct }));
}
