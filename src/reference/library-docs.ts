import ts from "typescript";
import { LIBRARY, membersOf, parseLibrary } from "./library-source.ts";

const IMPORTABLE = ["None", "Option", "Some"];

/** One method or function of the library, as its TSDoc describes it. Texts are Markdown. */
export interface MethodDoc {
  name: string;
  anchor: string;
  /** The heading that it stands under: the last `// --- Heading ---` above it. */
  group: string;
  signature: string;
  summary: string;
  /** Absent where Rust has no counterpart. */
  rustName?: string;
  evaluation?: "eager" | "lazy";
  changes?: string;
  throws?: string;
  /** Without the comments that say what it prints. */
  example: string;
  /** The line that makes the example a whole program. */
  imports: string;
  /** What those comments say. Tests hold them to a real run. */
  claimedOutput: string[];
}

type Declaration = ts.MethodDeclaration | ts.FunctionDeclaration;

/** Where Rust's name is not ours in snake case. */
const RUST_NAMES: Record<string, string | undefined> = {
  Some: "Some",
  None: "None",
  "[Symbol.iterator]": "iter",
  fromNullable: undefined,
  toString: undefined,
};

function snakeCase(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, "_$&").toLowerCase();
}

function exampleOf(fenced: string): Pick<MethodDoc, "example" | "imports" | "claimedOutput"> {
  const lines = fenced.split("\n").filter((line) => !line.startsWith("```"));
  const isClaim = (line: string): boolean => line.startsWith("// ");
  const code = lines.filter((line) => !isClaim(line)).join("\n");
  const names = IMPORTABLE.filter((name) => new RegExp(`\\b${name}[(<.]`).test(code));
  return {
    example: code,
    imports: `import { ${names.join(", ")} } from "option-defaults";`,
    claimedOutput: lines.filter(isClaim).map((line) => line.slice("// ".length)),
  };
}

function entryOf(node: Declaration, group: string): MethodDoc {
  const name = node.name?.getText() ?? "";
  const doc = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  const tag = (tagName: string): string | undefined => {
    const found = doc?.tags?.find((each) => each.tagName.text === tagName);
    return found && (ts.getTextOfJSDocComment(found.comment) ?? "");
  };
  const summary = ts.getTextOfJSDocComment(doc?.comment);
  const example = tag("example");
  if (!summary || !example) throw new Error(`${LIBRARY}: ${name} needs a summary and an @example.`);

  const rustName = Object.hasOwn(RUST_NAMES, name) ? RUST_NAMES[name] : snakeCase(name);
  const head = node.getSourceFile().text.slice(node.getStart(), node.body?.pos);
  return {
    name,
    anchor: snakeCase(rustName ?? name).replaceAll("_", "-"),
    group,
    signature: head.replace(/^export |^\*/, ""),
    summary,
    rustName,
    evaluation: (["eager", "lazy"] as const).find((word) => tag(word) !== undefined),
    changes: tag("changes"),
    throws: tag("throws"),
    ...exampleOf(example),
  };
}

function isPublic(method: ts.MethodDeclaration): boolean {
  return !/^#|^\[Symbol\.for/.test(method.name.getText());
}

/** `Some` and `None`, then the methods in the order of the source. */
export function readLibraryDocs(): MethodDoc[] {
  const file = parseLibrary();
  const headings = [...file.text.matchAll(/\/\/ --- (.+) ---/g)];
  const groupOf = (node: ts.Node): string =>
    headings.findLast(({ index }) => index < node.getStart())?.[1] ?? "";

  const makers = file.statements
    .filter(ts.isFunctionDeclaration)
    .filter((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
  const methods = membersOf(file).filter(ts.isMethodDeclaration).filter(isPublic);
  return [
    ...makers.map((node) => entryOf(node, "Making one")),
    ...methods.map((node) => entryOf(node, groupOf(node))),
  ];
}
