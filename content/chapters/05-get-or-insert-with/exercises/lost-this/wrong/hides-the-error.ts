// Breaks: retry
// Mistake: When `read` throws, `text()` hides the error and returns
// an empty string instead.
import { None } from "option-defaults";

export class Attachment {
  private contents = None<string>();
  private path: string;
  private read: (path: string) => string;

  constructor(path: string, read: (path: string) => string) {
    this.path = path;
    this.read = read;
  }

  text(): string {
    try {
      return this.contents.getOrInsertWith(() => this.load());
    } catch {
      return "";
    }
  }

  private load(): string {
    return this.read(this.path);
  }
}
