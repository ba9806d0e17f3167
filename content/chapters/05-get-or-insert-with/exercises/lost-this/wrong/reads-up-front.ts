// Breaks: lazy
// Mistake: The file is read as soon as the attachment is made,
// whether or not anybody asks for its text.
import { None } from "option-defaults";

export class Attachment {
  private contents = None<string>();
  private path: string;
  private read: (path: string) => string;

  constructor(path: string, read: (path: string) => string) {
    this.path = path;
    this.read = read;
    this.contents.insert(this.load());
  }

  text(): string {
    return this.contents.getOrInsertWith(() => this.load());
  }

  private load(): string {
    return this.read(this.path);
  }
}
