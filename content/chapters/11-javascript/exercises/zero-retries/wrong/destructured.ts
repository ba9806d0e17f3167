// Breaks: defaults
// Mistake: `retries` and `verbose` get their defaults when they are
// absent or `undefined`, but not when they are `null`.
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  const { name, retries = 3, verbose = true } = options;
  return { name: name || "job", retries, verbose };
}
