import { describeEvent } from "../../../spec-model/conformance/checker/words.js";
import type { LogRecord } from "../../../spec-model/conformance/records.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import type { Span } from "../../../spec-model/network/conditions.js";
import { isFlexible } from "../../../spec-model/network/config.js";
import type { StoreEvent } from "../../../spec-model/network/events.js";
import { measureFlow } from "../../../spec-model/rules/ood.js";
import { counted, grouped } from "../../io/output/print.js";
import { queueKey } from "../replay.js";
import { nodeOf } from "../trace-index.js";
import { flowColour } from "./colours.js";
import { element, type Child } from "./dom.js";
import type { Session } from "./session.js";

/** The rows of a list, or the flits of a buffer, past which the rest are only counted. */
const MOST_ROWS = 60;

/** The violation or difference that was jumped to. */
export function markPanel(session: Session): Child {
  const { mark, difference } = session;
  if (!mark) return false;
  const { rule, message, expected, actual } = mark;
  const pair = (name: string, text?: string): Child[] =>
    text === undefined ? [] : [element("dt", {}, name), element("dd", {}, text)];
  return section(
    mark === difference ? "mark difference" : "mark",
    [mark === difference ? "First difference from the golden trace" : `${rule} is broken`],
    element("p", {}, message),
    mark === difference && note("A difference is a fault only at the exact level."),
    !session.shows(mark) && note(`That is in cycle ${mark.cycle}, outside this trace.`),
    element("dl", {}, ...pair("Expected", expected), ...pair("Actual", actual)),
  );
}

/** The selected router's buffers, and what happened at it in this cycle. */
export function routerPanel(session: Session): Child {
  const { index, node, cycle } = session;
  const { mesh } = index;
  const state = session.replay.after(cycle);
  const place = [mesh.xOf[node], mesh.yOf[node], ...(mesh.is3d ? [mesh.zOf[node]] : [])];
  const rows = session.lanes.map(({ port, vc, name }) => {
    const queue = state.queues.get(queueKey(node, port, vc)) ?? [];
    const leaving = state.leaving.get(queueKey(node, port, vc)) ?? 0;
    const chips = capped(queue, (flit) => chip(session, flit));
    const held = leaving > 0 && element("span", { class: "chip leaving" }, "leaving");
    const used = `${queue.length + leaving}/${index.trace.parameters.depth}`;
    return row(element("th", {}, name), cell("flits", held, ...chips), cell("number", used));
  });
  const waiting = state.waiting.get(node);
  const events = index.between(cycle, cycle).filter((record) => nodeOf(record) === node);
  const list = capped(events, (record) => element("li", {}, ...sentence(session, record)));
  return section(
    "router",
    [`Router ${node} `, element("small", {}, `at (${place.join(", ")}), after cycle ${cycle}`)],
    index.logs("store") && element("table", { "aria-label": "Buffers, front first" }, ...rows),
    during("Reset is asserted", index.hindrances.resetAt(cycle)),
    during("The sink stalls", index.hindrances.stallAt(node, cycle)),
    during("The source pauses", index.hindrances.pauseAt(node, cycle)),
    waiting !== undefined && note(`${counted(waiting, "packet")} waiting at the source.`),
    list.length > 0 ? element("ul", {}, ...list) : note("No event here in this cycle."),
  );
}

function during(what: string, span: Span | undefined): Child {
  if (!span) return false;
  const { cycle, cycles } = span;
  return note(
    `${what} in ${cycles > 1 ? `cycles ${cycle} to ${cycle + cycles - 1}` : `cycle ${cycle}`}.`,
  );
}

/** The journey of the followed packet, or the arrivals of the followed flow. */
export function followPanel(session: Session): Child {
  const { following, index } = session;
  if (!following) return false;
  const { by, id, records } = following;
  const stop = link("Stop following", () => session.follow(undefined));
  const title = by === "packet" ? `Packet ${id} ` : `Flow ${index.flowName(id)} `;
  if (records.length === 0) return section("follow", [title, stop], note("Not in this trace."));
  return section("follow", [title, stop], ...(by === "packet" ? journey : arrivals)(session, id));
}

function journey(session: Session, id: number): Child[] {
  const packet = session.index.packets.get(id);
  const last = (packet?.flits ?? 1) - 1;
  const steps = (session.following?.records ?? []).filter(
    (step) =>
      step.kind !== "bid" &&
      (!("flit" in step) || step.flit === (step.kind === "deliver" ? last : 0)),
  );
  // A head may be refused for many cycles on end; the first says enough.
  const news = steps.filter(
    (step, turn) => step.kind !== "block" || steps[turn - 1]?.kind !== "block",
  );
  return [
    packet &&
      note(
        `${counted(packet.flits, "flit")} from ${packet.src} to ${packet.dst}; seq ${packet.seq} of `,
        link(`flow ${session.index.flowName(packet.flow)}`, () =>
          session.follow({ by: "flow", id: packet.flow }),
        ),
      ),
    timetable(session, news, (step) => [
      `router ${nodeOf(step)}: ${inWords(session, step)
        .replace(/^packet \d+ /, "")
        .replace(/(^| )is /, "$1")}`,
    ]),
  ];
}

