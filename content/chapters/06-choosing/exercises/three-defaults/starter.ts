import { None, Option, Some } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.getOrInsert(20);
}

export function requestId(given: Id, newId: () => string): string {
  return given.getOrInsert(newId());
}

export function deviceId(saved: Id, newId: () => string): string {
  return saved.getOrInsert(newId());
}

let made = 0;
const newId = () => `id-${++made}`;
const size = None<number>();
const [request, device] = [None<string>(), None<string>()];
console.log(pageSize(size), size);
console.log(requestId(request, newId), requestId(request, newId));
console.log(deviceId(device, newId), deviceId(device, newId));
