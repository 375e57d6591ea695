import { required } from "./entry-points.cjs";

async function main(): Promise<void> {
  for (const [specifier, entry] of Object.entries(required)) {
    const imported = await import(specifier);
    const copied = Object.entries(entry).filter(([name, part]) => name !== "default" && imported[name] !== part);
    if (copied.length > 0) throw new Error(`${specifier} has two copies of ${copied.map(([name]) => name)}.`);
    // Messages show a class by its name, which a bundler may change where two files use one.
    const renamed = Object.entries(entry).find(([name, part]) => /^[A-Z]/.test(name) && part.name !== name);
    if (renamed) throw new Error(`The build renames the class ${renamed[0]}.`);
  }
}

void main();
