import { Option, Some } from "option-defaults";

function detectPrinter(): Option<string> {
  console.log("scanning");
  throw new Error("no network");
}

const chosen = Some("office");

try {
  console.log(chosen.or(detectPrinter()));
} catch {
  console.log("cannot print");
}
