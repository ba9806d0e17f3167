import { None } from "option-defaults";

const appName = None<string>();

function loadName(): string {
  log("loading");
  return "shop";
}

function log(message: string): void {
  const name = appName.getOrInsertWith(loadName);
  console.log(`[${name}]`, message);
}

try {
  log("ready");
} catch {
  console.log("failed:", appName);
}
