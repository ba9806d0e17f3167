import { h } from "preact";
import { find } from "../page/dom.ts";
import { draw } from "../page/preact-root.ts";
import { PracticeView } from "./views/PracticeView.tsx";

const root = find(document, "[data-practice]");
draw(root, h(PracticeView, { predictions: JSON.parse(root.dataset.practice ?? "{}") }));
