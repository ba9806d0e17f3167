type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = formats.get(locale) ?? create(locale);
  return format(amount);
}

const formats = new Map<string, Format>();
function create(locale: string): Format {
  console.log("making a formatter for", locale);
  return new Intl.NumberFormat(locale).format;
}
console.log(formatPrice(1250.75, "en-GB", formats, create));
console.log(formatPrice(1250.75, "de-DE", formats, create));
console.log(formatPrice(19.99, "en-GB", formats, create));
