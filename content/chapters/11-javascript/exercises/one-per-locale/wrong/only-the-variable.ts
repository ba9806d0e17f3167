// Explained as: not-kept
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  let format = formats.get(locale);
  format ??= create(locale);
  return format(amount);
}
