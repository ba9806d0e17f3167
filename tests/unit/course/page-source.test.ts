import { expect, test } from "vitest";
import { parsePage } from "../../../src/course/page-source.ts";

test("only components that the page really shows are placements", () => {
  const mdx = `{/* <Exercise name="commented" /> */}

\`<Exercise name="quoted" />\`

\`\`\`mdx
<Example name="fenced" />
\`\`\`

<div>
  <Example
    title="a > b fails"
    name='nested'
  />
</div>

<Example name="throws" fails />`;
  expect(parsePage(mdx, "page.mdx").placements).toEqual([
    { component: "Example", name: "nested", title: "a > b fails", fails: false },
    { component: "Example", name: "throws", fails: true },
  ]);
});

test("frontmatter is YAML, and the page's text is not frontmatter", () => {
  const mdx = "---\r\ntitle: >-\r\n  or: the\r\n  first\r\n# part: old\r\n---\r\n\r\npart: prose";
  expect(parsePage(mdx, "page.mdx").frontmatter).toEqual({ title: "or: the first" });
});

test.each([
  ["<Example name={name} />", "page.mdx: write <Example"],
  ['<Example name="a" fails={false} />', "page.mdx: write <Example"],
  ["---\ntitle: [\n---", "page.mdx cannot be read"],
])("%j is refused by name", (mdx, message) => {
  expect(() => parsePage(mdx, "page.mdx")).toThrow(message);
});
