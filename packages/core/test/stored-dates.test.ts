import { fromJSON, lit, toJSON } from "espalier";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const open = (text) => fromJSON({ ...toJSON(lit(new Date(0))), values: [["date", text]] }).value;

test.each([
  ["2024-01-31T10:30:00+01:00", "2024-01-31T09:30:00.000Z"],
  ["2024-01-31T23:30-05:30", "2024-02-01T05:00:00.000Z"],
  ["2024-01-31T09:30:00Z", "2024-01-31T09:30:00.000Z"],
  ["2024-01-31T09:30:00.120000+00:00", "2024-01-31T09:30:00.120Z"],
  ["+275760-09-13T00:00:00.000Z", "+275760-09-13T00:00:00.000Z"],
  [null, null],
])("the stored date %s is the instant %s", (text, instant) => {
  expect(open(text).toJSON()).toBe(instant);
});

test.each([
  "2024-01-31T10:30:00",
  "2024-02-30T10:30:00+01:00",
  "2024-01-31T10:30:00+25:00",
  "2024-01-31T10:30:00.123456Z",
  "2024-01-31T10:30.5Z",
  "",
])("%s is no instant that a Date holds", (text) => {
  expect(refusal(() => open(text))).toMatch(/^INVALID_DATA/);
});
