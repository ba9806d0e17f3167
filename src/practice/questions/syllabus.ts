// Every puzzle, under the first chapter after which a reader can answer both of its versions.
import type { PuzzleWriter } from "./puzzle.ts";
import { pushToEmpty, pushToFull, savedThenRefilled } from "./puzzles/arrays.ts";
import { lastPlaceHasIt, lastSourceHasIt, searchesInTurn } from "./puzzles/chains.ts";
import { alreadyFull, retriedInLoop, secondTry, staleCount } from "./puzzles/replacing.ts";
import { takenThenRead } from "./puzzles/replacing.ts";
import { askedAfterwards, askedTwice, loadedOnce } from "./puzzles/storing.ts";
import { resultDropped, storedOrNot } from "./puzzles/storing.ts";
import { costlyFallback, takenFromQueue, throwingDefault } from "./puzzles/timing.ts";
import { throwingFallback, workDoneEarly } from "./puzzles/timing.ts";
import { twoDefaults, zeroOrPipes, zeroTested } from "./puzzles/zero.ts";

/** The course's first chapters, in order. */
export const SYLLABUS: { slug: string; puzzles: PuzzleWriter[] }[] = [
  {
    slug: "option",
    puzzles: [
      zeroTested("unwrapOr"),
      twoDefaults,
      askedAfterwards("unwrapOr"),
      resultDropped("unwrapOr"),
      alreadyFull("insert"),
      takenThenRead("unwrapOr"),
    ],
  },
  {
    slug: "or",
    puzzles: [
      lastSourceHasIt,
      takenFromQueue("or"),
      throwingDefault,
      askedAfterwards("or"),
      resultDropped("or"),
    ],
  },
  {
    slug: "or-else",
    puzzles: [
      costlyFallback("or"),
      throwingFallback("or"),
      workDoneEarly("orElse"),
      takenFromQueue("orElse"),
      takenFromQueue("orElse", { early: true }),
      searchesInTurn(),
      searchesInTurn({ afterCache: true }),
      lastPlaceHasIt,
      askedTwice,
      resultDropped("orElse"),
    ],
  },
  {
    slug: "get-or-insert",
    puzzles: [
      storedOrNot("unwrapOr", "getOrInsert"),
      resultDropped("getOrInsert"),
      alreadyFull("getOrInsert"),
      takenThenRead("getOrInsert"),
      pushToEmpty,
      pushToFull("unwrapOr"),
      pushToFull("getOrInsert"),
      savedThenRefilled,
    ],
  },
  {
    slug: "get-or-insert-with",
    puzzles: [
      costlyFallback("getOrInsert"),
      throwingFallback("getOrInsert"),
      loadedOnce("getOrInsert"),
      askedAfterwards("getOrInsertWith"),
      alreadyFull("getOrInsertWith"),
      takenThenRead("getOrInsertWith"),
      staleCount,
      secondTry,
      retriedInLoop,
    ],
  },
  {
    slug: "choosing",
    puzzles: [
      costlyFallback("unwrapOr"),
      throwingFallback("unwrapOr"),
      workDoneEarly("unwrapOrElse"),
      loadedOnce("unwrapOrElse"),
      storedOrNot("unwrapOrElse", "getOrInsertWith"),
      zeroTested("||"),
      zeroOrPipes("unwrapOr"),
      zeroOrPipes("??"),
    ],
  },
];
