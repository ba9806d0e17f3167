import type { editor } from "monaco-editor/editor";

type Options = editor.IStandaloneEditorConstructionOptions;

/** The lab draws the gutter, the scrollbars and the marks; Monaco draws only text. */
const BARE: Options = {
  lineNumbers: "off",
  glyphMargin: false,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: "none",
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  // Room to follow the lab's scroller as far as the badges at the end of a line.
  scrollBeyondLastColumn: 200,
  scrollbar: {
    vertical: "hidden",
    horizontal: "hidden",
    verticalScrollbarSize: 0,
    horizontalScrollbarSize: 0,
    useShadows: false,
    handleMouseWheel: false,
  },
};

/** Monaco may arrive in the middle of a line, so the same keys must give the same text. */
const TYPES_LIKE_THE_PLAIN_EDITOR: Options = {
  // `pairs.ts` does these for both editors.
  autoClosingBrackets: "never",
  autoClosingQuotes: "never",
  autoSurround: "never",
  acceptSuggestionOnEnter: "off",
  acceptSuggestionOnCommitCharacter: false,
  trimAutoWhitespace: false,
  detectIndentation: false,
  tabSize: 2,
  unusualLineTerminators: "off",
  // A real textarea, which input methods and screen readers know best.
  editContext: false,
};

/** Options that lay Monaco's text exactly where `sheet` has its own. They vary with the lab's width. */
export function metricsOf(sheet: HTMLElement): Options {
  const style = getComputedStyle(sheet);
  return {
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    lineHeight: parseFloat(style.lineHeight),
    lineDecorationsWidth: parseFloat(style.paddingLeft),
    padding: { top: parseFloat(style.paddingTop) },
  };
}

export function optionsFor(sheet: HTMLElement): Options {
  return {
    ...BARE,
    ...TYPES_LIKE_THE_PLAIN_EDITOR,
    ...metricsOf(sheet),
    wordBasedSuggestions: "off",
    suggest: { showInlineDetails: false },
    fixedOverflowWidgets: true,
    // codebox-monaco.css answers for forced colours.
    autoDetectHighContrast: false,
  };
}
