import { expect, test } from "vitest";
import { decimalOf } from "../../src/engine/decimal.ts";

test.each([
  ["12", 12],
  ["0.25", 0.25],
  ["0,25", 0.25],
  ["-1,5", -1.5],
  ["+007.5", 7.5],
  [",5", 0.5],
  [".5", 0.5],
  ["5,", 5],
  ["1,234", 1.234],
  ["2,5e3", 2500],
  ["2.5E-2", 0.025],
  ["-1e999", Number.NEGATIVE_INFINITY],
])("%j is %d", (text, number) => {
  expect(decimalOf(text)).toBe(number);
});

test.each([
  "",
  " ",
  " 1",
  "1\n",
  ",",
  "-",
  "1,2,3",
  "1.234,5",
  "1 000",
  "1e",
  "e3",
  "1e2,5",
  "0x10",
  "Infinity",
  "5 Hz",
])("%j is no decimal number", (text) => {
  expect(decimalOf(text)).toBeNaN();
});
