import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { cannotListen, siteFileExists } from "../diagnostics/playground.ts";
import { serve } from "../playground/server.ts";
import { siteFiles } from "../playground/site.ts";
import { errorCodeOf, reasonOf, unwritablePath, wrongUsage } from "../project/errors.ts";
import type { CommandLine } from "./arguments.ts";
import { fail, print } from "./output.ts";

const DEFAULT_PORT = 8025;
const MAX_PORT = 65535;

export async function playground({ paths, options }: CommandLine): Promise<number> {
  const folder = options.get("-o");
  const port = options.get("--port");
  const wrong = (message: string): number => fail(wrongUsage(message), 2);
  if (paths.length > 0) return wrong("playground takes no path.");
  if (folder !== undefined && port !== undefined) return wrong("Give --port or -o, not both.");
  if (Number(port) > MAX_PORT) return wrong(`--port needs a number up to ${MAX_PORT}.`);
  return folder === undefined ? serveSite(port) : writeSite(folder, options.has("--force"));
}

async function serveSite(givenPort: string | undefined): Promise<number> {
  const files = siteFiles();
  const port = Number(givenPort ?? DEFAULT_PORT);
  let server: Server;
  try {
    server = await serve(files, port).catch((error: unknown) =>
      givenPort === undefined ? serve(files, 0) : Promise.reject(error),
    );
  } catch (error) {
    return fail(cannotListen(port, errorCodeOf(error) === "EADDRINUSE" ? "it is in use" : reasonOf(error)));
  }
  print(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/\nPress Ctrl+C to stop.\n`);
  await once(server, "close");
  return 0;
}

function writeSite(folder: string, force: boolean): number {
  const files = Array.from(siteFiles(), ([path, source]) => ({
    path: join(folder, path),
    bytes: readFileSync(source),
  }));
  try {
    const clash = !force && files.find(({ path, bytes }) => existsSync(path) && !bytes.equals(readFileSync(path)));
    if (clash) return fail(siteFileExists(clash.path));
    for (const { path, bytes } of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
  } catch (error) {
    return fail(unwritablePath(folder, error));
  }
  return print(`Wrote the playground to ${folder}. Any static web server can host it.\n`);
}
