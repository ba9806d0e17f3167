// Breaks: append
// Mistake: `addTag` leaves out a tag that is already in the list.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  const tags = photo.tags.getOrInsert([]);
  if (!tags.includes(tag)) tags.push(tag);
}
