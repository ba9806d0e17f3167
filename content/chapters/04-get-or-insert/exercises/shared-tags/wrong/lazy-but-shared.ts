// Mistake: Every photo with no list is given the same array, so a tag
// on one turns up on all. Each needs an array of its own, made when
// it is needed.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsertWith(() => NO_TAGS).push(tag);
}
