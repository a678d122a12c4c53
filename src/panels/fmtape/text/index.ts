import { noticesOf } from "../../../engine/notice.ts";
import { catalogue } from "../../../text/catalogue.ts";
import en from "./en.json";

export const words = catalogue("fmtape-panel", en);
export const say = noticesOf(words.name, en);
