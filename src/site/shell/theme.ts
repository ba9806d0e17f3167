/** Sets the theme and answers its switch. It is inlined as text, so it can use nothing outside itself. */
export function manageTheme(): void {
  const key = "starlight-theme";
  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = (): string => (prefersDark.matches ? "dark" : "light");

  function applyTheme(): void {
    root.dataset.theme = systemTheme();
    try {
      const chosen = localStorage.getItem(key);
      if (chosen === "light" || chosen === "dark") root.dataset.theme = chosen;
    } catch {
      // The system's theme stands.
    }
  }

  function switchTheme(): void {
    const theme = root.dataset.theme === "dark" ? "light" : "dark";
    root.dataset.theme = theme;
    try {
      // Switching back to the system's theme means following the system again.
      if (theme === systemTheme()) localStorage.removeItem(key);
      else localStorage.setItem(key, theme);
    } catch {
      // The choice lasts for this page.
    }
  }

  applyTheme();
  prefersDark.addEventListener("change", applyTheme);
  // This first fires when the page has been parsed, without waiting for any script.
  document.addEventListener(
    "readystatechange",
    () => document.querySelector("[data-switch-theme]")?.addEventListener("click", switchTheme),
    { once: true },
  );
}
