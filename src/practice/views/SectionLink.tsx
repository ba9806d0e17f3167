import type { JSX } from "preact";
import { href } from "../../page/href.ts";
import { BELIEFS, type Belief } from "../beliefs.ts";

/** Leads to the section that mends a belief. */
export function SectionLink({ belief }: { belief: Belief }): JSX.Element {
  const { path, topic } = BELIEFS[belief];
  return <a href={href(path)}>{`Read about ${topic}`}</a>;
}
