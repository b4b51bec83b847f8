export { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";
export { ZoneOffsetTransitionRuleTimeDefinition, ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule.ts";
export { ZoneRules } from "./ZoneRules.ts";
export { ZoneRulesException } from "./ZoneRulesException.ts";
