import type { JSX } from "preact";
import { href } from "../../page/href.ts";
import { BELIEFS, type Belief } from "../beliefs.ts";

/** Leads to the section that mends a belief. */
export function SectionLink(props: { belief: Belief; class?: string }): JSX.Element {
  const { path, topic } = BELIEFS[props.belief];
  return (
    <a class={props.class} href={href(path)}>
      {`Read about ${topic}`}
    </a>
  );
}
