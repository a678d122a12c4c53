import { noticesOf } from "../../../../notice.ts";
import en from "./en.json";

export const say = noticesOf("hydra-explore", en);
