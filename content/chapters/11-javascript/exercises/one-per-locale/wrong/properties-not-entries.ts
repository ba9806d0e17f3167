// Breaks: keep
// Mistake: `formatPrice` remembers its formatters, but not as entries
// of the Map. So `formats` never gains an entry, and one that it
// already has is not used.
type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const dict = formats as unknown as Record<string, Format>;
  if (dict[locale] == null) {
    dict[locale] = create(locale);
  }
  return dict[locale](amount);
}
