// Breaks: format
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = formats.getOrInsertComputed(locale, create(locale));
  return format(amount);
}
