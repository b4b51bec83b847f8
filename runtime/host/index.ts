export { host } from "./node.ts";
