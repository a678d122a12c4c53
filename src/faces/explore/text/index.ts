import { catalogue } from "../../../text/catalogue.ts";
import en from "./en.json";

export const words = catalogue("explore", en);
