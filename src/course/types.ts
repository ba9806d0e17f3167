import type { Report, TracedCode } from "../report/types.ts";

export interface Chapter {
  /** The route and the first half of its labs' ids: `or-else`. */
  slug: string;
  /** Relative to the project: `content/chapters/03-or-else`. */
  folder: string;
  title: string;
  /** The sidebar heading that it stands under. */
  part: string;
}

/** A fake service that lesson code imports, for the reader to open. */
export interface Fake {
  name: string;
  source: string;
}

export interface Example extends TracedCode {
  id: string;
  fakes: Fake[];
}

/** Fields that end in `Html` are rendered from the lesson's Markdown. */
export interface Exercise {
  id: string;
  title: string;
  taskHtml: string;
  rulesHtml: string[];
  hintsHtml: string[];
  explanationHtml: string;
  starter: TracedCode;
  solution: string;
  fakes: Fake[];
}

export interface PredictionChoice {
  /** The output that this choice predicts, one console call to a line. */
  output: string;
  replyHtml: string;
  /** Found by running the program. */
  right: boolean;
  /** The mistaken belief that gives this output, if practice knows it. */
  belief?: string;
}

/** TypeScript with its run, or Rust with the path of its file. */
export interface PredictedProgram {
  source: string;
  report?: Report;
  rust?: string;
}

export interface Prediction extends PredictedProgram {
  id: string;
  title: string;
  choices: PredictionChoice[];
  explanationHtml: string;
}

export interface ComparisonSide {
  id: string;
  some: TracedCode;
  none: TracedCode;
}

export interface Comparison {
  /** The line that the switch swaps, as it reads in each position. Both sides have it. */
  switchLine: { some: string; none: string };
  eager: ComparisonSide;
  lazy: ComparisonSide;
}

/** What there is to do in a chapter, in page order. */
export interface ChapterOutline extends Chapter {
  tasks: { id: string; kind: "exercise" | "prediction"; title: string }[];
}
