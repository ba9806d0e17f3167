import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Span } from "../report/types.ts";
import { RowContent } from "./RowContent.tsx";
import { DEEPEST_SHOWN, visibility, type Row } from "./rows.ts";
import { useStateFor } from "./use-state-for.ts";

/** How many rows are worded before the panel is opened, and so for a reader without scripts. */
const ROWS_WHILE_CLOSED = 60;
const NONE_OPENED: ReadonlySet<number> = new Set();

interface Props {
  rows: Row[];
  source: string;
  open: boolean;
  nested: boolean;
  /** The row at the trace's position. */
  current: number | undefined;
  onPick: (row: number) => void;
  /** The code of the row under the pointer, while there is one. */
  onPoint: (span: Span | undefined) => void;
}

interface ItemProps {
  row: Row;
  index: number;
  source: string;
  nested: boolean;
  shown: boolean;
  current: boolean;
  tabStop: boolean;
  expanded: boolean;
}

function Item(props: ItemProps): JSX.Element {
  const { row, index, source, nested, shown, current, tabStop, expanded } = props;
  // Moving the focus then redraws two rows, however many there are.
  return useMemo(() => {
    const { content } = row;
    const step =
      content.kind === "cause" && content.entry.kind === "step" && !nested && content.entry;
    const contract = step && {
      "data-step": "",
      "data-method": step.method,
      "data-fate": step.fate,
      "data-stored": String(step.stored),
      "data-empty": step.empty ? "true" : undefined,
    };
    if (!shown) return <div hidden {...contract} />;
    return (
      <div
        role="treeitem"
        class={`trace-row trace-${content.kind}`}
        style={row.depth > 0 ? `--depth:${Math.min(row.depth, DEEPEST_SHOWN)}` : undefined}
        tabIndex={tabStop ? 0 : -1}
        // Not `aria-selected`: Orca goes to whatever is selected, and would leave the stepper.
        aria-current={current ? "step" : undefined}
        aria-level={row.level}
        aria-expanded={content.kind === "fold" ? expanded : undefined}
        data-row={index}
        {...contract}
      >
        <RowContent row={row} source={source} />
      </div>
    );
  }, [row, index, source, nested, shown, current, tabStop, expanded]);
}

function rowIndexOf(target: EventTarget | null): number | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>("[data-row]") : null;
  return element ? Number(element.dataset.row) : undefined;
}

/** The code behind a row: a step's call, or the fallback that printed a line. */
function spanOf(rows: Row[], index: number | undefined): Span | undefined {
  for (let row = rows[index ?? -1]; row; row = rows[row.parent ?? -1]) {
    if (row.content.kind !== "cause") continue;
    const { entry } = row.content;
    if (entry.kind === "work") return entry.site;
    return row === rows[index ?? -1] ? entry.site.call : entry.site.fallback;
  }
  return undefined;
}

export function Timeline(props: Props): JSX.Element {
  const { rows, source, open, nested, onPick, onPoint } = props;
  const [opened, setOpened] = useStateFor(rows, NONE_OPENED);
  const [focused, setFocused] = useStateFor<number | undefined>(rows, undefined);
  const visible = useMemo(() => visibility(rows, opened), [rows, opened]);
  const reachable = useMemo(() => [...rows.keys()].filter((i) => visible[i]), [rows, visible]);
  const lastShown = open ? rows.length : (reachable[ROWS_WHILE_CLOSED - 1] ?? rows.length);
  const tree = useRef<HTMLDivElement>(null);
  // A shut fold stands for the position when that is inside it.
  let { current } = props;
  while (current !== undefined && !visible[current]) current = rows[current]?.parent;

  function focusRow(index: number | undefined): void {
    tree.current?.querySelector<HTMLElement>(`[data-row="${index}"]`)?.focus();
  }

  function toggle(index: number | undefined): void {
    if (index === undefined || rows[index]?.content.kind !== "fold") return;
    const next = new Set(opened);
    if (!next.delete(index)) next.add(index);
    setOpened(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const index = rowIndexOf(event.target);
    if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    const position = reachable.indexOf(index);
    const isShut = rows[index]?.content.kind === "fold" && !opened.has(index);
    const child = rows[index + 1]?.parent === index ? index + 1 : undefined;
    const actions: Record<string, () => void> = {
      ArrowDown: () => focusRow(reachable[position + 1]),
      ArrowUp: () => focusRow(reachable[position - 1]),
      Home: () => focusRow(reachable[0]),
      End: () => focusRow(reachable.at(-1)),
      ArrowRight: () => (isShut ? toggle(index) : focusRow(child)),
      ArrowLeft: () => (opened.has(index) ? toggle(index) : focusRow(rows[index]?.parent)),
      Enter: () => toggle(index),
      " ": () => toggle(index),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function reach(target: EventTarget | null): void {
    const index = rowIndexOf(target);
    setFocused(index);
    // Tabbing in lands on the current row, and must not rewind it.
    if (index !== undefined && index !== current) onPick(index);
  }

  // The reader may have reached a row before this script did.
  useLayoutEffect(() => {
    const reached = tree.current?.querySelector("[data-row]:focus");
    if (open && reached) reach(reached);
  }, [open]);

  // Only the list scrolls, so that the stepper's buttons stay where they are.
  useLayoutEffect(() => {
    const list = tree.current;
    const row = list?.querySelector<HTMLElement>("[aria-current]");
    if (!list || !row || focused !== undefined) return;
    const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
  }, [current]);

  return (
    <div
      ref={tree}
      class="trace-timeline"
      role="tree"
      aria-label="Timeline"
      onKeyDown={onKeyDown}
      onClick={(event) => toggle(rowIndexOf(event.target))}
      onPointerOver={({ target, pointerType }) => {
        if (pointerType === "mouse") onPoint(spanOf(rows, rowIndexOf(target)));
      }}
      onPointerLeave={() => onPoint(undefined)}
      onFocusIn={(event) => reach(event.target)}
      onFocusOut={() => setFocused(undefined)}
    >
      {rows.map((row, index) => (
        <Item
          row={row}
          index={index}
          source={source}
          nested={nested}
          shown={visible[index] === true && index <= lastShown}
          current={index === current}
          tabStop={index === (focused ?? current ?? 0)}
          expanded={opened.has(index)}
        />
      ))}
    </div>
  );
}
