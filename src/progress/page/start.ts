import { h, hydrate } from "preact";
import { ProgressView } from "./ProgressView.tsx";

const root = document.querySelector<HTMLElement>("[data-progress]");
if (root) hydrate(h(ProgressView, { chapters: JSON.parse(root.dataset.progress ?? "[]") }), root);
