import { None } from "option-defaults";

type Connection = { id: number };
let opened = 0;
const connect = (): Connection => ({ id: ++opened });

// #region
// Outside the function, so that it lasts.
const slot = None<Connection>();

const db = () => slot.getOrInsertWith(connect);
// #endregion

console.log(opened, db().id, db().id);
