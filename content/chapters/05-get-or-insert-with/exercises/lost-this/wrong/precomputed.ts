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
    const text = this.load();
    return this.contents.getOrInsertWith(() => text);
  }

  private load(): string {
    return this.read(this.path);
  }
}

try {
  const file = new Attachment("a.txt", (path) => `text of ${path}`);
  console.log(file.text());
} catch (error) {
  console.log(String(error));
}
