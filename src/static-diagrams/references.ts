import { runLessonFile } from "../course/run.ts";

/** A variable when the program has ended. It holds `text`, or refers to the object numbered `to`. */
export interface Holder {
  name: string;
  isSlot: boolean;
  text?: string;
  to?: number;
}

export interface References {
  holders: Holder[];
  objects: string[];
}

/** Runs after the program, where objects can be compared. It is added as text, so it uses nothing else. */
function tell(variables: Record<string, unknown>): void {
  const objects: unknown[] = [];
  const holders = Object.entries(variables).map(([name, variable]) => {
    const slot = variable as { isSome?(): boolean; unwrap(): unknown };
    const isSlot = typeof slot.isSome === "function";
    if (isSlot && !slot.isSome?.()) return { name, isSlot, text: "empty" };
    const value = isSlot ? slot.unwrap() : variable;
    if (typeof value !== "object") return { name, isSlot, text: JSON.stringify(value) };
    if (!objects.includes(value)) objects.push(value);
    return { name, isSlot, to: objects.indexOf(value) };
  });
  console.log(
    JSON.stringify({
      holders,
      objects: objects.map((it) => JSON.stringify(it).replaceAll(",", ", ")),
    }),
  );
}

/** Runs a program, and finds what its variables end up holding. */
export async function referencesIn(path: string, source: string): Promise<References> {
  const names = source.match(/(?<=^(?:const|let) )\w+/gm) ?? [];
  const { logs } = await runLessonFile(path, `${source}\n(${tell})({ ${names} });`, "done");
  return JSON.parse(logs.at(-1)?.text ?? "");
}
