/** Every pass, in order. Classes are flattened before the first, and the tree is translated after the last. */
import type { Pass } from "./pass.ts";
import { acceptArrows } from "./passes/calls/accept-arrows.ts";
import { bindMethodReferences } from "./passes/calls/bind-method-references.ts";
import { compareStrings } from "./passes/calls/compare-strings.ts";
import { markCheckedReads } from "./passes/calls/mark-checked-reads.ts";
import { nameReferenceParameters } from "./passes/calls/name-reference-parameters.ts";
import { passRestArguments } from "./passes/calls/pass-rest-arguments.ts";
import { simplifyAssertions } from "./passes/calls/simplify-assertions.ts";
import { useNativeCalls } from "./passes/calls/use-native-calls.ts";
import { adaptRuntimeOverrides } from "./passes/classes/adapt-runtime-overrides.ts";
import { orderInstanceInitializers } from "./passes/classes/order-instance-initializers.ts";
import { guardEnumValues } from "./passes/classes/guard-enum-values.ts";
import { inheritRecordMethods } from "./passes/classes/inherit-record-methods.ts";
import { initializeBeforeArguments, orderStaticInitializers } from "./passes/classes/order-static-initializers.ts";
import { evaluateBoundReceivers } from "./passes/expressions/evaluate-bound-receivers.ts";
import { evaluateStaticQualifiers } from "./passes/expressions/evaluate-static-qualifiers.ts";
import { expandCompoundAssignments, expandIncrements } from "./passes/expressions/expand-compound-assignments.ts";
import { hoistIncrements } from "./passes/expressions/hoist-increments.ts";
import { insertErasureCasts } from "./passes/expressions/insert-erasure-casts.ts";
import { lowerBoxing } from "./passes/expressions/lower-boxing.ts";
import { lowerCasts } from "./passes/expressions/lower-casts.ts";
import { proveCasts } from "./passes/expressions/prove-casts.ts";
import { splitLongChains } from "./passes/expressions/split-long-chains.ts";
import { warnStringIdentity } from "./passes/expressions/warn-string-identity.ts";
import { auditNullTypes } from "./passes/nulls/audit-null-types.ts";
import { dropIdleNullChecks } from "./passes/nulls/drop-idle-null-checks.ts";
import { markDereferencedConstants } from "./passes/nulls/mark-dereferenced-constants.ts";
import { markRanges } from "./passes/ranges/mark-ranges.ts";
import { alignFlow } from "./passes/statements/align-flow.ts";
import { convertLoopVariables } from "./passes/statements/convert-loop-variables.ts";
import { declareTemporaries } from "./passes/statements/declare-temporaries.ts";
import { flattenLongChoices } from "./passes/statements/flatten-long-choices.ts";
import { inlineSetAll } from "./passes/statements/inline-set-all.ts";
import { joinDeclarations } from "./passes/statements/join-declarations.ts";
import { lowerAsserts } from "./passes/statements/lower-asserts.ts";
import { lowerCatches } from "./passes/statements/lower-catches.ts";
import { lowerPatterns } from "./passes/statements/lower-patterns.ts";
import { lowerResources } from "./passes/statements/lower-resources.ts";
import { lowerSwitchExpressions } from "./passes/statements/lower-switch-expressions.ts";
import { lowerSwitches } from "./passes/statements/lower-switches.ts";
import { lowerSynchronized } from "./passes/statements/lower-synchronized.ts";
import { holdTestedValues, nameBindings } from "./passes/statements/name-bindings.ts";
import { separateSelfAssignments } from "./passes/statements/separate-self-assignments.ts";
import { fitTypes } from "./passes/typing/fit-types.ts";
import { mergeAssertions } from "./passes/typing/merge-assertions.ts";
import { omitTypeArguments } from "./passes/typing/omit-type-arguments.ts";
import { trackNarrowing } from "./passes/typing/track-narrowing.ts";
import { widenComparisons } from "./passes/typing/widen-comparisons.ts";
import { bindRuntimeCalls } from "./passes/values/bind-runtime-calls.ts";
import { dropIdleBoxes } from "./passes/values/drop-idle-boxes.ts";
import { lowerArrays } from "./passes/values/lower-arrays.ts";
import { lowerConcatenation } from "./passes/values/lower-concatenation.ts";
import { lowerOperators } from "./passes/values/lower-operators.ts";
import { markPlainArrays } from "./passes/values/mark-plain-arrays.ts";
import { lowerTypeTests } from "./passes/values/type-tests.ts";
import { nameCallers } from "./reflection/name-callers.ts";
import { openFinalFields } from "./reflection/open-final-fields.ts";
import { lowerPauses } from "./suspension/lower-pauses.ts";
import { markPauses } from "./suspension/mark-pauses.ts";

/** Leaves only the statements that TypeScript has. Null is inferred from the result. */
export const SIMPLIFY: readonly Pass[] = [
  markPauses,
  warnStringIdentity,
  inlineSetAll,
  inheritRecordMethods,
  openFinalFields,
  markPlainArrays,
  orderInstanceInitializers,
  guardEnumValues,
  orderStaticInitializers,
  initializeBeforeArguments,
  adaptRuntimeOverrides,
  separateSelfAssignments,
  evaluateStaticQualifiers,
  proveCasts,
  lowerCasts,
  lowerAsserts,
  lowerSynchronized,
  joinDeclarations,
  lowerSwitchExpressions,
  lowerResources,
  lowerCatches,
  convertLoopVariables,
  holdTestedValues,
  nameBindings,
  lowerPatterns,
  flattenLongChoices,
  lowerSwitches,
  alignFlow,
  markCheckedReads,
  nameReferenceParameters,
  evaluateBoundReceivers,
  expandCompoundAssignments,
  splitLongChains,
  markRanges,
  hoistIncrements,
  expandIncrements,
  lowerBoxing,
  insertErasureCasts,
  compareStrings,
  dropIdleNullChecks,
  declareTemporaries,
  markDereferencedConstants,
  trackNarrowing,
];

/** Satisfies TypeScript's checker, then replaces Java's values and operators by JavaScript's. */
export const REPRESENT: readonly Pass[] = [
  widenComparisons,
  fitTypes,
  nameCallers,
  acceptArrows,
  omitTypeArguments,
  bindMethodReferences,
  passRestArguments,
  dropIdleBoxes,
  simplifyAssertions,
  lowerConcatenation,
  lowerOperators,
  useNativeCalls,
  bindRuntimeCalls,
  lowerArrays,
  lowerTypeTests,
  mergeAssertions,
  lowerPauses,
];

/** For the test that null types are truthful. */
export const REPRESENT_AUDITED: readonly Pass[] = REPRESENT.flatMap((pass) =>
  pass === fitTypes ? [pass, auditNullTypes] : pass,
);
