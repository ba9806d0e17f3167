import { None, Some } from "option-defaults";

const fromFlag = () => None<number>();
const fromEnvironment = () => Some(3000);
const fromFile = (): never => {
  throw new Error("the file should not be read");
};

// #region
const port = fromFlag()
  .orElse(fromEnvironment)
  .orElse(fromFile)
  .unwrapOr(8080);
// #endregion

console.log(port);
