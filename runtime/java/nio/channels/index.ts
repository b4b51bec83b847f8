export * from "./ClosedChannelException.ts";
