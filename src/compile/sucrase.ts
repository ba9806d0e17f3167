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

function unpadMappings(
  mappings: string,
  code: string,
  source: string,
  pad: string,
): SourceMapSegment[][] {
  const [codeLines, sourceLines] = [code.split("\n"), source.split("\n")];
  const map = new TraceMap({ version: 3, sources: [""], names: [], mappings });
  return decodedMappings(map).map((segments, line) => {
    const inCode = unpadder(codeLines[line] ?? "", pad);
    const inSource = unpadder(sourceLines[line] ?? "", pad);
    return segments.map(([column, , , original = 0]) => [
      inCode(column),
      0,
      line,
      inSource(original),
    ]);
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
      unpadMappings(sourceMap?.mappings ?? "", code, padded, pad),
    );
  } catch (error) {
    throw SourceError.fromParser(error, unpadder(padded, pad));
  }
}
