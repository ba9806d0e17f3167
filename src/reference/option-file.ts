import { readLessonFile } from "../course/chapters.ts";
import { LIBRARY } from "./library-source.ts";

const PRINTING = "src/option/print.ts";
const IMPORT_OF_PRINTING = /^import \{.*\} from "\.\/print\.ts";\s+/;

/** Shown beside the file. */
export const USAGE = `// Then, in your own code:
import { None, Some } from "./option.ts";

const slot = None<number>();
console.log(slot.or(Some(7))); // Some(7)`;

/** The library as one TypeScript file that imports nothing, for a reader to keep. */
export function optionFile(): string {
  const { version, license } = JSON.parse(readLessonFile("package.json"));
  const copyright = /^Copyright .*/m.exec(readLessonFile("LICENSE"))?.[0];
  const file = [
    `// Option, from Option Defaults ${version}. ${license} licence.\n// ${copyright}\n`,
    readLessonFile(LIBRARY).replace(IMPORT_OF_PRINTING, ""),
    readLessonFile(PRINTING).replace(/^export /gm, ""),
  ].join("\n");
  const stray = /^import .*/m.exec(file)?.[0];
  if (stray) throw new Error(`/option.ts must stand alone, but it would have: ${stray}`);
  return file;
}
