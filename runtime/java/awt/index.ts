export * from "./Color.ts";
export * from "./Dimension.ts";
export * from "./Insets.ts";
export * from "./Point.ts";
export * from "./Transparency.ts";
