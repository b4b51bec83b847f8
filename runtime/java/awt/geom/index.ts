export * from "./Dimension2D.ts";
export * from "./Point2D.ts";
