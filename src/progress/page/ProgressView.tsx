import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ChapterOutline } from "../../course/types.ts";
import { historyIn, isAnswer } from "../../practice/answers.ts";
import type { PredictionBeliefs } from "../../practice/beliefs.ts";
import { allWork, isEmpty, type Work } from "../../storage/work.ts";
import { countDone, doneLabs, hrefOf } from "../course-progress.ts";
import { watchSavedWork } from "../watch.ts";
import { AsideList } from "./AsideList.tsx";
import { CourseList } from "./CourseList.tsx";
import { Ending } from "./Ending.tsx";
import { PracticeSection } from "./PracticeSection.tsx";
import { Tools, UndoReset } from "./Tools.tsx";

const TALLIES = [
  { kind: "exercise", label: "exercises passed" },
  { kind: "prediction", label: "predictions made" },
];

interface Props {
  chapters: ChapterOutline[];
  exampleTitles: Record<string, string>;
  predictions: PredictionBeliefs;
}

export function ProgressView({ chapters, exampleTitles, predictions }: Props): JSX.Element {
  const [work, setWork] = useState<Work>();
  const [message, setMessage] = useState({ text: "", failed: false, turn: 0 });
  const status = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => watchSavedWork(() => setWork(allWork())), []);
  // The button that was pressed may have just gone, or been disabled, taking the focus with it.
  useLayoutEffect(() => {
    if (message.text && document.activeElement?.matches("body, :disabled")) status.current?.focus();
  }, [message]);

  function say(text: string, failed = false): void {
    setWork(allWork());
    setMessage(({ turn }) => ({ text, failed, turn: turn + 1 }));
  }

  const entries = work?.entries ?? [];
  const done = doneLabs(entries);
  const tasks = chapters.flatMap((chapter) => chapter.tasks);
  const titles = new Map([
    ...Object.entries(exampleTitles),
    ...tasks.map(({ id, title }) => [id, title] as const),
  ]);
  // Work from another release may be for a lab that this one does not have.
  const titleOf = (id: string): string => titles.get(id) ?? id;

  return (
    <>
      <div class="progress-overview">
        {TALLIES.map(({ kind, label }) => {
          const ids = tasks.filter((task) => task.kind === kind).map((task) => task.id);
          const count = countDone(ids, done);
          return (
            <p key={kind} class="progress-tally" style={{ "--done": count / (ids.length || 1) }}>
              <strong>{count}</strong> {`of ${ids.length} ${label}`}
            </p>
          );
        })}
      </div>
      {tasks.every(({ id }) => done.has(id)) && <Ending />}
      <Tools live={Boolean(work)} hasWork={work !== undefined && !isEmpty(work)} say={say} />
      <p class="progress-keeping">
        Safari, and any browser on an iPhone or iPad, may erase your work after seven days without a
        visit. Export it to keep a copy.
      </p>
      <div ref={status} role="status" tabIndex={-1}>
        {/* A new element each time, so that the same words are announced again. */}
        {message.text && (
          <p
            key={message.turn}
            class="od-notice progress-message"
            data-failed={message.failed || undefined}
          >
            {message.text}
          </p>
        )}
      </div>
      {work ? (
        <UndoReset say={say} />
      ) : (
        <p class="od-notice progress-waiting">
          Your saved work has not loaded. <a href={hrefOf("progress")}>Try again</a>
        </p>
      )}
      {work && work.setAside.length > 0 && (
        <AsideList asides={work.setAside} titleOf={titleOf} say={say} />
      )}
      <PracticeSection history={historyIn(entries, predictions)} />
      <CourseList
        chapters={chapters}
        titleOf={titleOf}
        entries={entries.filter((entry) => !isAnswer(entry))}
      />
    </>
  );
}
