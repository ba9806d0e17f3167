// On every page. A tab left open across a deployment asks for files that are gone; this notices,
// and reloads it. None of it can be loaded later, for that same reason.
import { MISSING_FILE } from "../page/missing-file.ts";
import { attempt, storageTrouble } from "../storage/local-store.ts";
import { DEPLOYMENT_META } from "./manifest.ts";

const RELOADED_KEY = "option-defaults:reloaded-from";

// Here, because Astro does not link the styles of a script that an integration adds.
const NOTICE_STYLE = `position: fixed; inset: auto 1rem 1rem; z-index: var(--sl-z-index-navbar);
display: flex; align-items: center; gap: 1rem; width: fit-content; margin-inline: auto;
border-color: var(--od-border-strong); box-shadow: var(--sl-shadow-md)`;

const meta = document.querySelector<HTMLMetaElement>(`meta[name="${DEPLOYMENT_META}"]`);
const deployment = meta?.content ?? "";
const reloadedFrom = attempt(() => sessionStorage.getItem(RELOADED_KEY));
attempt(() => sessionStorage.removeItem(RELOADED_KEY));

/** Whether a reload would bring another deployment. Without a network, it would not. */
async function isStale(): Promise<boolean> {
  try {
    const response = await fetch(location.href, { cache: "no-cache" });
    return response.ok && !(await response.text()).includes(deployment);
  } catch {
    return false;
  }
}

function tell(message: string, action: string, onPress: (notice: HTMLElement) => void): void {
  document.querySelector(".update-notice")?.remove();
  const notice = Object.assign(document.createElement("div"), {
    className: "od-notice update-notice",
    role: "alert",
    style: NOTICE_STYLE,
  });
  const button = Object.assign(document.createElement("button"), {
    className: "od-button",
    textContent: action,
  });
  button.addEventListener("click", () => onPress(notice));
  notice.append(message, button);
  document.body.append(notice);
}

async function recover(): Promise<void> {
  if (!(await isStale())) return;
  // Unsaved work would be lost; and a reload that changed nothing once must not become a loop.
  if (storageTrouble() || reloadedFrom === deployment) {
    const advice = storageTrouble() ? "Copy any code you want to keep, then reload." : "";
    tell(`The course has been updated. ${advice}`, "Reload", () => location.reload());
  } else {
    attempt(() => sessionStorage.setItem(RELOADED_KEY, deployment));
    location.reload();
  }
}

let recovering: Promise<void> | undefined;

/** Several files fail together; one look at the site answers for all of them. */
function onMissingFile(): void {
  recovering ??= recover().finally(() => (recovering = undefined));
}

addEventListener(MISSING_FILE, onMissingFile);

if (reloadedFrom && reloadedFrom !== deployment) {
  const message = "The course was updated, so this page reloaded. Your work is as you left it.";
  tell(message, "OK", (notice) => notice.remove());
}
