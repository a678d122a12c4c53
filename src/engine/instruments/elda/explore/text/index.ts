import { noticesOf } from "../../../../notice.ts";
import en from "./en.json";

export const say = noticesOf("elda-explore", en);
