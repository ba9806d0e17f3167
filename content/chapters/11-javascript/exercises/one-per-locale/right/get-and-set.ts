type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = formats.get(locale) ?? create(locale);
  formats.set(locale, format);
  return format(amount);
}
