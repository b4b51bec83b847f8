import { javaInterface } from "../../../core/define.ts";
import { Closeable } from "../../io/Closeable.ts";

export interface Channel extends Closeable {
  isOpen(): boolean;
}
export const Channel = javaInterface<Channel>("java.nio.channels.Channel", { extends: [Closeable] });
