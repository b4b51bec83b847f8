import { javaInterface } from "../../core/define.ts";
import { Key } from "../../java/security/Key.ts";
import { Destroyable } from "../security/auth/Destroyable.ts";

export interface SecretKey extends Key, Destroyable {}
export const SecretKey = javaInterface<SecretKey>("javax.crypto.SecretKey", { extends: [Key, Destroyable] });
