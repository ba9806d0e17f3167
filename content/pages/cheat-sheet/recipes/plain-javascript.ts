const settings: { port?: number } = { port: 0 };
const cache: { config?: string } = {};
const load = () => "loaded";
const findPort = () => 8080;

// #region
// Lazy, and leaves the slot.
const port = settings.port ?? findPort();

// Lazy, and fills the slot.
cache.config ??= load();
// #endregion

console.log(port, cache.config);
