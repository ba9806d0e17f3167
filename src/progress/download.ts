import { exportFiles } from "../storage/export-file.ts";
import { allWork } from "../storage/work.ts";

/** Hands the reader their work, and says what to look for. */
export function downloadWork(): string {
  const files = exportFiles(allWork());
  const stem = `option-defaults-${new Date().toISOString().slice(0, 10)}`;
  files.forEach((text, index) => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    link.download = `${stem}${files.length > 1 ? `-${index + 1}-of-${files.length}` : ""}.json`;
    link.click();
    // Not at once: some browsers read the file only after the reader has chosen where it goes.
    setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
  });
  return files.length === 1
    ? `Exported as ${stem}.json.`
    : `Exported as ${files.length} files, each small enough to import. Keep them all.`;
}
