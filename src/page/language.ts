/** Puts the reader's choice of language on the page. It is inlined as text, to run before the first paint. */
export function restoreLanguage(key: string): void {
  try {
    if (localStorage.getItem(key) === "rust")
      document.documentElement.setAttribute("data-language", "rust");
  } catch {
    // TypeScript stands.
  }
}

export const LANGUAGE_KEY = "option-defaults-language";
