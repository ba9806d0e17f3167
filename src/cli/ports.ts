/** Windows reserves ports a hundred at a time. Fixed steps also tend to give the same port next time. */
const STEP = 100;
const HIGHEST_PORT = 65535;

function failedWith(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? "");
}

/**
 * Listens on `port` or, if the system has reserved it, on the first free one of those above.
 * If `port` is merely busy, that is an error: the course may be running there, with the saved work.
 */
export async function avoidReservedPort<Listener>(
  port: number,
  listen: (port: number) => Promise<Listener>,
): Promise<Listener> {
  try {
    return await listen(port);
  } catch (refusal) {
    if (!failedWith(refusal, "EACCES")) throw refusal;
    for (let next = port + STEP; next <= HIGHEST_PORT; next += STEP) {
      try {
        return await listen(next);
      } catch (error) {
        if (!failedWith(error, "EACCES", "EADDRINUSE")) throw error;
      }
    }
    throw refusal;
  }
}

/** What to say of EACCES. */
export function explainRefusedPort(port: number, platform: NodeJS.Platform): string {
  const refusal = `this computer does not allow listening on port ${port}.`;
  if (platform === "win32") {
    return (
      `${refusal} Windows may have reserved it.\n` +
      "Choose another with --port, or leave --port out. This lists the reserved ports:\n" +
      "  netsh interface ipv4 show excludedportrange protocol=tcp"
    );
  }
  return `${refusal} Choose ${port < 1024 ? "one above 1023" : "another"} with --port.`;
}
