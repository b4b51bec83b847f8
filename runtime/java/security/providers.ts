import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NoSuchAlgorithmException } from "./NoSuchAlgorithmException.ts";
import { NoSuchProviderException } from "./NoSuchProviderException.ts";

/** The JDK's provider of digests and random numbers. */
export const PROVIDER = "SUN";
/** The JDK's provider of `javax.crypto`. */
export const CRYPTO_PROVIDER = "SunJCE";

export function checkProvider(
  provider: string | null | undefined,
  algorithm: string,
  offering: string = PROVIDER,
): void {
  if (provider === undefined || provider === offering) return;
  if (provider === PROVIDER || provider === CRYPTO_PROVIDER) throw noSuchAlgorithm(algorithm, "", provider);
  if (!provider) throw new IllegalArgumentException("missing provider");
  throw new NoSuchProviderException(`no such provider: ${provider}`);
}

export function noSuchAlgorithm(name: string, service: string, provider?: string): NoSuchAlgorithmException {
  return new NoSuchAlgorithmException(
    provider === undefined ? `${name} ${service} not available` : `no such algorithm: ${name} for provider ${provider}`,
  );
}
