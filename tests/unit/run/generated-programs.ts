import * as fc from "fast-check";

// Programs in which every read, write and call leaves a line, so any change of order or count shows.

const PRELUDE = `
const say = (...parts: unknown[]) => console.log(parts.map((part) => String(nameOf(part))).join(" "))
const load = <T,>(value: T): T => { say("load", value); return value }
const fail = (): never => { say("fail"); throw new Error("failed") }
const later = async <T,>(value: T) => { say("start", value); await null; say("end", value); return value }
const full = Some<any>(1), empty = None<any>(), map = new Map<any, any>([[1, "one"]])
let a: any, b: any = 0
const box: any = {
  stored: undefined, slot: None(), nothing: undefined,
  get field() { say("get field"); return this.stored },
  set field(value) { say("set field", value); this.stored = value },
  get option() { say("get option"); return this.slot },
  pick() { say("pick", this === box); return this.slot },
}
const weak = new WeakMap<any, any>(), frozen: any = Object.freeze({})
function pick(first: any, second: any) { return first ?? second }
const gone: any = undefined
const foreign = {
  tag: "foreign",
  get or() { say("get or"); return function (this: any, ...args: any[]) { say("or", this?.tag, args.length); return Some(args[0]) } },
  unwrapOr(value: any) { say("unwrapOr", this.tag); return value },
}
const spied: any = new Proxy({ unwrapOr: (value: any) => value }, new Proxy({}, {
  get: (_, trap: string) => (...args: any[]) => { say("trap", trap); return (Reflect as any)[trap](...args) },
}))
const nameOf = (value: any) => (typeof value === "function" ? "fn " + value.name : value)
`;

/** Fills each `$kind` in a template with a generated expression of that kind. */
function shapes(tie, templates) {
  return templates.map((template) => {
    const holes = template.match(/\$[a-z]+/g) ?? [];
    return fc.tuple(...holes.map((hole) => tie(hole.slice(1)))).map((parts) => {
      let next = 0;
      return template.replace(/\$[a-z]+/g, () => parts[next++]);
    });
  });
}

const VALUES = [
  "load($value)",
  "`${nameOf($value)}${``}`",
  "$option.unwrapOr($value)",
  "$option.unwrapOrElse(() => $plain)",
  "$option.getOrInsert($value)",
  "$option.getOrInsertWith(() => $plain)",
  "$option.mapOr($value, load(load))",
  "$option.mapOrElse(() => $plain, (v) => load(v))",
  "$option.unwrapOr(...[$value, $value])",
  "$option[load('unwrapOr')]($value)",
  "$option!.unwrapOr($value as any,)",
  "$option\n  // a comment\n  .unwrapOr($value)",
  "gone?.slot.unwrapOr($value)",
  "gone?.or($option).or($option).unwrapOr($value)",
  "box?.option.or($option).unwrapOr($value)",
  "box?.nothing.unwrapOr($value)",
  "box.pick?.().getOrInsert($value)",
  "box.absent?.($value).unwrapOr($value)",
  "box?.['option']['unwrapOr']?.($value)",
  "foreign.unwrapOr($value)",
  "spied.unwrapOr($value)",
  "map.getOrInsert($value, $value)",
  "map.getOrInsertComputed($value, () => $plain)",
  "($value ?? $value)",
  "($value || $value)",
  "($value ? $value : $value)",
  "(a ??= $value)",
  "(b ||= $value)",
  "(box.field ??= $value)",
  "(load(box)[load('field')] ||= $value)",
  "((box.field as any) ??= $value)",
  "nameOf((a = undefined, a ??= () => {}))",
  "nameOf(gone ?? function () {})",
  "((x = $plain) => x)()",
  "((x = $plain, { y = $plain }: any = {}, ...rest: any[]) => `${nameOf(x)} ${nameOf(y)} ${rest.length}`)($value)",
  "(function* (x = $plain, y = $plain,) { yield x; yield y })($value).next().value",
  "nameOf((({ f = () => {} }: any) => f)({}))",
  "([a = $value, box.field = $value] = [$value])[0]",
  "({ field: b = $value } = box, b)",
  "(() => { const { field = $plain, nothing: [z = $plain] = [] } = box; return nameOf(z) + nameOf(field) })()",
  "(() => { for (const [x = $plain] of [[], [1]] as any[][]) say(x) })()",
  "(() => { const early = load($plain); return $plainoption.unwrapOr(early) })()",
  "(() => { const early = load($plain); say({ early }.early); return early?.nothing ?? early })()",
  "(() => { const early = load($plain); return $plainoption.unwrapOrElse(() => early) })()",
  "(() => { function g() { return 1 } function g() { return $plain } return g() ?? g.name })()",
  "pick($value, load($value))",
  "weak.getOrInsert(box, $value)",
  "weak.getOrInsertComputed($value, () => $plain)",
  "full.unwrapOr(box.absent?.($value))",
  "full.unwrapOr(box?.pick())",
  "(frozen.x ??= $value)",
  "[$value].filter((v) => v || $plain).length",
  "($option ? $value : !$option)",
  "new (class { #own: any; field = $plain; read() { return (this.#own ??= this.field) } })().read()",
];

