// Breaks: choices
// Mistake: `withDefaults` treats every falsy value as missing, so it
// replaces `0` and `false` with the defaults.
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  return {
    name: options.name || "job",
    retries: options.retries || 3,
    verbose: options.verbose || true,
  };
}
