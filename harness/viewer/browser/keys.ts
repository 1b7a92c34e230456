import { PORT_NAMES } from "../../../spec-model/rules/ports.js";
import { element } from "./dom.js";
import { HEAT_MODES, type Session } from "./session.js";

/** What the keys need beyond the session. */
export interface Commands {
  togglePlay(): void;
  focusFollow(): void;
}

interface Binding {
  /** As `KeyboardEvent.key` names them. `act` is given the place of the one pressed. */
  readonly keys: readonly string[];
  readonly does: string;
  act(session: Session, which: number, commands: Commands): void;
}

const sign = (which: number): 1 | -1 => (which === 0 ? -1 : 1);

const BINDINGS: readonly Binding[] = [
  {
    keys: ["ArrowLeft", "ArrowRight"],
    does: "one cycle back, or on",
    act: (session, which) => session.goTo(session.cycle + sign(which)),
  },
  {
    keys: ["PageUp", "PageDown"],
    does: "ten cycles back, or on",
    act: (session, which) => session.goTo(session.cycle + 10 * sign(which)),
  },
  {
    keys: ["Home", "End"],
    does: "the first cycle, or the last",
    act: (session, which) => session.goTo(sign(which) * Infinity),
  },
  { keys: [" "], does: "play or pause", act: (_session, _which, view) => view.togglePlay() },
  {
    keys: PORT_NAMES.slice(0, 6).map((name) => name.toLowerCase()),
    does: "select the router to the East, West, North or South, Up or Down",
    act: (session, port) => session.move(port),
  },
  {
    keys: ["[", "]"],
    does: "the previous or next event of what is followed, or else of the router",
    act: (session, which) => session.toEvent(sign(which)),
  },
  { keys: ["f"], does: "follow a packet or a flow", act: (_s, _which, view) => view.focusFollow() },
  { keys: ["Escape"], does: "stop following", act: (session) => session.follow(undefined) },
  {
    keys: ["V", "v"],
    does: "the previous or next violation",
    act: (session, which) => session.toViolation(sign(which)),
  },
  {
    keys: ["g"],
    does: "the first difference from the golden trace",
    act: (session) => session.jumpTo(session.difference),
  },
  {
    keys: ["h"],
    does: "the next kind of heat map",
    act: (session) =>
      session.showHeat(HEAT_MODES[(HEAT_MODES.indexOf(session.heat) + 1) % HEAT_MODES.length]),
  },
  {
    keys: ["-", "+"],
    does: "zoom out, or in on the selected router",
    act: (session, which) => session.zoomBy(1.5 ** sign(which)),
  },
];

/** Acts on a key, unless it belongs to the browser or to the control that has the focus. */
export function pressKey(event: KeyboardEvent, session: Session, commands: Commands): void {
  const target = event.target as HTMLElement;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("select, input:not([type=range])")) return;
  if (event.key === " " && target.matches("button, summary")) return;
  const binding = BINDINGS.find(({ keys }) => keys.includes(event.key));
  if (!binding) return;
  event.preventDefault();
  binding.act(session, binding.keys.indexOf(event.key), commands);
}

const KEY_CAPS: Partial<Record<string, string>> = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  V: "Shift v",
};

export function keyHelp(): HTMLElement {
  const rows = BINDINGS.flatMap(({ keys, does }) => [
    element("dt", {}, ...keys.map((key) => element("kbd", {}, KEY_CAPS[key] ?? key))),
    element("dd", {}, does),
  ]);
  return element("details", {}, element("summary", {}, "Keys"), element("dl", {}, ...rows));
}
