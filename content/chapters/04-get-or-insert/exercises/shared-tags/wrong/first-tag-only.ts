// Feedback: The new tag is missing
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.getOrInsert([tag]);
}
