/**
 * The frame's only script: it waits for its real code from the page. A `srcdoc` frame inherits
 * the page's Content-Security-Policy, which lists this text's hash.
 */
export const FRAME_SCRIPT =
  'onmessage=e=>{if(e.source===parent){onmessage=null;Function("port",e.data)(e.ports[0])}}';

/** The frame and its workers may evaluate code, and fetch nothing. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** Inline, because a frame without an origin is not served by the offline copy. */
export const FRAME_PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
