import { Option, Some } from "option-defaults";

type Photo = { tags: Option<string[]> };

export function addTag(photo: Photo, tag: string): void {
  photo.tags = Some([...photo.tags.unwrapOr([]), tag]);
}
