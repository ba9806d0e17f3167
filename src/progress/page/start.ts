import { h } from "preact";
import { adopt } from "../../page/preact-root.ts";
import { ProgressView } from "./ProgressView.tsx";

const root = document.querySelector<HTMLElement>("[data-progress]");
if (root) adopt(root, h(ProgressView, JSON.parse(root.dataset.progress ?? "{}")));
