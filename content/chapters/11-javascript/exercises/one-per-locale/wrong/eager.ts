// Breaks: once
// Mistake: `formatPrice` calls `create` for every price, even when
// `formats` already has a formatter for the locale.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = formats.getOrInsert(locale, create(locale));
  return format(amount);
}
