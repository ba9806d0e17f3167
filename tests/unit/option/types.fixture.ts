// Compiled, never run, by types.test.ts.
import { expectTypeOf } from "vitest";
import { None, Option, Some } from "../../../src/option/index.ts";

declare const count: Option<number>;
declare const text: string | null | undefined;

expectTypeOf(Some("kiwi")).toEqualTypeOf<Option<string>>();
expectTypeOf(None<number>().unwrap()).toEqualTypeOf<number>();
expectTypeOf(Option.fromNullable(text).unwrap()).toEqualTypeOf<string>();

// A bare None() takes its type from where it stands, and never widens its neighbour's.
export const annotated: Option<"kiwi" | "lemon">[] = [None(), Some("kiwi")];
expectTypeOf(count.or(None()).unwrap()).toEqualTypeOf<number>();
expectTypeOf(count.orElse(() => None()).unwrap()).toEqualTypeOf<number>();
expectTypeOf(count.orElse(None).unwrap()).toEqualTypeOf<number>();
expectTypeOf(count.andThen((n) => (n ? Some("x") : None())).unwrap()).toEqualTypeOf<string>();
const either = text ? Some(1) : None();
expectTypeOf(either.getOrInsert(2)).toEqualTypeOf<number>();

expectTypeOf(count.getOrInsert(1)).toEqualTypeOf<number>();
expectTypeOf(count.getOrInsertWith(() => 1)).toEqualTypeOf<number>();
expectTypeOf(count.insert(1)).toEqualTypeOf<number>();
expectTypeOf(count.unwrapOr(1)).toEqualTypeOf<number>();
expectTypeOf(count.unwrapOrElse(() => 1)).toEqualTypeOf<number>();
expectTypeOf(count.mapOr("", String)).toEqualTypeOf<string>();
expectTypeOf(count.map(String).unwrap()).toEqualTypeOf<string>();
expectTypeOf(count.and(Some("x")).unwrap()).toEqualTypeOf<string>();
expectTypeOf(count.zip(Some("x")).unwrap()).toEqualTypeOf<[number, string]>();
expectTypeOf(count.zip(Some("x")).unzip()[1].unwrap()).toEqualTypeOf<string>();
expectTypeOf(Some(count).flatten().unwrap()).toEqualTypeOf<number>();
expectTypeOf([...count]).toEqualTypeOf<number[]>();

// @ts-expect-error a plain value is no Option
count.or(5);
// @ts-expect-error None must be called
count.or(None);
// @ts-expect-error both sides hold the same type
count.or(Some("five"));
// @ts-expect-error an Option is no factory
count.orElse(Some(1));
// @ts-expect-error the factory must return an Option
count.orElse(() => 1);
// @ts-expect-error a factory is no value
count.getOrInsert(() => 1);
// @ts-expect-error a value is no factory
count.getOrInsertWith(1);
// @ts-expect-error a promise of a number is no number
count.getOrInsertWith(async () => 1);
// @ts-expect-error a slot to be filled must say what it holds
None().getOrInsert(1);
// @ts-expect-error there is nothing to flatten
count.flatten();
// @ts-expect-error there is no pair
count.unzip();
// @ts-expect-error isSome() uncovers no field, which take() would leave stale
export const narrowed = count.isSome() && count.value;
