const saved: { volume?: number; name?: string } = { volume: 0 };

console.log(saved.volume || 50);
console.log(saved.volume ?? 50);

saved.name ??= "guest";
saved.name ??= "visitor";
console.log(saved);
