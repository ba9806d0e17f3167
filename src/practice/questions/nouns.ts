// What the programs are about. Both parts of a program take their nouns from one app.
import type { Random } from "../random.ts";

type Three = [string, string, string];

/** A preference, with values that could each be the saved one or the default. */
interface Setting {
  name: string;
  values: Three;
}

/** A number for which 0 is a real choice. */
interface Level {
  name: string;
  usual: number;
  /** What a program would call the tests `=== 0` and `> 0`. */
  isZero: string;
  isPositive: string;
}

/** A file that takes work to get. */
interface Resource {
  name: string;
  loader: string;
  parameter: string;
  /** What the loader logs before its argument. */
  verb: string;
  inputs: Three;
  extension: string;
}

/** Something that is looked for in one place after another. */
interface Search {
  name: string;
  table: string;
  finder: string;
  parameter: string;
  places: Three;
  values: [string, string];
}

/** A list that starts empty and is pushed to. */
interface List {
  name: string;
  items: Three;
}

/** A list that is slow to read, and so is worth keeping. */
interface Catalogue {
  name: string;
  loader: string;
  logs: string;
  /** Where the items really are, and what one of them is called. */
  origin: string;
  item: string;
  items: Three;
}

/** A queue that hands out its first item, unless the user has asked for a particular one. */
interface Queue {
  name: string;
  taker: string;
  items: [string, string];
  request: string;
  requested: string;
  /** The label of the item that is used. */
  label: string;
}

interface App {
  settings: Setting[];
  /** Where a setting may come from, most specific first. */
  sources: Three;
  levels: Level[];
  resources: Resource[];
  search: Search;
  list: List;
  catalogue: Catalogue;
  queue: Queue;
}

const MUSIC_PLAYER: App = {
  settings: [
    { name: "speaker", values: ["kitchen", "desk", "garden"] },
    { name: "quality", values: ["low", "medium", "high"] },
    { name: "preset", values: ["rock", "jazz", "flat"] },
    { name: "layout", values: ["grid", "list", "mini"] },
  ],
  sources: ["session", "profile", "device"],
  levels: [
    { name: "volume", usual: 50, isZero: "muted", isPositive: "audible" },
    { name: "crossfade", usual: 3, isZero: "hardCut", isPositive: "fades" },
  ],
  resources: [
    {
      name: "cover",
      loader: "download",
      parameter: "album",
      verb: "downloading",
      inputs: ["blue", "tides", "echoes"],
      extension: "jpg",
    },
    {
      name: "lyrics",
      loader: "fetchLyrics",
      parameter: "track",
      verb: "fetching",
      inputs: ["dawn", "river", "home"],
      extension: "txt",
    },
  ],
  search: {
    name: "art",
    table: "images",
    finder: "findArt",
    parameter: "folder",
    places: ["track", "album", "artist"],
    values: ["front.jpg", "disc.jpg"],
  },
  list: { name: "liked", items: ["Dawn", "Rain", "Home"] },
  catalogue: {
    name: "library",
    loader: "scanLibrary",
    logs: "scanning library",
    origin: "onDisk",
    item: "track",
    items: ["Dawn", "Rain", "Home"],
  },
  queue: {
    name: "queue",
    taker: "nextTrack",
    items: ["Dawn", "River"],
    request: "requested",
    requested: "Home",
    label: "playing",
  },
};

const WEB_SERVER: App = {
  settings: [
    { name: "logLevel", values: ["debug", "info", "warn"] },
    { name: "region", values: ["eu", "us", "asia"] },
    { name: "format", values: ["json", "xml", "csv"] },
  ],
  sources: ["flags", "env", "config"],
  levels: [
    { name: "retries", usual: 3, isZero: "failsFast", isPositive: "willRetry" },
    { name: "maxAge", usual: 60, isZero: "noCache", isPositive: "cacheable" },
  ],
  resources: [
    {
      name: "page",
      loader: "render",
      parameter: "route",
      verb: "rendering",
      inputs: ["home", "about", "news"],
      extension: "html",
    },
  ],
  search: {
    name: "icon",
    table: "icons",
    finder: "findIcon",
    parameter: "folder",
    places: ["site", "theme", "shared"],
    values: ["logo.svg", "globe.svg"],
  },
  list: { name: "hosts", items: ["web1", "web2", "db1"] },
  catalogue: {
    name: "users",
    loader: "queryUsers",
    logs: "querying users",
    origin: "rows",
    item: "user",
    items: ["ada", "ben", "cleo"],
  },
  queue: {
    name: "idleWorkers",
    taker: "nextWorker",
    items: ["worker-1", "worker-2"],
    request: "pinned",
    requested: "worker-7",
    label: "using",
  },
};

