// Breaks: append
// Mistake: `addTag` puts each tag at the start of the list instead of
// the end.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsert([]).unshift(tag);
}
