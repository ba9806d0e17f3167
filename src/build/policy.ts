import { createHash } from "node:crypto";

function hashSource(script: string): string {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

/** A Content-Security-Policy that allows the site's own files and exactly these inline scripts. */
export function contentSecurityPolicy(inlineScripts: string[]): string {
  const hashes = [...new Set(inlineScripts)].map(hashSource).join(" ");
  return [
    "default-src 'self'",
    // The sandbox frame inherits this policy, and runs the reader's code from blobs. Checks use `eval`.
    `script-src 'self' 'unsafe-eval' blob: ${hashes}`,
    "worker-src 'self' blob:",
    // Shiki and Monaco colour code with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}
