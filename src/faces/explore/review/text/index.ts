import { catalogue, textOf } from "../../../../text/catalogue.ts";
import en from "./en.json";

export const words = catalogue("review", en);
export const worded = textOf(words);
