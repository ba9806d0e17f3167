// Breaks: once
// Mistake: `formatPrice` calls `create` twice for each new locale.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  let format = formats.get(locale);
  if (!format) {
    formats.set(locale, create(locale));
    format = create(locale);
  }
  return format(amount);
}
