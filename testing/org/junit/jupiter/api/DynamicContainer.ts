import {
  defineClass,
  isInstance,
  Stream,
  StreamSupport,
  type JavaIterable,
  type URI,
} from "../../../../../runtime/index.ts";
import { notNull } from "../../platform/commons/preconditions.ts";
import { DynamicNode } from "./DynamicNode.ts";

type Nodes = JavaIterable<DynamicNode> | Stream<DynamicNode>;

export class DynamicContainer extends DynamicNode {
  readonly #children: Stream<DynamicNode>;

  private constructor(displayName: string, source: URI | null, nodes: Nodes) {
    super(displayName, source);
    const given = notNull(nodes, "dynamicNodes");
    this.#children = isInstance<Stream<DynamicNode>>(given, Stream)
      ? given
      : StreamSupport.stream(given.spliterator(), false);
  }

  static dynamicContainer(displayName: string, nodes: Nodes): DynamicContainer;
  static dynamicContainer(displayName: string, source: URI | null, nodes: Stream<DynamicNode>): DynamicContainer;
  static dynamicContainer(displayName: string, ...rest: [Nodes] | [URI | null, Nodes]): DynamicContainer {
    return rest.length === 1
      ? new DynamicContainer(displayName, null, ...rest)
      : new DynamicContainer(displayName, ...rest);
  }

  getChildren(): Stream<DynamicNode> {
    return this.#children;
  }
}
defineClass(DynamicContainer, "org.junit.jupiter.api.DynamicContainer");
