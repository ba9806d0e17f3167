import { storeHeld } from "../storage/entries.ts";
import { storageTrouble } from "../storage/local-store.ts";
import { watchSavedWork } from "./watch.ts";

const MESSAGES = {
  blocked:
    "Your work is not being saved: this browser blocks storage for the site. Everything still runs. To keep your work, export it before you leave this page.",
  full: "Your work is not being saved: this browser’s storage for the site is full. Everything still runs. To keep your work, export it before you leave this page.",
};
const EXPORT_FAILED =
  "Your work is not being saved, and the export did not load. Check your connection and try again, or copy your code before you leave this page.";

const notice = document.querySelector<HTMLElement>("[data-storage-notice]");
const message = notice?.querySelector("[data-message]");

if (notice && message) {
  let shown: ReturnType<typeof storageTrouble>;
  storeHeld();
  // Only a change of state shows it, so it is announced once and stays dismissed.
  watchSavedWork(() => {
    const trouble = storageTrouble();
    if (trouble === shown) return;
    shown = trouble;
    notice.hidden = !trouble;
    message.textContent = trouble ? MESSAGES[trouble] : "";
  });

  notice.querySelector("[data-dismiss]")?.addEventListener("click", () => (notice.hidden = true));
  notice.querySelector("[data-export]")?.addEventListener("click", () => {
    import("./download.ts").then(
      ({ downloadWork }) => downloadWork(),
      () => (message.textContent = EXPORT_FAILED),
    );
  });
}
