// Breaks: first-tag
// Mistake: When a photo has no list, `addTag` puts the first tag in
// the new list twice.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsert([tag]).push(tag);
}
