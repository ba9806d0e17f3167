// Breaks: choices
// Mistake: `withDefaults` treats `retries: 0` as missing, so a caller
// cannot turn retries off.
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  return {
    name: options.name || "job",
    retries: options.retries || 3,
    verbose: options.verbose ?? true,
  };
}
