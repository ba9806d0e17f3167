// Breaks: append
// Mistake: `addTag` makes sure that the photo has a list, but the tag
// never reaches that list.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  [...photo.tags.getOrInsert(NO_TAGS)].push(tag);
}
