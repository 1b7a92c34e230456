/**
 * What the commands do, as typed functions, with all of `nocspec/model`.
 * @module nocspec
 */
export * from "../spec-model/index.js";

export { memorySource, type Input, type Source } from "./io/input/source.js";

export type { Allowed } from "../spec-model/conformance/fitting/sizes.js";
export type { Claims, KnownFailure, Part } from "./validation/suite/claims.js";
export {
  initImplementation,
  type InitOptions,
  type InitResult,
} from "./validation/templates/init.js";
export type { Answer, Model } from "./validation/adapters/model-adapter.js";
export type { Implementation } from "./validation/runner/open-adapter.js";
export type { ValidateOptions, ValidateProgress } from "./validation/runner/options.js";
export type {
  Declared,
  Hint,
  LeftOut,
  LevelResult,
  Outcome,
  Report,
  RuleResult,
  Scope,
  VectorResult,
  Verdict,
} from "./validation/runner/result.js";
export { validate } from "./validation/validate.js";
export { hunt } from "./validation/hunt/hunt.js";
export type { HuntOptions } from "./validation/hunt/options.js";
export type { HuntFailure, HuntProgress, HuntReport } from "./validation/hunt/result.js";
export { huntLines } from "./validation/report/hunt-summary.js";
export { writeHunt } from "./validation/report/write-hunt.js";
export { FailingTraces } from "./validation/report/failing-traces.js";
export { summaryLines } from "./validation/report/summary.js";
export {
  writeReports,
  type ReportFiles,
  type WriteReportsOptions,
} from "./validation/report/write-reports.js";

export { readResponse } from "./formats/protocol/read-response.js";
export { readStimulus } from "./formats/protocol/read-stimulus.js";
export { exportVectors, type ExportOptions } from "./formats/vectors/export.js";
export { filterVectors, type VectorFilter } from "./formats/vectors/filter.js";
export type { VectorEntry } from "./formats/vectors/formats.js";
export { generateVectors } from "./formats/vectors/generate.js";
export { loadVectors, openCorpus, type Corpus } from "./formats/vectors/store.js";

export { checkLog, type CheckLogOptions, type LogVerdict } from "./formats/logs/check-log.js";
export {
  measureArrivals,
  type ArrivalsOptions,
  type ArrivalsSummary,
} from "./formats/logs/measure-arrivals.js";
export { readPacketTable, type PacketTable } from "./formats/logs/packet-table.js";
export type { LogOptions } from "./formats/logs/read-log.js";
export { viewerPage } from "./viewer/page.js";
export { readTrace, type ReadTraceOptions } from "./viewer/read-trace.js";
export type { Trace } from "./viewer/trace.js";

export { readRestrictions } from "./studies/deadlock/restrictions-file.js";
export { readPlacement } from "./formats/graphs/mapping-file.js";
export { toMiniZinc } from "./studies/mapping/minizinc.js";
export { readTaskGraph } from "./formats/graphs/task-graph-file.js";

export type { Judged, LedgerRow } from "./studies/reproduce/judge.js";
export type { Ledger, LedgerExperiment } from "./studies/reproduce/ledger.js";
export {
  reproduce,
  type ReproduceOptions,
  type ReproduceResult,
} from "./studies/reproduce/reproduce.js";
export type { Claim, Verdict as ClaimVerdict } from "./studies/reproduce/experiments/verdict.js";
export type { EngineOptions, PointCounts } from "./studies/sweep/engine.js";
export type { Estimate } from "./studies/estimates/estimate.js";
export type { NamedGraph, SweepPlan } from "./studies/sweep/plan.js";
export type { Measures, Setup } from "./studies/sweep/point.js";
export type {
  Summarised,
  SweepCurve,
  SweepLoad,
  SweepReport,
  SweepRun,
} from "./studies/sweep/report.js";
export type { Saturation } from "./studies/sweep/saturation.js";
export type { Shard } from "./studies/sweep/shard.js";
export {
  mergeShards,
  sweep,
  sweepShard,
  type OutputOptions,
  type SweepResult,
} from "./studies/sweep/sweep.js";

export { allRules, findRule } from "./formats/rules/rules.js";
export type { RuleSummary } from "./formats/rules/specification.js";
