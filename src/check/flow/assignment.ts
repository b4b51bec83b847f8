/** Definite assignment through classes, initializers and constructors (JLS §16.5 to §16.9, §8.3.1.2). */
import { finalAssignedTwice, unassignedField } from "../../diagnostics/java-flow.ts";
import type { Span } from "../../syntax/source.ts";
import type { FieldSymbol } from "../symbols.ts";
import type { ClassDeclaration, Member, MethodDeclaration } from "../tree.ts";
import { CodeAssignments } from "./code-assignment.ts";
import type { FlowContext } from "./flow.ts";
import { NO_FIELDS, Variables } from "./variables.ts";
import type { State } from "./variables.ts";
import { assignsComponents, codeOf, initializersOf, isConstructor, lastCharacter, writtenStatements } from "./walk.ts";

export function checkAssignments(declaration: ClassDeclaration, context: FlowContext): void {
  const variables = new Variables(context.report);
  new ClassAssignments(variables, context).classBody(declaration);
  variables.reportCaptures();
}

const blankFinals = (members: readonly Member[]): FieldSymbol[] =>
  members.flatMap((member) =>
    member.kind === "fieldDeclaration" && !member.initializer && member.symbol.modifiers.has("final")
      ? member.symbol
      : [],
  );

class ClassAssignments {
  private readonly variables: Variables;
  private readonly context: FlowContext;
  private readonly code: CodeAssignments;

  constructor(variables: Variables, context: FlowContext) {
    this.variables = variables;
    this.context = context;
    this.code = new CodeAssignments(variables, (declaration) => this.classBody(declaration));
  }

  classBody(declaration: ClassDeclaration): void {
    const { variables, code } = this;
    const inBody = (seesOuterFields: boolean, work: () => void): void =>
      code.apart("an inner class", () => {
        if (!seesOuterFields) variables.fields = NO_FIELDS;
        work();
      });
    // An anonymous class is initialized where it stands, so it must not read a field too early either.
    const isAnonymous = declaration.symbol.nesting === "anonymous";
    inBody(isAnonymous, () => this.staticInitialization(declaration));
    inBody(isAnonymous, () => this.instanceInitialization(declaration));
    for (const member of declaration.members) {
      if (member.kind === "classDeclaration") inBody(false, () => this.classBody(member));
      if (member.kind !== "methodDeclaration" || member.symbol.name === "<init>") continue;
      const { parameters, body } = member;
      if (!body || this.context.broken.has(member)) continue;
      inBody(false, () => {
        variables.declareAssigned(parameters);
        code.visit(body);
      });
    }
  }

  /** A broken initializer may have assigned any of the fields, or none. */
  private runInitializers(members: readonly Member[], fieldBits: bigint): void {
    const { variables } = this;
    for (const member of members) {
      const node = codeOf(member);
      if (!node) continue;
      if (!this.context.broken.has(member)) this.code.visit(node);
      else variables.state = { ...variables.state, assigned: variables.state.assigned | fieldBits };
    }
  }

  private fieldsOutside(fields: readonly FieldSymbol[], bits: bigint): FieldSymbol[] {
    return fields.filter((field) => ((this.variables.fields.get(field)?.bit ?? 0n) & bits) === 0n);
  }

  /** Without a `place`, each field's declaration is blamed. */
  private requireAssigned(fields: readonly FieldSymbol[], { assigned }: State, place?: Span): void {
    for (const { name, span, modifiers } of this.fieldsOutside(fields, assigned)) {
      const blamed = place ?? span;
      if (blamed) this.context.report(unassignedField(blamed, name, modifiers.has("static")));
    }
  }

  private staticInitialization(declaration: ClassDeclaration): void {
    const initializers = initializersOf(declaration, true);
    const fields = blankFinals(initializers);
    this.runInitializers(initializers, this.variables.declareFields(fields));
    const sound = blankFinals(initializers.filter((member) => !this.context.broken.has(member)));
    this.requireAssigned(sound, this.variables.state);
  }

  private instanceInitialization(declaration: ClassDeclaration): void {
    const { variables } = this;
    const initializers = initializersOf(declaration, false);
    const bits = variables.declareFields(blankFinals(initializers));
    const fields = blankFinals(initializers.filter((member) => !this.context.broken.has(member)));
    const { state: entry, fields: tracked, nextBit } = variables;
    // The initializers run after each `super(...)`, but only a prologue that assigns fields changes what they do.
    const outcomes = new Map<string, State>();
    const initialize = (): void => {
      const before = variables.state;
      const key = `${before.assigned & bits} ${before.unassigned & bits}`;
      if (!outcomes.has(key)) {
        this.runInitializers(initializers, bits);
        outcomes.set(key, variables.state);
      }
      const { assigned, unassigned } = outcomes.get(key) ?? before;
      variables.state = {
        assigned: before.assigned | (assigned & bits),
        unassigned: before.unassigned & (unassigned | ~bits),
      };
    };
    for (const member of declaration.members) {
      if (!isConstructor(member) || this.context.broken.has(member)) continue;
      Object.assign(variables, { state: entry, fields: tracked, nextBit });
      this.constructorBody(member, fields, bits, initialize);
    }
    if (outcomes.size > 0) return;
    Object.assign(variables, { state: entry, fields: tracked, nextBit });
    initialize();
  }

  private constructorBody(
    method: MethodDeclaration,
    fields: readonly FieldSymbol[],
    bits: bigint,
    initialize: () => void,
  ): void {
    const { variables, code } = this;
    const { parameters, body, isImplicit } = method;
    const isCompact = assignsComponents(method);
    if (isCompact) variables.lockFields();
    variables.declareAssigned(parameters);
    const start = code.pending.length;
    for (const statement of writtenStatements(method)) {
      code.visit(statement);
      if (statement.kind !== "constructorCall") continue;
      if (statement.target === "super") {
        initialize();
        continue;
      }
      for (const { name } of this.fieldsOutside(fields, variables.state.unassigned)) {
        this.context.report(finalAssignedTwice(statement.span, name));
      }
      variables.markAssigned(bits);
    }
    const returns = code.pending.splice(start);
    if (isCompact || !body) return;
    for (const { jump, state } of returns) this.requireAssigned(fields, state, jump.span);
    this.requireAssigned(fields, variables.state, isImplicit ? undefined : lastCharacter(body.span));
  }
}
