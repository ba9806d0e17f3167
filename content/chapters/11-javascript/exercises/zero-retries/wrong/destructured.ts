// Explained as: keeps-null
interface Options {
  name?: string | null;
  retries?: number | null;
  verbose?: boolean | null;
}

export function withDefaults(options: Options) {
  const { name, retries = 3, verbose = true } = options;
  return { name: name || "job", retries, verbose };
}
