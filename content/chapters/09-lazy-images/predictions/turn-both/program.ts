import { None, Some } from "option-defaults";

const load = () => ({ angle: 0 });

const house = Some(load());
const tree = None<{ angle: number }>();

for (const slot of [house, tree]) {
  const picture = slot.unwrapOrElse(load);
  picture.angle += 10;
}

console.log("house", house.getOrInsertWith(load).angle);
console.log("tree", tree.getOrInsertWith(load).angle);
