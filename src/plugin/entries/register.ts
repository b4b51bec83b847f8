/** `node --import javats/register`: lets Node import and run `.java` files. */
import { register } from "node:module";
import { packageFile } from "../../project/package.ts";

process.setSourceMapsEnabled(true);
register(packageFile("dist/lib/node-hooks.js"));
