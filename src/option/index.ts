export { None, Option, Some } from "./option.ts";
