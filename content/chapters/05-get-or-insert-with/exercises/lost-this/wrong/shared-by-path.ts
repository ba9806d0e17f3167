// Breaks: separate
// Mistake: Attachments with the same path share one stored text, so
// only the first of them to be asked reads the file.
export class Attachment {
  private static texts = new Map<string, string>();
  private path: string;
  private read: (path: string) => string;

  constructor(path: string, read: (path: string) => string) {
    this.path = path;
    this.read = read;
  }

  text(): string {
    return Attachment.texts.getOrInsertComputed(this.path, () =>
      this.load(),
    );
  }

  private load(): string {
    return this.read(this.path);
  }
}
