// Breaks: choices
// Mistake: `verbose` always comes out as `true`, because `false` is
// treated as missing.
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  return {
    name: options.name || "job",
    retries: options.retries ?? 3,
    verbose: options.verbose || true,
  };
}
