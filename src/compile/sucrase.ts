import { decodedMappings, TraceMap, type SourceMapSegment } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";
import { parseJavaScript, type JavaScript } from "./javascript.ts";
import { countBelow } from "./positions.ts";
import { SourceError } from "./source-error.ts";

// sucrase's source map goes blank after an empty piece of a template, as in `${a}`. So every such
// piece gets a rare space, which is harmless wherever it lands, and is taken out again afterwards.

const RARE_SPACES = "\u2000\u2001\u2004\u2005\u2006\u2007\u2008\u200A\u205F\u1680";
const EMPTY_PIECE = /(?<=[`}])(?=`|\$\{)/g;

/** Leads from a place in padded text to the same place without the padding. */
function unpadder(text: string, pad: string): (offset: number) => number {
  const pads = Array.from(text.matchAll(new RegExp(pad, "g")), ({ index }) => index);
  return (offset) => offset - countBelow(pads, offset);
}

/**
 * Where a token stands in the source. sucrase maps one that follows erased types to the first of
 * those, so that the `)` of `f(x as T)` would lead to `as`.
 */
function pastErasedTypes(token: string, line: string, mapped: number, next = line.length): number {
  if (line.startsWith(token, mapped)) return mapped;
  return Math.max(mapped, line.lastIndexOf(token, next - token.length));
}

function correctedMappings(
  mappings: string,
  code: string,
  source: string,
  pad: string,
): SourceMapSegment[][] {
  const [codeLines, sourceLines] = [code.split("\n"), source.split("\n")];
  const map = new TraceMap({ version: 3, sources: [""], names: [], mappings });
  return decodedMappings(map).map((segments, line) => {
    const [codeLine = "", sourceLine = ""] = [codeLines[line], sourceLines[line]];
    const inCode = unpadder(codeLine, pad);
    const inSource = unpadder(sourceLine, pad);
    return segments.map(([column, , , mapped = 0], index) => {
      const next = segments[index + 1];
      const token = codeLine.slice(column, next?.[0]).trimEnd();
      const original = pastErasedTypes(token, sourceLine, mapped, next?.[3]);
      return [inCode(column), 0, line, inSource(original)];
    });
  });
}

/** Erases types and keeps every line where it was. `undefined` if no space is free to pad with. */
export function eraseWithSucrase(source: string): JavaScript | undefined {
  const pad = Array.from(RARE_SPACES).find((space) => !source.includes(space));
  if (!pad) return undefined;
  const padded = source.replace(EMPTY_PIECE, pad);
  try {
    const { code, sourceMap } = transform(padded, {
      transforms: ["typescript"],
      disableESTransforms: true,
      filePath: "source.ts",
      sourceMapOptions: { compiledFilename: "source.js" },
    });
    return parseJavaScript(
      source,
      code.replaceAll(pad, ""),
      correctedMappings(sourceMap?.mappings ?? "", code, padded, pad),
    );
  } catch (error) {
    throw SourceError.fromParser(error, unpadder(padded, pad));
  }
}
