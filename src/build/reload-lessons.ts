import type { Plugin } from "vite";

/** Lesson files are read rather than imported, so the dev server must be told that they matter. */
export function reloadOnLessonEdits(): Plugin {
  return {
    name: "reload-on-lesson-edits",
    configureServer({ watcher, ws }) {
      watcher.on("all", (_, path) => {
        if (/content[\\/].*\.(?:ts|md|rs|json)$/.test(path)) ws.send({ type: "full-reload" });
      });
    },
  };
}
