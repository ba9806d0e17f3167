// Breaks: append
// Mistake: `addTag` gives a photo its first list, but it never adds
// to a list that is already there.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsert([tag]);
}
