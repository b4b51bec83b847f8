/** Takes the place of src/project/package.ts in the compiler's worker. */
import { workerScope } from "./scope.ts";

/** The checker asks for a package in the middle of its work, so the request is synchronous, as a worker's may be. */
export function readPackageFile(path: string): string {
  const request = new (workerScope().XMLHttpRequest)();
  request.open("GET", path, false);
  request.send();
  if (request.status !== 200) throw new Error(`The server answered ${request.status} for ${path}`);
  return request.responseText;
}
