import * as v from "valibot";
import { LIMITS } from "./limits.ts";

// The plain fields of what a run reports.

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const text = v.pipe(v.string(), v.maxLength(LIMITS.lineCharacters * 2));
