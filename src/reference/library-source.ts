import ts from "typescript";
import { readLessonFile } from "../course/chapters.ts";

export const LIBRARY = "src/option/option.ts";

export function parseLibrary(): ts.SourceFile {
  return ts.createSourceFile(LIBRARY, readLessonFile(LIBRARY), ts.ScriptTarget.Latest, true);
}

/** The fields and methods of `Option`. */
export function membersOf(file: ts.SourceFile): ts.ClassElement[] {
  return file.statements.filter(ts.isClassDeclaration).flatMap((node) => [...node.members]);
}

/** The library's code without its TSDoc: the named members of the class, or the whole file. */
export function librarySource(names?: string[]): string {
  const file = parseLibrary();
  const memberText = (name: string): string => {
    const member = membersOf(file).find((each) => each.name?.getText() === name);
    if (!member) throw new Error(`${LIBRARY} has no member named ${name}.`);
    return member.getFullText().replace(/^ *\/\/ --- .*\n\n/m, "");
  };
  const source = names ? `class Option<T> {${names.map(memberText).join("")}\n}` : file.text;
  return source.replace(/^ *\/\*\*[^]*?\*\/\n/gm, "");
}
