// The one script of every page. A script for each component would be a dozen small files,
// and on a slow link their round trips cost more than the code that a page does not need.
import "../editor/setting-element.ts";
import "../progress/chapter.ts";
import "../progress/continue.ts";
import "../progress/sidebar-progress.ts";
import "../progress/storage-notice.ts";
import { followCopying, followPrinting } from "../editor/surroundings.ts";
import { CompareElement } from "../lab/compare/compare-element.ts";
import { LabElement } from "../lab/element/lab-element.ts";
import { mountLanguageTabs } from "../lab/element/language.ts";
import { PredictElement } from "../lab/predict/predict-element.ts";
import { keepFocusInSight } from "../page/focus.ts";
import { prefetchNextPage } from "./next-page.ts";
import { keepReadingPlace } from "./reading-place.ts";
import { mountSearch } from "./search/dialog.ts";
import { mountMenu } from "./shell/menu.ts";

function startLabs(): void {
  followPrinting();
  followCopying();
  mountLanguageTabs();
  prefetchNextPage();
  customElements.define("od-lab", LabElement);
  // After the labs, since a comparison drives two of them.
  customElements.define("od-compare", CompareElement);
  customElements.define("od-predict", PredictElement);
}

// In a task of their own, so that neither holds up a phone for long.
if (document.documentElement.dataset.scripts === "on")
  document.addEventListener("DOMContentLoaded", startLabs);
mountSearch();
mountMenu();
keepFocusInSight();
keepReadingPlace();

if (document.querySelector("[data-progress]")) void import("../progress/page/start.ts");
if (document.querySelector('[data-scripts="on"] [data-practice]'))
  void import("../practice/start.ts");
if (document.querySelector("offline-control")) void import("../offline/control.ts");
