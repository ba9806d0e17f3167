// Feedback: Both slots hold the same array
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsertWith(() => NO_TAGS).push(tag);
}
