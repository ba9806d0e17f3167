import { None, Some } from "option-defaults";

function download() {
  console.log("downloading");
  return Some("new.png");
}

const photo = Some("ada.png"); // or None<string>()
console.log(photo.orElse(download));
