import { unpackTrace, type PackedTrace } from "../trace.js";
import { Viewer } from "./viewer.js";

/* The script of a page that holds traces. One in a closed <details> costs nothing until opened. */

for (const host of document.querySelectorAll<HTMLElement>(".nocspec-trace")) {
  const details = host.closest("details");
  const mount = (): void => {
    if (host.shadowRoot || details?.open === false) return;
    const packed = JSON.parse(host.querySelector("script")?.text ?? "") as PackedTrace;
    const viewer = new Viewer(host, unpackTrace(packed));
    if (details || host.parentElement === document.body) viewer.focus();
  };
  details?.addEventListener("toggle", mount);
  mount();
}
