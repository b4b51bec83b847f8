import { trim } from "../../runtime/index.ts";

export const isBlank = (text: string | null): boolean => text === null || trim(text) === "";
