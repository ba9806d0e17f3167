import type { JSX } from "preact";
import { discardAside, reasonFor, restoreAside } from "../../storage/asides.ts";
import { identityOf, type Aside } from "../../storage/work.ts";
import { Confirm } from "./Confirm.tsx";
import { SavedText } from "./SavedText.tsx";

const REASONS = {
  replaced: "Replaced by a later edit",
  newer: "Saved by a newer release",
  damaged: "Damaged",
};

interface Props {
  asides: Aside[];
  titleOf: (id: string) => string;
  say: (message: string) => void;
}

function AsideRow({ aside, titleOf, say }: Omit<Props, "asides"> & { aside: Aside }): JSX.Element {
  const reason = reasonFor(aside);
  const edit = reason.kind === "replaced" ? reason : undefined;
  const name = edit ? titleOf(edit.entry.lab) : aside.name;
  return (
    <li class="progress-row" data-set-aside={reason.kind}>
      <span class="progress-dot" />
      <span class="progress-name">{name}</span>
      <span class="progress-status">{REASONS[reason.kind]}</span>
      <SavedText
        summary={edit ? "Your code" : "What was saved"}
        label={`Set aside from ${name}`}
        text={edit?.source ?? aside.text}
      />
      <div class="progress-actions">
        {edit && (
          <button
            type="button"
            class="od-button"
            onClick={() => {
              restoreAside(aside, edit.entry);
              say(`That code is back in ${name}. Any code it replaced is set aside.`);
            }}
          >
            Put back
          </button>
        )}
        <Confirm
          label="Discard"
          question="Discard this for good?"
          detail={`What was set aside from ${name} will be erased. This cannot be undone.`}
          action="Discard for good"
          onConfirm={() => {
            discardAside(aside);
            say("Discarded.");
          }}
        />
      </div>
    </li>
  );
}

export function AsideList({ asides, ...rest }: Props): JSX.Element {
  return (
    <section class="progress-group">
      <header>
        <h2>Set aside</h2>
        <p>
          The course is not using this work, but keeps it for you and includes it in every export.
        </p>
      </header>
      <ul>
        {asides.map((aside) => (
          <AsideRow key={identityOf(aside)} aside={aside} {...rest} />
        ))}
      </ul>
    </section>
  );
}
