// Explained as: lost-push
import { Option } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags.unwrapOr([]).push(tag);
}
