import { editor, KeyCode } from "monaco-editor/editor";

const CHOSEN = "readerChoseSuggestion";

export function bindEnterToChosenSuggestion(): void {
  editor.addKeybindingRule({
    keybinding: KeyCode.Enter,
    command: "acceptSelectedSuggestion",
    when: `suggestWidgetVisible && ${CHOSEN}`,
  });
}

/** Enter takes a suggestion only just after an arrow key picked it; otherwise it breaks the line. */
export function trackChosenSuggestion(monaco: editor.IStandaloneCodeEditor): void {
  const chosen = monaco.createContextKey<boolean>(CHOSEN, false);
  monaco.onKeyDown(({ keyCode }) => {
    if (keyCode === KeyCode.Enter) return;
    chosen.set(keyCode === KeyCode.UpArrow || keyCode === KeyCode.DownArrow);
  });
}
