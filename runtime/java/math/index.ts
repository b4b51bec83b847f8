export * from "./BigDecimal.ts";
export * from "./BigInteger.ts";
export * from "./MathContext.ts";
export * from "./RoundingMode.ts";
