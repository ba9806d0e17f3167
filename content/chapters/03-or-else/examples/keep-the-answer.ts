import { None, Option, Some } from "option-defaults";

function locate(): Option<string> {
  console.log("locating");
  return Some("Leeds");
}

let city = None<string>();

for (const page of ["weather", "news"]) {
  city = city.orElse(locate);
  console.log(page, "for", city);
}
