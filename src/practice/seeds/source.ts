import { givesOption, isLazy } from "../../protocol/methods.ts";
import { linksOf } from "./program.ts";
import type { Fallback, Link, PracticeProgram, Statement, Value } from "./program.ts";

export const MOST_COLUMNS = 70;

function logOf(code: string): string {
  const line = `console.log(${code});`;
  return line.length <= MOST_COLUMNS ? line : `console.log(\n  ${code},\n);`;
}

/** Whether every call of the helper goes to `or` or `orElse`, so that it can give an Option. */
function helperGivesOption(statements: Statement[]): boolean {
  const fits = ({ method, fallback }: Link): boolean =>
    fallback.kind === "constant" || (fallback.kind !== "operation" && givesOption(method));
  return statements.every(({ kind }) => kind !== "operation") && linksOf(statements).every(fits);
}

/** The program as TypeScript. */
export function sourceOf({ theme, statements }: PracticeProgram): string {
  const { slot, owner, early, helper, parameter, verb, returns } = theme;
  const type = typeof theme.inputs[0];
  const wraps = helperGivesOption(statements);
  const literal = (value: Value): string => JSON.stringify(value);
  const call = (input: Value): string => `${helper}(${literal(input)})`;

  function expression(fallback: Fallback): string {
    switch (fallback.kind) {
      case "constant":
        return literal(fallback.value);
      case "call":
        return call(fallback.input);
      case "early":
        return early;
      case "operation":
        return `${owner}.${slot} ${fallback.operator} ${call(fallback.input)}`;
    }
  }

  function link({ method, fallback }: Link): string {
    const needsSome = givesOption(method) && (!wraps || fallback.kind === "constant");
    const value = needsSome ? `Some(${expression(fallback)})` : expression(fallback);
    return `.${method}(${isLazy(method) ? "() => " : ""}${value})`;
  }

  function line(statement: Statement): string {
    switch (statement.kind) {
      case "owner": {
        const field = statement.value === undefined ? "" : ` ${slot}: ${literal(statement.value)} `;
        return `const ${owner}: { ${slot}?: ${type} } = {${field}};`;
      }
      case "early":
        return `const ${early} = ${call(statement.input)};`;
      case "slot": {
        const { value, links } = statement;
        const start = value === undefined ? `None<${type}>()` : `Some(${literal(value)})`;
        return `const ${slot} = ${[start, ...links.map(link)].join("\n  ")};`;
      }
      case "slot-from-owner":
        return `const ${slot} = Option.fromNullable(${owner}.${slot});`;
      case "use": {
        const use = slot + statement.links.map(link).join("");
        return statement.printed ? logOf(use) : `${use};`;
      }
      case "operation":
        return statement.operator === "??="
          ? `${expression(statement)};`
          : logOf(expression(statement));
      case "print-slot":
        return logOf(slot);
    }
  }

  const body = [
    `function ${helper}(${parameter}: ${type}): ${wraps ? `Option<${type}>` : type} {`,
    `  console.log("${verb}", ${parameter});`,
    `  return ${wraps ? `Some(${returns.code})` : returns.code};`,
    "}",
    "",
    ...statements.map(line),
  ].join("\n");
  const imports = ["None", "Option", "Some"].filter((name) => body.includes(name));
  return `import { ${imports.join(", ")} } from "option-defaults";\n\n${body}`;
}
