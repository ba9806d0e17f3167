// Imports nothing, so that the build puts it in the page: it must work when no script file loads.

function notice(): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "lab-notice" });
  box.append(
    Object.assign(document.createElement("p"), {
      textContent: "The script for these controls did not load. Check your connection.",
    }),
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
