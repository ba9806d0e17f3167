import globalData from "@csstools/postcss-global-data";
import customMedia from "postcss-custom-media";

// Lets every sheet and component use the named widths.
export default { plugins: [globalData({ files: ["src/site/styles/widths.css"] }), customMedia()] };
