import { buildRuntimeManifest } from "../../scripts/runtime-manifest.ts";
import { createRuntimeLibrary } from "../../src/jdk/create-runtime-library.ts";
import { jdk, root } from "./jdk.ts";

/** Read from the runtime's source, so it needs no build. */
export const runtimeLibrary = createRuntimeLibrary(() => buildRuntimeManifest(root), jdk);
