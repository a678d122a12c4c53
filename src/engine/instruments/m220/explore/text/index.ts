import { noticesOf } from "../../../../notice.ts";
import en from "./en.json";

export const say = noticesOf("m220-explore", en);
