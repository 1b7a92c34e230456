import { counted } from "../../io/output/print.js";
import { choice, element } from "./dom.js";
import type { Commands } from "./keys.js";
import { RECENT_CYCLES, type HeatMode, type Session } from "./session.js";

/** Cycles a second. */
const SPEEDS = [1, 4, 15, 60];

/** The buttons, fields and timeline above the mesh. */
export class Controls implements Commands {
  readonly root: HTMLElement;
  private readonly playButton = button("Play", "Play or pause (Space)", () => this.togglePlay());
  private readonly speed = choice(
    SPEEDS.map((speed) => [String(speed), `${counted(speed, "cycle")}/s`]),
    { "aria-label": "Speed" },
  );
  private readonly cycle = element("input", { type: "number", "aria-label": "Cycle" });
  private readonly slider = element("input", { type: "range", "aria-label": "Timeline" });
  private readonly followBy = choice(
    [
      ["packet", "packet"],
      ["flow", "flow"],
    ],
    { "aria-label": "What to follow" },
  );
  private readonly followed = element("input", { "aria-label": "Packet or flow to follow" });
  private readonly heat = choice([
    ["off", "off"],
    ["recent", `last ${RECENT_CYCLES} cycles`],
    ["whole", "whole trace"],
  ]);
  private timer: number | undefined;

  /** @param done Gives the focus back to the viewer, so that its keys work again. */
  constructor(
    private readonly session: Session,
    done: () => void,
  ) {
    const { firstCycle, lastCycle, showsLinks } = session.index;
    this.speed.value = String(SPEEDS[1]);
    this.playButton.className = "play";
    this.heat.disabled = !showsLinks;
    for (const input of [this.cycle, this.slider]) {
      [input.min, input.max] = [String(firstCycle), String(lastCycle)];
    }
    this.slider.oninput = () => session.goTo(this.slider.valueAsNumber);
    this.cycle.onfocus = this.followed.onfocus = () => this.pause();
    this.cycle.onchange = () => session.goTo(this.cycle.valueAsNumber);
    this.followed.onchange = this.followBy.onchange = () => this.follow();
    this.cycle.onkeyup = this.followed.onkeyup = ({ key }) => {
      if (key === "Enter" || key === "Escape") done();
    };
    this.heat.onchange = () => session.showHeat(this.heat.value as HeatMode);
    this.root = element("div", { class: "controls" }, this.bar(), this.timeline());
  }

  private bar(): HTMLElement {
    const { session } = this;
    const group = (...parts: (Node | string)[]): HTMLElement => element("span", {}, ...parts);
    return element(
      "div",
      { class: "bar" },
      group(
        button("‹", "Previous cycle (←)", () => session.goTo(session.cycle - 1)),
        this.playButton,
        button("›", "Next cycle (→)", () => session.goTo(session.cycle + 1)),
        this.speed,
      ),
      element("label", {}, "Cycle", this.cycle, `of ${session.index.lastCycle}`),
      group("Follow", this.followBy, this.followed),
      element("label", {}, "Link load", this.heat),
      group(
        button("−", "Zoom out (-)", () => session.zoomBy(1 / 1.5)),
        button("+", "Zoom in (+)", () => session.zoomBy(1.5)),
      ),
    );
  }

  /** The slider, under a band for each reset, and a tick for each violation and the difference. */
  private timeline(): HTMLElement {
    const { session } = this;
    const { firstCycle, lastCycle, hindrances, trace } = session.index;
    const place = (cycle: number): number =>
      (100 * (session.index.within(cycle) - firstCycle)) / Math.max(1, lastCycle - firstCycle);
    const bands = hindrances.resets
      .filter(({ cycle, cycles }) => cycle <= lastCycle && cycle + cycles > firstCycle)
      .map(({ cycle, cycles }) => {
        const band = element("i", { class: "reset", title: `Reset in cycle ${cycle}` });
        band.style.left = `${place(cycle)}%`;
        band.style.width = `${place(cycle + cycles - 1) - place(cycle)}%`;
        return band;
      });
    const ticks = trace.violations.map((mark) => {
      const tick = element("i", { class: mark === session.difference && "difference" });
      tick.style.left = `${place(session.cycleOf(mark))}%`;
      return tick;
    });
    const marks = element("div", {}, ...bands, ...ticks);
    return element("div", { class: "timeline" }, marks, this.slider);
  }

  private follow(): void {
    const by = this.followBy.value === "flow" ? "flow" : "packet";
    const text = this.followed.value.trim();
    const names = by === "flow" ? this.session.index.trace.flowNames : undefined;
    const id = names ? names.indexOf(text) : /^\d+$/.test(text) ? Number(text) : -1;
    this.followed.setCustomValidity(id < 0 && text !== "" ? `There is no ${by} ${text}.` : "");
    if (this.followed.reportValidity()) this.session.follow(id < 0 ? undefined : { by, id });
  }

  /** Shows the session's values. */
  update(): void {
    const { cycle, heat, following, index } = this.session;
    this.cycle.value = this.slider.value = String(cycle);
    this.heat.value = heat;
    this.followBy.value = following?.by ?? this.followBy.value;
    const name = following?.by === "flow" ? index.flowName(following.id) : following?.id;
    this.followed.value = String(name ?? "");
    this.followed.setCustomValidity("");
  }

  focusFollow(): void {
    this.followed.focus();
    this.followed.select();
  }

  togglePlay(): void {
    const { session } = this;
    if (this.timer !== undefined) return this.pause();
    if (session.cycle === session.index.lastCycle) session.goTo(-Infinity);
    this.playButton.textContent = "Pause";
    const tick = (): void => {
      if (session.cycle === session.index.lastCycle) return this.pause();
      this.timer = window.setTimeout(tick, 1000 / Number(this.speed.value));
      session.play();
    };
    tick();
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.playButton.textContent = "Play";
  }
}

export function button(text: string, title: string, onclick: () => void): HTMLButtonElement {
  return element("button", { title, "aria-label": text.length === 1 && title, onclick }, text);
}
