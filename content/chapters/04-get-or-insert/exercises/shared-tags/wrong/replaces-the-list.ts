// Breaks: append
// Mistake: `addTag` replaces the photo's list on every call, so only
// the latest tag is left.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.insert([]).push(tag);
}
