const settings: { port?: number } = { port: 0 };
const cache: { config?: string } = {};
const load = () => "loaded";
const findPort = () => 8080;

// #region
// Lazy, and stores nothing.
const port = settings.port ?? findPort();

// Lazy, and stores the fallback.
cache.config ??= load();
// #endregion

console.log(port, cache.config);
