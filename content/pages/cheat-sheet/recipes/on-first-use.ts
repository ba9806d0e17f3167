import { None } from "option-defaults";

type Connection = { id: number };
let opened = 0;
const connect = (): Connection => ({ id: ++opened });

// #region
// Outside db, so it lasts between calls.
const cache = None<Connection>();

const db = () => cache.getOrInsertWith(connect);
// #endregion

console.log(opened, db().id, db().id);
