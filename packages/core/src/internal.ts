// What the other @bloomkit packages build on. They pin core to their own version, so this is no public
// API, and it changes between releases. This entry is how a variant is defined, and how its class is
// made. Each file in internal/ offers one of the layers beneath.

export {
  type Ability,
  type Definition,
  headerFor,
  newState,
  type Outline,
} from "./filter/definition.js";
export { FixedFilter } from "./filter/fixed-filter.js";
export { definitionsOf } from "./filter/load-any.js";
export { type Membership, MembershipFilter } from "./filter/membership-filter.js";
export { FILTER_OPTIONS } from "./filter/options.js";
export { QueryFilter } from "./filter/query-filter.js";
export {
  classOf,
  type FilterClass,
  filterAround,
  isSealed,
  SealedFilter,
  type SealedState,
  stateOf,
} from "./filter/sealed.js";
export { type AnyDefinition, definitionOf, FilterState } from "./filter/state.js";
export { matchingTable, StoredFilter, tableIn } from "./filter/stored-filter.js";
