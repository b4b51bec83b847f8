import { defineInterface, JavaInterface } from "../../core/define.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { JavaSet } from "./Set.ts";

export interface SequencedSet<E> extends SequencedCollection<E>, JavaSet<E> {
  reversed(): SequencedSet<E>;
}
export abstract class SequencedSet<E> extends JavaInterface {}
defineInterface(SequencedSet, "java.util.SequencedSet", { extends: [SequencedCollection, JavaSet] });
