import { vi } from "vitest";

/** Web Storage with a quota, counted in characters as browsers count it. */
function createStorage(items: Record<string, string> = {}) {
  const size = () => Object.entries(storage).reduce((sum, [k, v]) => sum + k.length + v.length, 0);
  let quota = Infinity;
  const storage = Object.assign(
    Object.create({
      getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
      removeItem: (key) => delete storage[key],
      setItem(key, text) {
        const growth = text.length - (storage[key]?.length ?? -key.length);
        if (quota < Infinity && size() + growth > quota) {
          throw new DOMException("Full", "QuotaExceededError");
        }
        storage[key] = text;
      },
      leaveRoom: (characters) => (quota = size() + characters),
    }),
    items,
  );
  return storage;
}

/** Gives the tabs of a test a new profile, and returns its localStorage. */
export function newProfile(items?: Record<string, string>) {
  vi.stubGlobal("localStorage", createStorage(items));
  vi.stubGlobal("sessionStorage", createStorage());
  return globalThis.localStorage as ReturnType<typeof createStorage>;
}

export function blockStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  }
}

/** A page load: modules of its own, and the profile's storage. */
export async function openPage() {
  vi.resetModules();
  const page = {
    ...(await import("../../../src/storage/index.ts")),
    ...(await import("../../../src/storage/asides.ts")),
    ...(await import("../../../src/storage/entries.ts")),
    ...(await import("../../../src/storage/export-file.ts")),
    ...(await import("../../../src/storage/import-file.ts")),
    ...(await import("../../../src/storage/reset.ts")),
    ...(await import("../../../src/storage/local-store.ts")),
    ...(await import("../../../src/storage/work.ts")),
  };
  return {
    ...page,
    exported: () => page.exportFiles(page.allWork()),
    importData: (data) => page.importFile(new File([data], "work.json")),
    /** Code that was set aside, or the reason for whatever else was. */
    asides: () =>
      page
        .allWork()
        .setAside.map(page.reasonFor)
        .map((reason) => (reason.kind === "replaced" ? reason.source : reason.kind))
        .sort(),
  };
}
