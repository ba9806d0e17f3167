/** Code, output and values: what a browser's translator must leave as it is. */
export const UNTRANSLATED = "code, pre, samp, kbd, [data-log], .codebox-sheet";
