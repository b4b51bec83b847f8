import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface EventListener extends JavaObject {}
export abstract class EventListener extends JavaInterface {}
defineInterface(EventListener, "java.util.EventListener");
