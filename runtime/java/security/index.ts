export { DigestException } from "./DigestException.ts";
export { GeneralSecurityException } from "./GeneralSecurityException.ts";
export { MessageDigest } from "./MessageDigest.ts";
export { MessageDigestSpi } from "./MessageDigestSpi.ts";
export { NoSuchAlgorithmException } from "./NoSuchAlgorithmException.ts";
export { NoSuchProviderException } from "./NoSuchProviderException.ts";
export { SecureRandom } from "./SecureRandom.ts";
