interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  const filled = { ...options };
  filled.name ||= "job";
  filled.retries ??= 3;
  filled.verbose ??= true;
  return filled;
}
