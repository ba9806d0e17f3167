import { isObject } from "../../tracer/preview.ts";
import { formatValue } from "./format.ts";

type Row = Map<string, string>;

const VALUES = "Values";

/** Wide scripts and emoji take two columns of a monospaced font. */
function widthOf(text: string): number {
  const wide = text.match(
    /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu,
  );
  return Array.from(text).length + (wide?.length ?? 0);
}

function cell(value: unknown): string {
  const isLarge = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return formatValue(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function draw(headings: string[], rows: string[][]): string {
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? "")), widthOf(heading)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (row: string[]): string =>
    `│${row.map((text, column) => ` ${text}${" ".repeat((widths[column] ?? 0) - widthOf(text))} `).join("│")}│`;
  return [
    rule("┌", "┬", "┐"),
    line(headings),
    rule("├", "┼", "┤"),
    ...rows.map(line),
    rule("└", "┴", "┘"),
  ].join("\n");
}

/** What Node's `console.table` prints for an object, array, Map or Set. */
export function formatTable(data: object, only?: string[]): string {
  if (data instanceof Map) {
    const rows = Array.from(data, ([key, value], index) => [String(index), cell(key), cell(value)]);
    return draw(["(iteration index)", "Key", VALUES], rows);
  }
  if (data instanceof Set) {
    return draw(
      ["(iteration index)", VALUES],
      Array.from(data, (value, index) => [String(index), cell(value)]),
    );
  }

  const entries = Object.entries(data);
  const cells = entries.map(([, item]): Row => {
    const fields = isObject(item) ? Object.entries(item) : [];
    return new Map(fields.map(([key, value]) => [key, cell(value)]));
  });
  // As keys of an object, numbered columns come first, which is Node's order.
  const columns = Object.keys(
    Object.fromEntries((only ?? cells.flatMap((row) => [...row.keys()])).map((key) => [key, 0])),
  );
  const hasValues = !only && entries.some(([, item]) => !isObject(item));
  const rows = entries.map(([index, item], row) => [
    index,
    ...columns.map((column) => cells[row]?.get(column) ?? ""),
    ...(hasValues ? [isObject(item) ? "" : cell(item)] : []),
  ]);
  return draw(["(index)", ...columns, ...(hasValues ? [VALUES] : [])], rows);
}
