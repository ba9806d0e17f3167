// Breaks: append
// Mistake: `addTag` replaces the photo's list with a number: the
// length that the list should have.
import { None, Option, Some } from "option-defaults";

type Photo = { tags: Option<string[]> };

const NO_TAGS: string[] = [];

export function addTag(photo: Photo, tag: string): void {
  photo.tags.insert(photo.tags.unwrapOr([]).push(tag));
}

const beach: Photo = { tags: None() };
const office: Photo = { tags: None() };
addTag(beach, "holiday");
addTag(office, "work");
console.log("beach", beach.tags);
console.log("office", office.tags);