const OPTIONS = [
  "Some<any>($value)",
  "$option.or($option)",
  "$option.orElse(() => Some($plain))",
  "foreign.or($value)",
  "$option.take()",
  "(load(0), $option)",
];

function grammar(pauses, plain) {
  const depth = { maxDepth: 4, depthIdentifier: fc.createDepthIdentifier(), depthSize: "large" };
  return fc.letrec((tie) => ({
    value: fc.oneof(
      depth,
      {
        weight: 12,
        arbitrary: fc.constantFrom(
          "0",
          "1",
          "null",
          "undefined",
          "'text'",
          "a",
          "box.field",
          "load(2)",
          "fail()",
        ),
      },
      ...shapes(tie, [...VALUES, ...pauses, ...pauses, ...pauses]),
    ),
    option: fc.oneof(
      depth,
      {
        weight: 8,
        arbitrary: fc.constantFrom("full", "empty", "None<any>()", "box.option", "box.pick()"),
      },
      ...shapes(tie, OPTIONS),
    ),
    // Inside a nested function, the outer one's `await` and `yield` are out of reach.
    plain: plain?.value ?? tie("value"),
    plainoption: plain?.option ?? tie("option"),
  }));
}

const plain = grammar([]);
const awaiting = grammar(
  ["(await $value)", "(await later($value))", "(await Promise.reject(new Error('no')))"],
  plain,
);
const yielding = grammar(["(yield $value)", "(yield)", "(yield* [$value])"], plain);

const guarded = (value) =>
  `try { say(${value}) } catch (error: any) { say("caught", error.message) }`;

const statement = fc.oneof(
  plain.value.map(guarded),
  awaiting.value.map(guarded),
  fc
    .tuple(awaiting.value, awaiting.value)
    .map(
      ([first, second]) =>
        `await Promise.allSettled([(async () => say(${first}))(), (async function () { ${guarded(second)} })()])`,
    ),
  fc
    .tuple(yielding.value, fc.constantFrom("next(7)", "throw(new Error('in'))", "return(8)"))
    .map(
      ([value, resume]) =>
        `{ const it = (function* (): any { try { return ${value} } finally { say("left") } })()\n` +
        `${guarded("it.next().value")}\n${guarded(`it.${resume}.value`)} }`,
    ),
  fc.constant("a = undefined\na ??= () => {}\n[1].forEach((n) => say(n, nameOf(a)))\na = null"),
  fc.constant("empty.take(); box.slot.take(); box.stored = undefined; b = 0"),
);

export const programs = fc
  .array(statement, { minLength: 25, maxLength: 40 })
  .map(
    (statements) => `${PRELUDE}\n${statements.join("\n")}\nsay(full, empty, box.slot, map.size)`,
  );
