// Breaks: first-tag
// Mistake: `addTag` adds to a list that is already there, but a photo
// with no list never gets one.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.unwrapOr([]).push(tag);
}
