import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The policy that docs/embedding.md gives. */
export const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/**
 * A static host on loopback that caches and compresses nothing, and serves a folder under a sub-path.
 * A test may add `pages` by path, and set `meddle` to alter any answer.
 */
export async function startHost(folder = "dist", prefix = "/docs/stalemate/") {
  const host = { pages: {}, log: [], meddle: () => {} };
  const read = (path) => {
    const name = normalize(path.slice(prefix.length - 1)).replace(/\/$/, "/index.html");
    return path.startsWith(prefix) ? readFile(join(folder, name)).catch(() => undefined) : undefined;
  };
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://host").pathname;
    const body = host.pages[path] ?? (await read(path));
    const headers = {
      "Content-Type": types[extname(path) || ".html"] ?? "application/octet-stream",
      "Cache-Control": "no-store",
    };
    const answer = { path, body, headers, status: body === undefined && path !== "/favicon.ico" ? 404 : 200 };
    await host.meddle(answer);
    host.log.push({ path, bytes: Buffer.byteLength(answer.body ?? ""), at: Date.now() });
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.origin = `http://127.0.0.1:${server.address().port}`;
  host.site = host.origin + prefix;
  host.count = (ending) => host.log.filter(({ path }) => path.endsWith(ending)).length;
  host.close = () => server.close().closeAllConnections();
  return host;
}
