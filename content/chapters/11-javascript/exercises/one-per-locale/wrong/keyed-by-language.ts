// Breaks: format
// Mistake: `formatPrice` keeps its formatters under the language
// alone, such as `"de"`. It misses a formatter that is stored under
// the full locale, and two locales with the same language share one.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const language = locale.slice(0, 2);
  const format = formats.getOrInsertComputed(language, () =>
    create(locale),
  );
  return format(amount);
}
