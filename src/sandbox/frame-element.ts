import { create } from "../page/dom.ts";
import { FRAME_PAGE } from "./frame-page.ts";

export interface FrameElement {
  element: HTMLIFrameElement;
  loaded: Promise<unknown>;
}

let current: FrameElement | undefined;

/**
 * The sandbox's frame, empty, and built anew if the last one was removed. It needs no download, so
 * its process can start while the scripts are on their way.
 */
export function openFrame(): FrameElement {
  if (current?.element.isConnected) return current;
  const element = create("iframe", { hidden: true, title: "Sandbox for running code" });
  element.sandbox.add("allow-scripts");
  element.srcdoc = FRAME_PAGE;
  const loaded = new Promise((resolve) => element.addEventListener("load", resolve));
  document.body.append(element);
  return (current = { element, loaded });
}
