// npm run playground [-- PORT]

import { playgroundServer } from "./server.js";

const port = Number(process.argv[2] ?? 5173);

function stop(reason: string): void {
  console.error(`${reason} Choose a port, as in: npm run playground -- 8080`);
  process.exitCode = 1;
}

if (Number.isInteger(port) && port > 0 && port < 65_536) {
  playgroundServer()
    .on("error", ({ message }) => stop(`${message}.`))
    .listen(port, "127.0.0.1", () => console.log(`The playground is at http://localhost:${port}/`));
} else stop(`${process.argv[2]} is no port.`);