function arrivals(session: Session): Child[] {
  const { packets } = session.index;
  const records = session.following?.records ?? [];
  const sent = records.filter((record) => record.kind === "packet");
  const tails = records
    .filter((record) => record.kind === "deliver")
    .filter(({ packet, flit }) => flit + 1 === packets.get(packet)?.flits);
  const seqs = tails.map(({ packet }) => packets.get(packet)?.seq ?? 0);
  const { ood, steps } = measureFlow(seqs);
  const route = `from ${sent[0].src} to ${sent[0].dst}`;
  return [
    note(`${counted(sent.length, "packet")} ${route}; ${tails.length} arrived, with OOD ${ood}.`),
    timetable(session, tails, ({ packet }, turn) => [
      packetLink(session, packet),
      ` arrives: seq ${seqs[turn]}`,
      steps[turn].occupancy > 0 && element("b", {}, `, ${steps[turn].occupancy} out of order`),
    ]),
  ];
}

/** Records by cycle; of a long list, those around the current cycle. */
function timetable<Row extends LogRecord>(
  session: Session,
  records: readonly Row[],
  describe: (record: Row, turn: number) => Child[],
): Child {
  const past = records.findLastIndex(({ cycle }) => cycle <= session.cycle);
  const first = Math.max(0, Math.min(past - MOST_ROWS / 2, records.length - MOST_ROWS));
  const rows = records.slice(first, first + MOST_ROWS).map((record, turn) => {
    const go = link(String(record.cycle), () => session.goTo(record.cycle, nodeOf(record)));
    const made = row(cell("number", go), cell("", ...describe(record, first + turn)));
    if (first + turn === past) made.ariaCurrent = "step";
    return made;
  });
  return element("div", { class: "scroll" }, element("table", { "aria-label": "Cycles" }, ...rows));
}

export function violationsPanel(session: Session): Child {
  const { violations, mark } = session;
  if (violations.length === 0) return false;
  const total = session.index.trace.violationCount ?? 0;
  const rows = violations.map((violation: Violation) => {
    const go = link(violation.rule, () => session.jumpTo(violation));
    const made = row(
      cell("number", violation.cycle ?? "end"),
      cell("", go, ` ${violation.message}`),
    );
    if (violation === mark) made.ariaCurrent = "step";
    return made;
  });
  const shown = `the first ${violations.length} of ${grouped(total)}`;
  return section(
    "violations",
    ["Violations ", total > violations.length && element("small", {}, shown)],
    element("div", { class: "scroll" }, element("table", {}, ...rows)),
  );
}

/** An event in the checker's words. The number of a packet's only flit says nothing. */
function inWords({ index }: Session, record: LogRecord): string {
  if (record.kind === "packet") return `packet ${record.packet} is created for node ${record.dst}`;
  const text = describeEvent(record, isFlexible(index.trace.parameters));
  const single = "flit" in record && index.packets.get(record.packet)?.flits === 1;
  return single ? text.replace(" flit 0", "") : text;
}

function sentence(session: Session, record: LogRecord): Child[] {
  const text = inWords(session, record);
  if (record.kind === "free") return [text];
  return [packetLink(session, record.packet), text.replace(/^packet \d+/, "")];
}

function chip(session: Session, { packet: id, flit }: StoreEvent): Child {
  const packet = session.index.packets.get(id);
  const flow = packet && `, seq ${packet.seq} of flow ${session.index.flowName(packet.flow)}`;
  const attributes = {
    class: session.highlights(id) ? "chip" : "chip dim",
    title: `Follow packet ${id}${flow ?? ""}`,
    onclick: () => session.follow({ by: "packet", id }),
  };
  const made = element("button", attributes, (packet?.flits ?? 1) > 1 ? `${id}.${flit}` : id);
  made.style.setProperty("--flow", flowColour(packet?.flow));
  return made;
}

function packetLink(session: Session, id: number): Child {
  return link(`packet ${id}`, () => session.follow({ by: "packet", id }));
}

function capped<Item>(items: readonly Item[], show: (item: Item) => Child): Child[] {
  const rest = items.length - MOST_ROWS;
  return [...items.slice(0, MOST_ROWS).map(show), ...(rest > 0 ? [`and ${rest} more`] : [])];
}

function section(name: string, title: Child[], ...body: Child[]): HTMLElement {
  return element("section", { class: name }, element("h3", {}, ...title), ...body);
}

function link(text: string, onclick: () => void): HTMLElement {
  return element("button", { class: "link", onclick }, text);
}

function note(...text: Child[]): HTMLElement {
  return element("p", { class: "note" }, ...text);
}

function row(...cells: Child[]): HTMLElement {
  return element("tr", {}, ...cells);
}

function cell(name: string, ...content: Child[]): HTMLElement {
  return element("td", { class: name }, ...content);
}
