/** JSON that is safe inside a `<script>`, whatever markup its strings hold. */
export function embedJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}
