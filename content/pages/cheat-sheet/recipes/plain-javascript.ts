const settings: { port?: number } = { port: 0 };
let config: string | undefined;
const load = () => "loaded";
const findPort = () => 8080;

// #region
// Lazy, and leaves the slot.
const port = settings.port ?? findPort();

// Lazy, and fills the slot.
config ??= load();
// #endregion

console.log(port, config);
