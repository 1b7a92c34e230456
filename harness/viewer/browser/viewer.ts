import { isFlexible } from "../../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { counted } from "../../io/output/print.js";
import { networkInWords } from "../../formats/protocol/wording.js";
import type { Trace } from "../trace.js";
import { button, Controls } from "./controls.js";
import { element, fill } from "./dom.js";
import { keyHelp, pressKey } from "./keys.js";
import { MeshView } from "./mesh-view.js";
import { followPanel, markPanel, routerPanel, violationsPanel } from "./panels.js";
import { Session } from "./session.js";
import styles from "./viewer.css";

/** The trace viewer. It lives in the shadow root of `host`, so that it fits into any page. */
export class Viewer {
  readonly session: Session;
  readonly controls: Controls;
  private readonly root = element("div", { class: "viewer", tabindex: 0, role: "group" });
  private readonly panels = element("div", { class: "panels" });
  private readonly below = element("div");
  private readonly shadow: ShadowRoot;
  private readonly mesh: MeshView;
  private readonly resizing = new ResizeObserver(() =>
    requestAnimationFrame(() => this.mesh.draw()),
  );
  private readonly alive = new AbortController();

  constructor(host: HTMLElement, trace: Trace) {
    const session = (this.session = new Session(trace, () => this.draw()));
    this.controls = new Controls(session, () => this.focus());
    this.mesh = new MeshView(session);
    this.root.ariaLabel = "Trace viewer";
    const stage = element("div", { class: "stage" }, this.mesh.root, this.panels, this.below);
    fill(this.root, this.heading(), this.controls.root, stage, keyHelp());
    this.shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.shadow.replaceChildren(element("style", {}, styles), this.root);

    this.root.onkeydown = (event) => pressKey(event, session, this.controls);
    // A panel is rebuilt in each cycle, which would lose a click that spans two.
    this.panels.onpointerdown = this.below.onpointerdown = () => this.controls.pause();
    this.resizing.observe(host);
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const { signal } = this.alive;
    dark.addEventListener("change", () => this.mesh.draw(), { signal });
    window.addEventListener("themechange", () => this.mesh.draw(), { signal });

    const first = [...session.violations, session.difference].find(
      (mark) => mark && session.shows(mark),
    );
    if (first) session.jumpTo(first);
    else this.draw();
  }

  focus(): void {
    this.root.focus({ preventScroll: true });
  }

  /** Call before another viewer takes the host. */
  close(): void {
    this.controls.pause();
    this.resizing.disconnect();
    this.alive.abort();
  }

  private heading(): HTMLElement {
    const { session } = this;
    const { trace, records, packets } = session.index;
    const { parameters } = trace;
    const missing = EVENT_KINDS.filter(
      (kind) => !session.index.logs(kind) && (kind !== "block" || isFlexible(parameters)),
    );
    const facts = [
      networkInWords(parameters),
      counted(packets.size, "packet"),
      counted(records.length - packets.size, "event"),
      ...(missing.length > 0 ? [`not logged: ${missing.join(", ")}`] : []),
    ];
    const jump = (name: string, text: string, title: string, go: () => void): HTMLElement => {
      const made = button(text, title, () => {
        this.controls.pause();
        go();
      });
      made.className = name;
      return made;
    };
    const violations = Math.max(session.violations.length, trace.violationCount ?? 0);
    return element(
      "header",
      {},
      element("div", {}, element("h2", {}, trace.title), element("p", {}, facts.join(" · "))),
      session.violations.length > 0 &&
        jump("violation", counted(violations, "violation"), "Next violation (v)", () =>
          session.toViolation(1),
        ),
      session.difference &&
        jump("difference", "First difference", "From the golden trace (g)", () =>
          session.jumpTo(session.difference),
        ),
    );
  }

  private draw(): void {
    const { session, shadow } = this;
    const focused = shadow.activeElement;
    this.controls.update();
    fill(this.panels, markPanel(session), followPanel(session), routerPanel(session));
    fill(this.below, violationsPanel(session));
    this.mesh.draw();
    for (const list of shadow.querySelectorAll(".scroll")) {
      const current = list.querySelector<HTMLElement>("[aria-current]");
      if (current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
    }
    if (focused && !focused.isConnected) this.focus();
  }
}
