import { None } from "option-defaults";

type Connection = { id: number };
let opened = 0;
const connect = (): Connection => ({ id: ++opened });

// #region
// Keep the cache outside the function,
// so that it lasts between calls.
const cache = None<Connection>();

const db = () => cache.getOrInsertWith(connect);
// #endregion

console.log(opened, db().id, db().id);
