import { alternate, type Bench, median, spread } from "../figures.ts";
import { firstResult, PLAIN_EDITOR, run, withPage } from "../reader.ts";
import { heldMegabytes } from "./memory.ts";

/** Twenty lines with five fallbacks and five logs: about one example. */
const BLOCK =
  `{
  const slot = None<number>();
  const load = (n: number) => Some(n);
  console.log("edit", Math.random(), slot.or(load(1)).unwrap());
}
`.repeat(4) + "{ console.log('edit', None().unwrapOr(0)); }\n";

export async function longProgram({ browser, site, samples }: Bench) {
  const sample = (blocks) => () =>
    withPage(browser, PLAIN_EDITOR, async (page) => {
      await firstResult(page, `${site}playground/`);
      const before = await heldMegabytes(page);
      const code = `import { None, Some } from "option-defaults";\n${BLOCK.repeat(blocks)}`;
      await page.evaluate((text) => reader.edit(text), code);
      const { asked, shown } = await run(page);
      return { ms: shown - asked, megabytes: (await heldMegabytes(page)) - before };
    });
  const sizes = await alternate(samples(5), sample(1), sample(10), sample(100));

  const row = (key, measure, ...format) => {
    const values = sizes.map((taken) => taken.map((one) => one[key]));
    const [usual, ten, hundred] = values.map(median);
    return {
      measure: `${measure} for a program of 1×, 10× and 100× an example's size`,
      site: values.map((taken) => spread(taken, ...format)).join(" → "),
      target: "in proportion",
      met: ten <= usual * 10 && hundred <= ten * 10,
    };
  };
  return [row("ms", "Time to run", "ms"), row("megabytes", "Added memory", "MB", 1)];
}
