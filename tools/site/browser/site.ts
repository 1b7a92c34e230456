import { element } from "../../../harness/viewer/browser/dom.js";
import { setUpSearch } from "./search-box.js";

/* Runs on every page, before it is drawn, so that the chosen theme does not flash. */

const THEME_KEY = "nocspec-theme";
const root = document.documentElement;

/** A browser may refuse storage to a page, as some do to one opened from a file. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

function switchTheme(): void {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const theme = (root.dataset.theme ?? (dark ? "dark" : "light")) === "dark" ? "light" : "dark";
  root.dataset.theme = theme;
  withStorage((storage) => storage.setItem(THEME_KEY, theme));
  dispatchEvent(new Event("themechange"));
}

function setUpMenu(): void {
  const button = document.getElementById("site-menu-button") as HTMLElement;
  const menu = document.getElementById("site-menu") as HTMLElement;
  const showCurrent = (): void => {
    const current = menu.querySelector<HTMLElement>("[aria-current=page]");
    if (current && current.offsetTop > menu.clientHeight * 0.8) {
      menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
    }
  };
  button.onclick = () => {
    button.ariaExpanded = String(menu.classList.toggle("open"));
    showCurrent();
  };
  showCurrent();
}

function addCopyButtons(): void {
  if (!isSecureContext) return;
  for (const code of document.querySelectorAll<HTMLElement>("pre > code.sh, pre > code.js")) {
    const button = element("button", { class: "copy" }, "Copy");
    button.onclick = async () => {
      await navigator.clipboard.writeText((code.textContent ?? "").trimEnd());
      button.textContent = "Copied";
    };
    button.onblur = () => (button.textContent = "Copy");
    code.after(button);
  }
}

withStorage((storage) => {
  const theme = storage.getItem(THEME_KEY);
  if (theme) root.dataset.theme = theme;
});

document.addEventListener("DOMContentLoaded", () => {
  document.getElementById("site-theme-button")?.addEventListener("click", switchTheme);
  setUpMenu();
  setUpSearch(root.dataset.root ?? "");
  addCopyButtons();
});
