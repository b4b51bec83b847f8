import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
};

/** Serves these files and no others, to this machine alone. Port 0 takes any free one. */
export async function serve(files: ReadonlyMap<string, URL>, port: number): Promise<Server> {
  const server = createServer((request, response) => void respond(files, request, response));
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}

async function respond(
  files: ReadonlyMap<string, URL>,
  { method, url = "/" }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { allow: "GET, HEAD" }).end();
  const path = url.split("?")[0].slice(1) || "index.html";
  const file = files.get(path);
  const body = file && (await readFile(file).catch(() => undefined));
  if (!body) return void response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  const type = `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`;
  response.writeHead(200, { "content-type": type, "x-content-type-options": "nosniff" }).end(body);
}
