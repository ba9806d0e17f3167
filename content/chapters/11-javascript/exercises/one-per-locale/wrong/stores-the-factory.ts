// Breaks: format
// Mistake: For a new locale, `formatPrice` stores a function that
// makes a formatter, instead of the formatter itself. So it returns a
// function instead of text.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = formats.getOrInsert(locale, () => create(locale));
  return format(amount);
}
