/**
 * What the commands do, as typed functions, with all of `nocspec/model`.
 * @module nocspec
 */
export * from "../spec-model/index.js";

export { memorySource, type Input, type Source } from "./input/source.js";

export type { Allowed, Claims, KnownFailure, Part } from "./runner/claims.js";
export { initImplementation, type InitResult } from "./runner/init.js";
export type { Answer, Model } from "./runner/model-adapter.js";
export type { Implementation } from "./runner/open-adapter.js";
export type { ValidateOptions, ValidateProgress } from "./runner/options.js";
export type {
  LevelResult,
  Outcome,
  Report,
  RuleResult,
  VectorResult,
  Verdict,
} from "./runner/result.js";
export { validate } from "./runner/validate.js";
export { FailingTraces } from "./report/failing-traces.js";
export { summaryLines } from "./report/summary.js";
export {
  writeReports,
  type ReportFiles,
  type WriteReportsOptions,
} from "./report/write-reports.js";

export { readResponse } from "./protocol/read-response.js";
export { readStimulus } from "./protocol/read-stimulus.js";
export { exportVectors, type ExportOptions } from "./vectors/export.js";
export { filterVectors, type VectorFilter } from "./vectors/filter.js";
export type { VectorEntry } from "./vectors/formats.js";
export { generateVectors } from "./vectors/generate.js";
export { loadVectors, openCorpus, type Corpus } from "./vectors/store.js";

export { checkLog, type CheckLogOptions, type LogVerdict } from "./logs/check-log.js";
export {
  measureArrivals,
  type ArrivalsOptions,
  type ArrivalsSummary,
} from "./logs/measure-arrivals.js";
export { readPacketTable, type PacketTable } from "./logs/packet-table.js";
export type { LogOptions } from "./logs/read-log.js";
export { viewerPage } from "./viewer/page.js";
export { readTrace, type ReadTraceOptions } from "./viewer/read-trace.js";
export type { Trace } from "./viewer/trace.js";

export { readRestrictions } from "./deadlock/restrictions-file.js";
export { readPlacement } from "./mapping/mapping-file.js";
export { toMiniZinc } from "./mapping/minizinc.js";
export { readTaskGraph } from "./mapping/task-graph-file.js";

export type { Judged, Ledger, LedgerExperiment, LedgerRow } from "./reproduce/ledger.js";
export { reproduce, type ReproduceOptions, type ReproduceResult } from "./reproduce/reproduce.js";
export type { Claim, Verdict as ClaimVerdict } from "./reproduce/verdict.js";
export type { EngineOptions, PointCounts } from "./sweep/engine.js";
export type { Estimate } from "./sweep/estimate.js";
export type { NamedGraph, SweepPlan } from "./sweep/plan.js";
export type { Measures, Setup } from "./sweep/point.js";
export type { Summarised, SweepCurve, SweepLoad, SweepReport, SweepRun } from "./sweep/report.js";
export type { Saturation } from "./sweep/saturation.js";
export type { Shard } from "./sweep/shard.js";
export {
  mergeShards,
  sweep,
  sweepShard,
  type OutputOptions,
  type SweepResult,
} from "./sweep/sweep.js";

export { allRules, findRule } from "./spec/rules.js";
export type { RuleSummary } from "./spec/specification.js";
