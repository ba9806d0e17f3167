import { h } from "preact";
import { find } from "../page/dom.ts";
import { draw } from "../page/preact-root.ts";
import { PracticeView } from "./views/PracticeView.tsx";

const root = find(document, "[data-practice]");
const predictions = JSON.parse(root.dataset.practice ?? "{}");
const slugs = JSON.parse(root.dataset.chapters ?? "[]");
draw(root, h(PracticeView, { predictions, slugs }));
