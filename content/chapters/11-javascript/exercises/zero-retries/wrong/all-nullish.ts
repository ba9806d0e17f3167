// Breaks: empty-name
// Mistake: `withDefaults` treats only `null` and `undefined` as
// missing. That is right for `retries` and `verbose`, but it lets an
// empty name through.
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  return {
    name: options.name ?? "job",
    retries: options.retries ?? 3,
    verbose: options.verbose ?? true,
  };
}
