// Breaks: separate
// Mistake: Every photo that has no list is given the same array, so a
// tag on one of those photos turns up on all of them.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsertWith(() => NO_TAGS).push(tag);
}
