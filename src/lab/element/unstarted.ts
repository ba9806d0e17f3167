// Imports nothing, so that the build puts it in the page: it must work when no script file loads.

const TOO_OLD =
  "This browser is too old to run the code here. You can still read it, and what it printed. To run it, update the browser.";

function notice(): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "lab-notice" });
  const words = box.appendChild(document.createElement("p"));
  if (document.documentElement.dataset.scripts === "too-old") {
    words.textContent = TOO_OLD;
    return box;
  }
  words.textContent = "The script for these controls did not load. Check your connection.";
  box.append(
    Object.assign(document.createElement("button"), {
      className: "od-button",
      textContent: "Try again",
      onclick: () => location.reload(),
    }),
  );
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
