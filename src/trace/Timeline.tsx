import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Report, Span } from "../report/types.ts";
import { RowContent } from "./RowContent.tsx";
import { DEEPEST_SHOWN, timelineRows, visibility, type Row } from "./rows.ts";
import { useStateFor } from "./use-state-for.ts";

/** How many rows are worded before the panel is opened, and so for a reader without scripts. */
const ROWS_WHILE_CLOSED = 60;
const NONE_OPENED: ReadonlySet<number> = new Set();

interface Props {
  report: Report;
  source: string;
  open: boolean;
  nested: boolean;
  onHighlight: (span: Span | undefined) => void;
}

interface ItemProps {
  row: Row;
  index: number;
  source: string;
  nested: boolean;
  shown: boolean;
  current: boolean;
  expanded: boolean;
}

function Item({ row, index, source, nested, shown, current, expanded }: ItemProps): JSX.Element {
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
        tabIndex={current ? 0 : -1}
        aria-level={row.level}
        aria-expanded={content.kind === "fold" ? expanded : undefined}
        data-row={index}
        {...contract}
      >
        <RowContent row={row} source={source} />
      </div>
    );
  }, [row, index, source, nested, shown, current, expanded]);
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

export function Timeline({ report, source, open, nested, onHighlight }: Props): JSX.Element {
  const rows = useMemo(() => timelineRows(report), [report]);
  const [opened, setOpened] = useStateFor(report, NONE_OPENED);
  const [current, setCurrent] = useStateFor(report, 0);
  const visible = useMemo(() => visibility(rows, opened), [rows, opened]);
  const reachable = useMemo(() => [...rows.keys()].filter((i) => visible[i]), [rows, visible]);
  const lastShown = open ? rows.length : (reachable[ROWS_WHILE_CLOSED - 1] ?? rows.length);
  const tree = useRef<HTMLDivElement>(null);

  function focusRow(index: number | undefined): void {
    tree.current?.querySelector<HTMLElement>(`[data-row="${index}"]`)?.focus();
  }

  function toggle(index: number | undefined): void {
    if (index === undefined || rows[index]?.content.kind !== "fold") return;
    const next = new Set(opened);
    if (!next.delete(index)) next.add(index);
    setOpened(next);
    setCurrent(index);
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

  function pointAt(target: EventTarget | null): void {
    onHighlight(spanOf(rows, rowIndexOf(target)));
  }

  function pointAtFocus(): void {
    pointAt(tree.current?.querySelector(":focus") ?? null);
  }

  // The reader may have reached a row before this script did.
  useLayoutEffect(() => {
    const reached = tree.current?.querySelector("[data-row]:is(:focus, :hover)");
    if (reached) pointAt(reached);
  }, []);

  return (
    <div
      ref={tree}
      class="trace-timeline"
      role="tree"
      aria-label="Timeline"
      onKeyDown={onKeyDown}
      onClick={(event) => toggle(rowIndexOf(event.target))}
      onPointerOver={(event) => pointAt(event.target)}
      onPointerLeave={pointAtFocus}
      onFocusIn={(event) => {
        setCurrent(rowIndexOf(event.target) ?? current);
        pointAt(event.target);
      }}
      onFocusOut={() => onHighlight(undefined)}
    >
      {rows.map((row, index) => (
        <Item
          row={row}
          index={index}
          source={source}
          nested={nested}
          shown={visible[index] === true && index <= lastShown}
          current={index === current}
          expanded={opened.has(index)}
        />
      ))}
    </div>
  );
}
