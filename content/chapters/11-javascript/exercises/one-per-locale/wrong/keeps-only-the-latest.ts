// Breaks: keep
// Mistake: Each new locale makes `formatPrice` remove the other
// formatters from `formats`.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  if (!formats.has(locale)) formats.clear();
  const format = formats.getOrInsertComputed(locale, create);
  return format(amount);
}
