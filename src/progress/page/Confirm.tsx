import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";

interface Props {
  label: string;
  question: string;
  detail: string;
  /** The label of the button that says yes. */
  action: string;
  disabled?: boolean;
  onConfirm: () => void;
}

/** A button that asks before it acts. Cancel comes first, so it is what a stray Enter presses. */
export function Confirm(props: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  return (
    <>
      <button
        type="button"
        class="od-button"
        disabled={props.disabled}
        onClick={() => dialog.current?.showModal()}
      >
        {props.label}
      </button>
      <dialog
        class="progress-dialog"
        ref={dialog}
        aria-labelledby={`${id}-question`}
        aria-describedby={`${id}-detail`}
      >
        <h2 id={`${id}-question`}>{props.question}</h2>
        <p id={`${id}-detail`}>{props.detail}</p>
        <div class="progress-actions">
          <button type="button" class="od-button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button
            type="button"
            class="od-button progress-danger"
            onClick={() => {
              dialog.current?.close();
              props.onConfirm();
            }}
          >
            {props.action}
          </button>
        </div>
      </dialog>
    </>
  );
}
