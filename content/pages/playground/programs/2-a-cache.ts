const known = new Map<number, number>();

function fibonacci(n: number): number {
  if (n < 2) return n;
  return known.getOrInsertComputed(n, () => {
    console.log("working out", n);
    return fibonacci(n - 1) + fibonacci(n - 2);
  });
}

console.log(fibonacci(5));
console.log(fibonacci(5));
