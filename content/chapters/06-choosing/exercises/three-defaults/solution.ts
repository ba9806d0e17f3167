import { None, Option } from "option-defaults";

type Id = Option<string>;

export function pageSize(chosen: Option<number>): number {
  return chosen.unwrapOr(20);
}

export function requestId(given: Id, newId: () => string): string {
  return given.unwrapOrElse(newId);
}

export function deviceId(saved: Id, newId: () => string): string {
  return saved.getOrInsertWith(newId);
}

let made = 0;
const newId = () => `id-${++made}`;
const size = None<number>();
const [request, device] = [None<string>(), None<string>()];
console.log(pageSize(size), size);
console.log(requestId(request, newId), requestId(request, newId));
console.log(deviceId(device, newId), deviceId(device, newId));
