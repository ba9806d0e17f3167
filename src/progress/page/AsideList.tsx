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
  say: (message: string) => void;
}

function AsideRow({ aside, say }: { aside: Aside; say: Props["say"] }): JSX.Element {
  const reason = reasonFor(aside);
  const edit = reason.kind === "replaced" ? reason : undefined;
  const name = edit?.entry.lab ?? aside.name;
  return (
    <li class="lab-row" data-set-aside={reason.kind}>
      <span class="dot" />
      <span class="name">{name}</span>
      <span class="status">{REASONS[reason.kind]}</span>
      <SavedText
        summary={edit ? "Your code" : "What was saved"}
        label={`Set aside from ${name}`}
        text={edit?.source ?? aside.text}
      />
      <div class="actions">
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

export function AsideList({ asides, say }: Props): JSX.Element {
  return (
    <section class="group">
      <header>
        <h2>Set aside</h2>
        <p>Not in use, but kept, and part of every export.</p>
      </header>
      <ul>
        {asides.map((aside) => (
          <AsideRow key={identityOf(aside)} aside={aside} say={say} />
        ))}
      </ul>
    </section>
  );
}
