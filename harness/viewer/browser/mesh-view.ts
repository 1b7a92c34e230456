import { paletteOf } from "./colours.js";
import { element, fill } from "./dom.js";
import { Layout } from "./layout.js";
import { Painter } from "./painter.js";
import type { Session } from "./session.js";

/** In pixels: the least height for a mesh, and the legend's under it. */
const LEAST_HEIGHT = 480;
const LEGEND_HEIGHT = 100;

/** What stands above the mesh is kept in view with it, up to so many pixels. */
const MOST_ABOVE = 400;

/** The picture of the mesh with its legend. A click selects a router. */
export class MeshView {
  readonly root: HTMLElement;
  private readonly canvas = element("canvas", { role: "img" });
  private readonly legend = element("p", { class: "legend" });
  private readonly probe = element("span", { hidden: true });
  private layout: Layout | undefined;

  constructor(private readonly session: Session) {
    this.root = element("div", { class: "mesh" }, this.canvas, this.legend, this.probe);
    this.canvas.addEventListener("click", ({ offsetX: x, offsetY: y }) => {
      session.goTo(session.cycle, this.layout?.nodesIn({ x, y })[0]);
    });
  }

  draw(): void {
    const { canvas, session } = this;
    const { mesh } = session.index;
    const width = this.root.clientWidth;
    const pen = canvas.getContext("2d");
    if (!pen || width === 0) return;
    const above = Math.min(MOST_ABOVE, canvas.getBoundingClientRect().top + scrollY);
    const tallest = Math.max(LEAST_HEIGHT, innerHeight - above - LEGEND_HEIGHT);
    const layout = (this.layout = new Layout(mesh, width, tallest, session.zoom, session.node));
    canvas.width = width * devicePixelRatio;
    canvas.height = layout.height * devicePixelRatio;
    canvas.ariaLabel = `Mesh ${mesh} after cycle ${session.cycle}, router ${session.node} selected`;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const loads = session.linkLoads();
    const peak = [...(loads?.values() ?? [])].reduce((most, load) => Math.max(most, load), 0);
    new Painter(pen, layout, paletteOf(this.probe), session).paint(loads, peak);
    const scale = element("span", { class: "scale" });
    const heat = element("b", {}, "Link load: 0", scale, `${peak.toPrecision(2)} flits a cycle. `);
    fill(this.legend, loads && heat, this.explain(layout));
  }

  private explain({ side }: Layout): string {
    const { index, following } = this.session;
    if (!index.showsLinks) {
      return "This log has no stores or departures, so each packet under way is a line from its source to a dot at its destination.";
    }
    const corners = index.mesh.is3d ? ", top right for Up, bottom left for Down" : "";
    const colours = following
      ? `Only the ${following.by} that you follow is in colour.`
      : "A colour is a flow.";
    const arrows = `${colours} An arrow is a flit on its way: bottom right for the sink${corners}.`;
    if (!index.logs("store")) return `This log has no stores, so buffers are not shown. ${arrows}`;
    return Painter.showsSlots(side)
      ? `A row is a buffer, front at the left; a dash is a slot not yet free; +n packets wait at the source. ${arrows}`
      : `A stronger square holds more flits; zoom in to see its buffers. ${arrows}`;
  }
}
