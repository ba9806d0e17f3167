import { None } from "option-defaults";

const noSongs: string[] = [];
const adaQueue = None<string[]>();
const benQueue = None<string[]>();

benQueue.getOrInsert(noSongs);
adaQueue.getOrInsert(noSongs).push("Tides");
