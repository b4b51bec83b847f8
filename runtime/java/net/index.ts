export * from "./InetAddress.ts";
export { URI } from "./URI.ts";
export { URISyntaxException } from "./URISyntaxException.ts";
export { JavaURL } from "./URL.ts";
export { resourceUrl } from "./resource-url.ts";
export { URLDecoder } from "./URLDecoder.ts";
export { URLEncoder } from "./URLEncoder.ts";
export * from "./UnknownHostException.ts";
