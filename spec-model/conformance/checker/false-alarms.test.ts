import assert from "node:assert/strict";
import { it } from "node:test";
import { numbered } from "../../analysis/deadlock/stimuli.js";
import { CALM } from "../../network/conditions.js";
import { resolveNetwork } from "../../network/config.js";
import { drive } from "../../network/drive.js";
import { L } from "../../rules/ports.js";
import { check, rulesOf } from "./log-checker.test.helper.js";

/** Judges part of the reference's log. A packet is its cycle, source and destination. */
function judged(network, sends, isLogged, stalls = []) {
  const packets = numbered(sends.map(([cycle, src, dst]) => ({ cycle, src, dst, flits: 1 })));
  const [conditions, log] = [{ ...CALM, stalls }, []];
  drive(resolveNetwork(network), packets, { conditions, onEvent: (event) => log.push(event) });
  const kinds = [...new Set(log.filter(isLogged).map(({ kind }) => kind))];
  const lastArrival = log.findLast(
    ({ kind, packet }) => kind === "deliver" && packet === sends.length - 1,
  ).cycle;
  return { ...check(network, packets, log.filter(isLogged), { conditions, kinds }), lastArrival };
}

const atEndpoints = ({ kind }) => kind === "inject" || kind === "deliver";
const onLinks = ({ kind, port }) => kind === "deliver" || (kind === "depart" && port !== L);
const stalled = (node) => [{ node, cycle: 0, cycles: 900 }];

for (const routing of ["dyxy", "footprint"]) {
  const network = { mesh: "3x3", routing, vcs: 2, depth: 2 };

  it(`takes no port under ${routing} for busy with a flit whose departure by L is left out`, () => {
    const sends = [[0, 0, 1], [100, 0, 4]]; // prettier-ignore
    assert.deepEqual(judged(network, sends, onLinks).violations, []);
    assert.deepEqual(judged(network, sends, onLinks, stalled(1)).violations, []);
  });

  // Four flits fill the sink's queue, four the link's VCs, and one heads each local VC.
  it(`does not blame ${routing} for a packet that is queued behind others of its source`, () => {
    const sends = [...Array(10).fill([0, 0, 1]), [200, 0, 4]];
    const { violations, lastArrival } = judged(network, sends, atEndpoints, stalled(1));
    assert.ok(lastArrival > 900);
    assert.deepEqual(violations, []);
  });

  // Four flits fill the sink's queue. The last three packets meet as in VC-20's example.
  it(`does not blame ${routing} for a port that was idle when a head chose it, once`, () => {
    const sends = [...Array(4).fill([0, 2, 2]), [100, 0, 2], [100, 0, 2], [104, 1, 5]];
    const once = { ...network, routeOnce: true };
    const { violations, lastArrival } = judged(once, sends, atEndpoints, stalled(2));
    assert.ok(lastArrival > 900);
    assert.deepEqual(violations, []);
  });
}

it("lets a log that leaves out the departures by L free one slot for each, and no more", () => {
  const rules = (rest) =>
    rulesOf(check({ router: "cbr", mesh: "2x1" }, [{}], `depart 1 0 0 0 E 0; ${rest}`));
  assert.deepEqual(rules("free 2 1 W W; deliver 4 1 0 0"), []);
  assert.deepEqual(rules("free 2 1 W W; free 3 1 W W; deliver 4 1 0 0"), ["NET-15"]);
  assert.deepEqual(rules("free 2 1 W W; depart 3 1 0 0 L 0; deliver 4 1 0 0"), ["NET-15"]);
});
