// Mistake: A photo with no list gets one with the tag in it, but a
// list that is there never changes. The tag has to be added in both
// cases.
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsert([tag]);
}
