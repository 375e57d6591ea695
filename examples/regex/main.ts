import { digit, markAs, repeat, sequence } from "./patterns.js";
import { regex } from "./regex.js";

export function main(): void {
  const date = regex(
    sequence(
      markAs("year", repeat(digit, 4)),
      "/",
      markAs("month", repeat(digit, 1, 2)),
      "/",
      markAs("day", repeat(digit, 1, 2)),
    ),
  );
  const text = "Closed from 2024/12/24 to 2025/1/2.";
  console.log(`${date.pattern}\n${date.native}\n${text}`);
  console.log("The first year:", date.search(text)?.get("year"));
  console.log(date.replace(text, "$<day>.$<month>.$1"));

  const period = regex(sequence(date, " to ", date));
  console.log(
    "Nested results:",
    period.search(text)?.nested.map((each) => each.format("$& is in $<year>")),
  );
}
