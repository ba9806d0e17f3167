import type { ComponentType } from "preact";
import type { Report } from "../report/types.ts";

export type FigureView = ComponentType<{ report: Report }>;

const figures = import.meta.glob<FigureView>("./*.tsx", { import: "default" });

/** The view that draws a run, for a lab that names one. */
export async function loadFigure(name: string | undefined): Promise<FigureView | undefined> {
  if (name === undefined) return undefined;
  const load = figures[`./${name}.tsx`];
  if (!load) throw new Error(`src/live-figures/${name}.tsx is missing.`);
  return load();
}
