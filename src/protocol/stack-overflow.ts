/** Whether an error's message is what an engine says when it runs out of stack. */
export function isStackOverflow(message: string): boolean {
  // No regular expression: to compile one needs stack, and V8 would throw a SyntaxError instead.
  return message.includes("Maximum call stack") || message.includes("too much recursion");
}