const TEXT_EDITOR: App = {
  settings: [
    { name: "theme", values: ["dark", "light", "sepia"] },
    { name: "font", values: ["serif", "mono", "sans"] },
    { name: "keymap", values: ["vim", "emacs", "basic"] },
  ],
  sources: ["file", "project", "user"],
  levels: [{ name: "margin", usual: 20, isZero: "fullWidth", isPositive: "padded" }],
  resources: [
    {
      name: "words",
      loader: "loadWords",
      parameter: "language",
      verb: "loading",
      inputs: ["en", "fr", "de"],
      extension: "dic",
    },
  ],
  search: {
    name: "template",
    table: "templates",
    finder: "findTemplate",
    parameter: "folder",
    places: ["drafts", "project", "home"],
    values: ["memo.md", "note.md"],
  },
  list: { name: "tabs", items: ["a.md", "b.md", "c.md"] },
  catalogue: {
    name: "plugins",
    loader: "listPlugins",
    logs: "listing plugins",
    origin: "installed",
    item: "plugin",
    items: ["git", "lint", "spell"],
  },
  queue: {
    name: "recentFiles",
    taker: "nextRecent",
    items: ["todo.md", "plan.md"],
    request: "dropped",
    requested: "cv.md",
    label: "opening",
  },
};

const SHOP: App = {
  settings: [
    { name: "currency", values: ["EUR", "USD", "GBP"] },
    { name: "country", values: ["UK", "Spain", "Japan"] },
    { name: "language", values: ["en", "fr", "de"] },
  ],
  sources: ["query", "cookie", "account"],
  levels: [
    { name: "tip", usual: 10, isZero: "noTip", isPositive: "tipped" },
    { name: "postage", usual: 5, isZero: "shipsFree", isPositive: "charged" },
  ],
  resources: [
    {
      name: "invoice",
      loader: "fetchInvoice",
      parameter: "month",
      verb: "fetching",
      inputs: ["may", "june", "july"],
      extension: "pdf",
    },
  ],
  search: {
    name: "coupon",
    table: "coupons",
    finder: "findCoupon",
    parameter: "scope",
    places: ["item", "brand", "store"],
    values: ["SAVE5", "SAVE10"],
  },
  list: { name: "cart", items: ["tea", "jam", "rice"] },
  catalogue: {
    name: "stock",
    loader: "readStock",
    logs: "reading stock",
    origin: "shelf",
    item: "product",
    items: ["tea", "jam", "rice"],
  },
  queue: {
    name: "couriers",
    taker: "nextCourier",
    items: ["Ada", "Ben"],
    request: "booked",
    requested: "Cleo",
    label: "courier",
  },
};

/** The course is about a music player, so that comes up most. */
const APPS = [MUSIC_PLAYER, MUSIC_PLAYER, WEB_SERVER, TEXT_EDITOR, SHOP];

/** The nouns of one part of a program. */
export interface Nouns extends Omit<App, "settings" | "levels" | "resources"> {
  setting: Setting;
  level: Level;
  resource: Omit<Resource, "inputs"> & { input: string };
}

/** Nouns for the two parts of one program. Their settings differ, as most puzzles need one. */
export function drawNouns(random: Random): [Nouns, Nouns] {
  const { settings, levels, resources, ...shared } = random.pick(APPS);
  const shuffled = (values: Three): Three => random.shuffle(values) as Three;

  function nounsWith({ name, values }: Setting): Nouns {
    const resource = random.pick(resources);
    return {
      ...shared,
      setting: { name, values: shuffled(values) },
      level: random.pick(levels),
      resource: { ...resource, input: random.pick(resource.inputs) },
      list: { ...shared.list, items: shuffled(shared.list.items) },
    };
  }

  const first = random.pick(settings);
  const second = random.pick(settings.filter((setting) => setting !== first));
  return [nounsWith(first), nounsWith(second)];
}
