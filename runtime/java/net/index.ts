export { URI } from "./URI.ts";
export { URISyntaxException } from "./URISyntaxException.ts";
export { URLDecoder } from "./URLDecoder.ts";
export { URLEncoder } from "./URLEncoder.ts";
