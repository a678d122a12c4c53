import { noticesOf } from "../../../engine/notice.ts";
import en from "./en.json";

export const say = noticesOf("exploring", en);
