import * as v from "valibot";
import type { Report } from "../report/types.ts";

const LABEL_CHARACTERS = 40;

/** Text from the reader's program, cut to a length that a figure has room for. */
export const label = v.pipe(
  v.string(),
  v.transform((text) =>
    text.length > LABEL_CHARACTERS ? `${text.slice(0, LABEL_CHARACTERS)}…` : text,
  ),
);

/** What a run sent to the named figure, in order, without whatever does not fit the schema. */
export function eventsFor<Event>(
  report: Pick<Report, "figures">,
  name: string,
  schema: v.GenericSchema<unknown, Event>,
): Event[] {
  return report.figures
    .filter((figure) => figure.name === name)
    .map(({ data }) => v.safeParse(schema, data))
    .flatMap((result) => (result.success ? [result.output] : []));
}
