import { resolveNestedSelector } from "@csstools/selector-resolve-nested";
import { basename } from "node:path";
import parser from "postcss-selector-parser";
import stylelint from "stylelint";

const NAME = "project/own-elements";

/** @param {string} sheet @returns {string} its root class: `lab` for `lab.css` and `lab-pane.css` */
export const rootClassOf = (sheet) => basename(sheet).split(/[-.]/)[0] ?? "";

/**
 * @param {import("postcss").Container | import("postcss").Document | undefined} node
 * @returns {import("postcss-selector-parser").Root | undefined} its selectors, with no nesting left
 */
function selectorsOf(node) {
  if (!node) return undefined;
  const outer = selectorsOf(node.parent);
  if (!("selector" in node)) return outer;
  const own = parser().astSync(String(node.selector));
  // Parsed again, since a nested "> a" comes back with a space before its ">".
  return outer ? parser().astSync(String(resolveNestedSelector(own, outer))) : own;
}

/** @param {import("postcss").Container} block @returns {boolean} whether it styles what it matches */
function declares({ nodes = [] }) {
  return nodes.some((node) => node.type === "decl" || (node.type === "atrule" && declares(node)));
}

/**
 * Whether a selector can match only elements that `isOwn` accepts, or those that are joined to one
 * by `>`. A space will not do, since any feature may be nested inside any other.
 *
 * @param {import("postcss-selector-parser").Node[]} nodes
 * @param {(node: import("postcss-selector-parser").Node) => boolean} isOwn
 * @returns {boolean}
 */
function staysInside(nodes, isOwn) {
  const joint = nodes.findLastIndex(({ type }) => type === "combinator");
  const isHeld = nodes
    .slice(joint + 1)
    .some((node) =>
      node.type === "pseudo" && [":is", ":where"].includes(node.value)
        ? node.nodes.every((choice) => staysInside(choice.nodes, isOwn))
        : isOwn(node),
    );
  if (isHeld) return true;
  // Siblings share a parent, so look past them for it.
  const up = nodes.findLastIndex(({ type, value }) => type === "combinator" && !/[+~]/.test(value));
  return nodes[up]?.value === ">" && staysInside(nodes.slice(0, up), isOwn);
}

/**
 * A Stylelint rule that keeps each feature's styles to its own elements. In a sheet, those have the
 * root class that the file is named after, or a class that begins with it. In an Astro component,
 * they are whatever Astro scopes.
 *
 * @type {import("stylelint").Rule}
 */
const ownElements = Object.assign(
  () =>
    /** @param {import("postcss").Root} sheet @param {import("stylelint").PostcssResult} result */
    (sheet, result) => {
      const file = sheet.source?.input.file ?? "";
      const isScoped = file.endsWith(".astro");
      const root = rootClassOf(file);
      const report = (/** @type {import("postcss").Node} */ node, /** @type {string} */ message) =>
        stylelint.utils.report({ ruleName: NAME, result, node, message });
      const isOwn = (/** @type {import("postcss-selector-parser").Node} */ { type, value = "" }) =>
        isScoped
          ? type !== "pseudo"
          : type === "class" && (value === root || value.startsWith(`${root}-`));

      if (/is:(?:global|inline)[^<]*>\s*$/.test(sheet.raws.codeBefore ?? ""))
        report(sheet, "Use scoped styles, or a sheet that is named after its root class.");
      sheet.walkAtRules("keyframes", (rule) => {
        if (!rule.params.startsWith(isScoped ? "" : `${root}-`))
          report(rule, `Begin the name "${rule.params}" with "${root}-".`);
      });
      sheet.walkRules((rule) => {
        const isKeyframe = rule.parent && "name" in rule.parent && rule.parent.name === "keyframes";
        if (isKeyframe || !declares(rule)) return;
        for (const selector of selectorsOf(rule)?.nodes ?? []) {
          if (isScoped && !String(selector).includes(":global")) continue;
          if (staysInside(selector.nodes, isOwn)) continue;
          const own = isScoped ? "one of this component's" : `.${root} or .${root}-*`;
          report(
            rule,
            `"${String(selector).trim()}" can match another feature's elements. End it in ${own}, or join it to that with ">".`,
          );
        }
      });
    },
  { ruleName: NAME, messages: {} },
);

export default stylelint.createPlugin(NAME, ownElements);
