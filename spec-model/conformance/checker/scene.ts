import type { NetworkConfig } from "../../network/config.js";
import type { EventKind } from "../../network/events.js";
import type { Mesh } from "../../rules/mesh.js";
import type { Findings } from "./findings.js";
import type { Journeys } from "./journeys.js";

/** What every part of the checker shares. */
export interface Scene {
  readonly config: NetworkConfig;
  readonly mesh: Mesh;
  /** The kinds of event that the log has. */
  readonly logs: Readonly<Record<EventKind, boolean>>;
  readonly journeys: Journeys;
  readonly findings: Findings;
}
