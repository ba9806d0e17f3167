import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** A change to a file that a dependency does not promise to keep as it is. */
export interface Patch {
  /** How the file's path ends, with forward slashes. */
  file: string;
  replacements: [pattern: RegExp, replacement: string | ((text: string) => string)][];
}

/** Leaves out a module that is imported but never called. Each of its exports throws instead. */
export function leaveOut(file: string): Patch {
  function standIn(module: string): string {
    const exported = module.matchAll(/^export (?:\{ (.*) \}|(?:function )?(\w+))/gm);
    const names = [...exported].flatMap(([, list, name]) => list?.split(", ") ?? name);
    return `function leftOut() { throw new Error("This part of a library was left out.") }
export { ${names.map((name) => `leftOut as ${name}`).join()} };`;
  }
  return { file, replacements: [[/^[^]*\bexport [^]*$/, standIn]] };
}

/** The text with a patch's replacements made. Throws if any of them finds nothing to replace. */
export function patched(original: string, { file, replacements }: Patch): string {
  return replacements.reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0)
      throw new Error(`The patch on ${file} no longer matches: it has no ${pattern}.`);
    // Each branch has its own overload.
    return typeof replacement === "string"
      ? text.replace(pattern, replacement)
      : text.replace(pattern, replacement);
  }, original);
}

/** Applies patches as a bundler loads files, and fails the build for any that has stopped matching. */
export class Patches {
  readonly #patches: Patch[];
  readonly #applied = new Set<Patch>();

  constructor(patches: Patch[]) {
    this.#patches = patches;
  }

  /** The patched text of a file, or `undefined` if no patch is for it. */
  load(path: string): string | undefined {
    const patch = this.#patches.find(({ file }) => path.replaceAll("\\", "/").endsWith(file));
    if (!patch) return undefined;
    this.#applied.add(patch);
    return patched(readFileSync(path, "utf8"), patch);
  }

  assertAllApplied(): void {
    const missed = this.#patches.filter((patch) => !this.#applied.has(patch));
    if (missed.length > 0) {
      const files = missed.map(({ file }) => file).join(", ");
      throw new Error(`A patch no longer matches: the bundle has no ${files}.`);
    }
  }
}

/** The same, as a plugin for Vite. */
export function patching(name: string, list: Patch[]): Plugin {
  const patches = new Patches(list);
  return {
    name,
    // The development server loads files one at a time, and has no end at which to count them.
    apply: "build",
    load: (id) => patches.load(id),
    buildEnd(error) {
      if (!error) patches.assertAllApplied();
    },
  };
}
