function withDefault(retries: number | null = 3): number | null {
  return retries;
}

for (const retries of [0, null]) {
  console.log(retries ?? 3, retries || 3, withDefault(retries));
}
