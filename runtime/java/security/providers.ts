import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NoSuchAlgorithmException } from "./NoSuchAlgorithmException.ts";
import { NoSuchProviderException } from "./NoSuchProviderException.ts";

/** The JDK's provider of digests and random numbers, and the only one here. */
export const PROVIDER = "SUN";

export function checkProvider(provider: string | null | undefined): void {
  if (provider === undefined || provider === PROVIDER) return;
  if (!provider) throw new IllegalArgumentException("missing provider");
  throw new NoSuchProviderException(`no such provider: ${provider}`);
}

export function noSuchAlgorithm(name: string, service: string, provider?: string): NoSuchAlgorithmException {
  return new NoSuchAlgorithmException(
    provider === undefined ? `${name} ${service} not available` : `no such algorithm: ${name} for provider ${provider}`,
  );
}
