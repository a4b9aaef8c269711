// Serves the built app on the loopback interface.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import sirv from "sirv";

/** The built app: dist/, unless LAB_DIST names another folder. */
export const dist = resolve(process.env.LAB_DIST ?? join(import.meta.dirname, "../../dist"));

/**
 * By default from a sub-folder, as on a course's site, and on LAB_PORT or else any free port.
 * A file that has a gzipped copy beside it is sent so.
 */
export async function serveApp({
  folder = dist,
  prefix = "/courses/lab/",
  port = Number(process.env.LAB_PORT ?? 0),
} = {}) {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`There is no app in ${folder}. Run scripts/build first.`);
  }
  const sendFile = sirv(folder, { dev: true, gzip: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(prefix)) {
      request.url = request.url.slice(prefix.length - 1);
      sendFile(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}
