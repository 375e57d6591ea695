import { blue, channelsOf, green, red } from "./colours.js";

export function main(): void {
  for (const formula of [red.add(blue).div(2), green.mul(0.7).add(red.mul(0)), blue.gt(green).ifElse(red, 0)]) {
    console.log(`${formula} needs ${channelsOf(formula).join(", ")}`);
  }
}
