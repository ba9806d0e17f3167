// Breaks: keep
// Mistake: `formatPrice` calls `create` for every price, and never
// adds an entry to `formats`.
import { Option } from "option-defaults";

type Format = (amount: number) => string;

export function formatPrice(
  amount: number,
  locale: string,
  formats: Map<string, Format>,
  create: (locale: string) => Format,
): string {
  const format = Option.fromNullable(formats.get(locale)).getOrInsert(
    create(locale),
  );
  return format(amount);
}
