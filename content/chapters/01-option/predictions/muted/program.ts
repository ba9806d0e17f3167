import { Option } from "option-defaults";

const saved: Record<string, number | null> = { cy: 0, di: null };

for (const listener of ["cy", "di", "ed"]) {
  const volume = Option.fromNullable(saved[listener]);
  console.log(listener, volume.unwrapOr(50));
}
