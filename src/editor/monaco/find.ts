import { editor } from "monaco-editor/editor";

const FIND_COMMANDS = [
  "actions.find",
  "actions.findWithSelection",
  "editor.action.startFindReplaceAction",
  "editor.action.nextMatchFindAction",
  "editor.action.previousMatchFindAction",
  "editor.action.nextSelectionMatchFindAction",
  "editor.action.previousSelectionMatchFindAction",
];

/** Multiple cursors bring Monaco's find box along, which would push the code off its marks. */
export function leaveFindToBrowser(): void {
  editor.addKeybindingRules(FIND_COMMANDS.map((id) => ({ keybinding: 0, command: `-${id}` })));
}
