// Breaks: once
// Mistake: `text()` treats an empty text as not read yet, so it reads
// an empty file on every call.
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
    return this.contents.insert(
      this.contents.unwrapOr("") || this.load(),
    );
  }

  private load(): string {
    return this.read(this.path);
  }
}
