/**
 * The reference model, its checker and its provers. None of it does I/O, so it runs in a browser.
 * @module nocspec/model
 */
export { InputError, type Place } from "./input-error.js";
export { LIMITS } from "./limits.js";

export { PORT_NAMES, type PortName } from "./rules/ports.js";
export { Mesh } from "./rules/mesh.js";
export { measureFlow, OodMeter, type FlowOod, type OodStep } from "./rules/ood.js";
export type { PolicyName } from "./rules/policies.js";
export { TABLE_1, TABLE_2, type Restrictions } from "./rules/restrictions.js";
export type { RoutingName } from "./rules/routing.js";

export {
  resolveNetwork,
  ROUTERS,
  type FlexibleConfig,
  type NetworkConfig,
  type NetworkOptions,
  type OrderAwareness,
  type RouterName,
  type VcConfig,
} from "./network/config.js";
export * from "./network/events.js";
export type { BufferName, Observer, Wait } from "./network/network.js";
export type { VcTuning } from "./network/tuning.js";
export { payload, type Packet } from "./network/packet.js";

export { DVOPD } from "./traffic/dvopd.js";
export type { HopOrder, HopTotals } from "./traffic/mapping/cost.js";
export { mapTasks, type MapOptions, type Mapping } from "./traffic/mapping/map-tasks.js";
export type { TaskEdge, TaskGraph } from "./traffic/task-graph.js";
export { TRAFFIC_NAMES, type TrafficOptions } from "./traffic/traffic-config.js";

export { checkDeliveries, type Delivery } from "./conformance/checker/deliveries.js";
export { LogChecker, type CheckOptions } from "./conformance/checker/log-checker.js";
export { flawInOrder } from "./analysis/deadlock/check-order.js";
export { resolveDesign, type Design, type DesignOptions } from "./analysis/deadlock/design.js";
export type { Link } from "./analysis/deadlock/links.js";
export {
  analyzeDeadlock,
  type Deadlocked,
  type DeadlockOptions,
  type DeadlockVerdict,
  type Proved,
  type Undecided,
} from "./analysis/deadlock/prove.js";
export type { Distribution } from "./analysis/histogram.js";
export type { OodSummary } from "./analysis/network-ood.js";
export { simulate, type SimulateOptions } from "./analysis/simulate.js";
export type { RunOptions, SimulationResult } from "./analysis/simulation.js";
export type { LinkLoad, PacketStatistics, WindowStatistics } from "./analysis/statistics.js";
export type { Deadlock } from "./analysis/stuck.js";

export { answer } from "./conformance/judging/answer.js";
export { vectorsFor } from "./conformance/corpus/index.js";
export { judge } from "./conformance/judging/judge.js";
export {
  RECORD_LAYOUTS,
  SUBJECTS,
  type EndStatus,
  type LogRecord,
  type RecordKind,
  type RecordOf,
  type Response,
  type ResponseRecord,
  type Stimulus,
  type StimulusRecord,
  type Subject,
} from "./conformance/records.js";
export * from "./conformance/verdict.js";
export type { Bin, Coverage } from "./conformance/bins/bins.js";
export type { DeclarationKey, Declarations } from "./conformance/declarations.js";
export type { Conditions, FullPacket, Span, Stall } from "./network/conditions.js";
export type { RoutesName } from "./rules/legal-ports.js";
