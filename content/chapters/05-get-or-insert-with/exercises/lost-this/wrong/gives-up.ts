// Breaks: retry
// Mistake: After `read` has thrown once, the attachment never tries
// again, and `text()` returns an empty string from then on.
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
    if (this.contents.isNone()) {
      this.contents.insert("");
      this.contents.insert(this.load());
    }
    return this.contents.unwrap();
  }

  private load(): string {
    return this.read(this.path);
  }
}
