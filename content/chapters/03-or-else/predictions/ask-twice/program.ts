import { None, Option, Some } from "option-defaults";

function locate(): Option<string> {
  console.log("locating");
  return Some("Leeds");
}

const city = None<string>();

city.orElse(locate);
city.orElse(locate);

console.log(city);
