/** A fault in the source, as opposed to one in the compiler. */
export class SourceError extends Error {
  /** Where in the source it was noticed. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }

  /** From the error of a parser that reports `pos`; any other error is returned as it is. */
  static fromParser(error: unknown, toSource = (offset: number): number => offset): unknown {
    if (!(error instanceof Error && "pos" in error && typeof error.pos === "number")) return error;
    const message = error.message
      .replace(/^Error transforming \S+ /, "")
      .replace(/ \(\d+:\d+\)$/, "");
    return new SourceError(message, toSource(error.pos));
  }
}
