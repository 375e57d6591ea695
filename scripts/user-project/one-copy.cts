import { required } from "./entry-points.cjs";

async function main(): Promise<void> {
  for (const [specifier, entry] of Object.entries(required)) {
    const imported = await import(specifier);
    const copied = Object.entries(entry).filter(([name, part]) => name !== "default" && imported[name] !== part);
    if (copied.length > 0) throw new Error(`${specifier} has two copies of ${copied.map(([name]) => name)}.`);
  }
}

void main();
