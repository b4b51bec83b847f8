/** What a pasted constructor shows of its class, beyond the members that were pasted with it. */
import type { FieldDeclaration, Member, NamedTypeNode } from "../ast.ts";

const constructorsIn = (members: readonly Member[]): Extract<Member, { kind: "constructor" }>[] =>
  members.filter((member) => member.kind === "constructor");

/** `this.size = size` declares a field of the parameter's type. */
export function impliedFields(members: readonly Member[]): FieldDeclaration[] {
  const declared = new Set(
    members.flatMap((member) => (member.kind === "field" ? member.declarators.map(({ name }) => name.text) : [])),
  );
  return constructorsIn(members).flatMap(({ parameters, body }) =>
    body.statements.flatMap((statement): FieldDeclaration[] => {
      if (statement.kind !== "expression" || statement.expression.kind !== "assign") return [];
      const { target, value } = statement.expression;
      if (target.kind !== "fieldAccess" || target.target.kind !== "this" || value.kind !== "identifier") return [];
      const { name, span } = target;
      const type = parameters.find((parameter) => parameter.name.text === value.name.text)?.type;
      if (!type || declared.has(name.text)) return [];
      declared.add(name.text);
      return [{ kind: "field", modifiers: [], annotations: [], declarators: [{ name, type, span }], span }];
    }),
  );
}

/** `super(x)` needs a superclass. For `Shape` it is `ShapeBase`, an unknown class like any other. */
export function impliedSuperclass(members: readonly Member[]): NamedTypeNode | undefined {
  for (const { name, body } of constructorsIn(members)) {
    const call = body.statements.find((statement) => statement.kind === "constructorCall");
    if (call?.target !== "super" || call.args.length === 0) continue;
    return { kind: "namedType", name: { text: `${name.text}Base`, span: call.span }, span: call.span };
  }
  return undefined;
}
