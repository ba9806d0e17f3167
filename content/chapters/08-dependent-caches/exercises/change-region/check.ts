import { check } from "option-defaults/check";
import type * as Solution from "./solution.ts";

const urlOf = (region: string) => `${region}.test`;
const tokenOf = (url: string) => `token from ${url}`;

export default check<typeof Solution>(["makeApi"], {
  "Answers for the new region": ({ makeApi }, t) => {
    const [from, to] = [t.word(), t.word()];
    const api = makeApi(from, urlOf, tokenOf);
    t.given(`token() in "${from}", then moveTo("${to}")`);
    const old = api.token();
    api.moveTo(to);
    const token = api.token();
    t.equal(
      "the base URL",
      api.baseUrl(),
      urlOf(to),
      (got) =>
        got === urlOf(from) &&
        "The URL is still the old region's. `moveTo` must compare the two regions first, then store the new one and empty the URL's slot.",
    );
    t.equal(
      "the token",
      token,
      tokenOf(urlOf(to)),
      (got) =>
        got === old &&
        "The token was made from the old URL. Emptying the URL's slot does not empty the token's.",
    );
  },

  "Fetches only when asked, and then once": ({ makeApi }, t) => {
    const find = t.spy("findBaseUrl", urlOf);
    const fetch = t.spy("fetchToken", tokenOf);
    const api = makeApi(t.word(), find, fetch);
    t.given("moveTo() another region, then token() twice");
    api.moveTo(t.word());
    t.order(
      [],
      "It used the network although nobody has asked for anything. Empty the slots, and leave the filling to `baseUrl` and `token`.",
    );
    api.token();
    api.token();
    t.skipped(find, "the URL was known", 1);
    t.skipped(fetch, "the token was known", 1);
  },

  "Keeps both when the region is the same": ({ makeApi }, t) => {
    const region = t.word();
    const find = t.spy("findBaseUrl", urlOf);
    const fetch = t.spy("fetchToken", tokenOf);
    const api = makeApi(region, find, fetch);
    t.given(`token() in "${region}", then moveTo("${region}")`);
    api.token();
    api.moveTo(region);
    api.token();
    api.baseUrl();
    t.order(
      [find, fetch],
      "The region did not change, so both values were still good. Compare before you empty anything.",
    );
  },
});
