// Breaks: keep
// Mistake: `formatPrice` never adds an entry to `formats`, so it
// makes a new formatter every time that the same locale comes up.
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
