// Breaks: text
// Mistake: `text()` calls `read` without the attachment's path.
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
    return this.contents.getOrInsertWith(this.read);
  }

  private load(): string {
    return this.read(this.path);
  }
}
