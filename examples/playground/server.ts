import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** The whole site, by name. Nothing else can be asked for. */
function staticFiles(): Map<string, string> {
  const { outputFiles } = buildSync({
    entryPoints: [here("page.ts"), here("worker.ts")],
    outdir: "/",
    bundle: true,
    write: false,
  });
  return new Map([
    ...["index.html", "style.css", "icon.svg"].map((name): [string, string] => [
      name,
      readFileSync(here(name), "utf8"),
    ]),
    ...outputFiles.map(({ path, text }): [string, string] => [basename(path), text]),
  ]);
}

export function playgroundServer(): Server {
  const files = staticFiles();
  // A worker takes its policy from its own response, and not from the page.
  const policy = /"Content-Security-Policy"\s+content="(.*?)"/.exec(files.get("index.html") ?? "")?.[1];
  return createServer(({ url = "/" }, response) => {
    const name = url.slice(1).split("?")[0] || "index.html";
    const body = files.get(name);
    response.writeHead(body === undefined ? 404 : 200, {
      "Content-Type": `${(body && TYPES[extname(name)]) || "text/plain"}; charset=utf-8`,
      "Content-Security-Policy": `${policy}; frame-ancestors 'none'`,
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
    });
    response.end(body ?? "Not found");
  });
}
