// Breaks: once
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
    return this.contents.unwrapOrElse(() => this.load());
  }

  private load(): string {
    return this.read(this.path);
  }
}
