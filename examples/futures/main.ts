import { setTimeout as after } from "node:timers/promises";
import { future } from "./futures.js";

export async function main(): Promise<void> {
  const user = future(after(10, "the user"));
  const cached = future(after(5, "cached orders"));
  const fetched = future(after(50, "fetched orders"));
  const settings = future(after(1, "the settings"));
  console.log("user and (cached or fetched) and settings:", await user.and(cached.or(fetched)).and(settings).results());
}
