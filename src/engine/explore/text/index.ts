import { noticesOf } from "../../notice.ts";
import en from "./en.json" with { type: "json" };

export const say = noticesOf("sweep", en);
