// The one script of every page. A script for each component would be a dozen small files,
// and on a slow link their round trips cost more than the code that a page does not need.
import "../lab/elements.ts";
import "../editor/setting-element.ts";
import "../progress/continue.ts";
import "../progress/sidebar-progress.ts";
import "../progress/storage-notice.ts";
import { mountSearch } from "./search/dialog.ts";

mountSearch();

if (document.querySelector("[data-progress]")) void import("../progress/page/start.ts");
if (document.querySelector("offline-control")) void import("../offline/control.ts");
