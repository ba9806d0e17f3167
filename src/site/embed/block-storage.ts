/**
 * Cuts this page off from saved work and settings, as a browser that blocks storage would. The rest
 * of the site already copes with that. It is inlined as text, to run before any other script.
 */
export function blockStorage(): void {
  for (const name of ["localStorage", "sessionStorage"]) {
    Reflect.defineProperty(window, name, {
      get(): never {
        throw new DOMException("An embedded lab keeps nothing.", "SecurityError");
      },
    });
  }
}
