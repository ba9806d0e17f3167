// Imports nothing, so that the build puts it in the page: it must work when no script file loads.

const TOO_OLD =
  "This browser is too old to run the code here. You can still read it, and what it printed. To run it, update the browser.";
// The page's own notice gives the cause and the cure: see site/recovery/.
const NO_SCRIPT = "You can read this code but not run it, because the page’s script did not load.";

function notice(): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "lab-notice" });
  const words = box.appendChild(document.createElement("p"));
  words.textContent = document.documentElement.dataset.scripts === "too-old" ? TOO_OLD : NO_SCRIPT;
  return box;
}

// By this event, each of the page's scripts has either run or failed.
addEventListener("DOMContentLoaded", () => {
  for (const place of document.querySelectorAll('od-lab:not(:defined) [data-notices="above"]'))
    place.append(notice());
  // Nothing is there to save what is typed.
  for (const textarea of document.querySelectorAll("od-lab:not(:defined) textarea")) {
    textarea.toggleAttribute("readonly", true);
  }
});
