export const STYLE = `
:root {
  color-scheme: light dark;
  --text: #1c2128; --faint: #59636e; --line: #d5dae0; --panel: #f5f7f9;
  --good: #116329; --bad: #b3202a; --warn: #7d4e00; --mark: #ffe9e6; --link: #0b57c2;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e3e8ee; --faint: #9aa5b1; --line: #3a424c; --panel: #1d2229;
    --good: #5fd278; --bad: #ff8a85; --warn: #e5b648; --mark: #4a2020; --link: #79b4ff;
  }
}
body { max-width: 76rem; margin: 2rem auto; padding: 0 1rem; color: var(--text); font: 15px/1.5 system-ui, sans-serif }
h1 { margin: 0; font-size: 1.6rem }
h1, h3, p, dd, summary { overflow-wrap: anywhere }
h2 { margin: 2.2rem 0 0.6rem; font-size: 1.25rem }
h3 { margin: 1.6rem 0 0.4rem; font-size: 1.05rem }
a { color: var(--link) }
pre, code { font-family: ui-monospace, monospace; font-size: 0.87em }
pre { margin: 0; white-space: pre-wrap }
.verdict { padding: 0.7rem 1rem; border-left: 5px solid; background: var(--panel); font-size: 1.1rem; font-weight: 600 }
.pass, .conforms { color: var(--good) }
.fail, .error, .time-out, .unexpected-pass, .does-not-conform, .inconclusive { color: var(--bad) }
.partial, .known-failure, .known-failures, .not-shown { color: var(--warn) }
.faint, .not-applicable, dt, th { color: var(--faint) }
.status { font-weight: 600; white-space: nowrap }
.table { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 0.2rem 1.2rem 0.2rem 0.3rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
th { font-weight: 500 }
td:first-child { white-space: nowrap }
tr:has(mark) { background: var(--mark) }
mark { background: none; color: inherit; font-weight: 600 }
summary { cursor: pointer }
details { margin: 0.4rem 0 }
details.vector { padding: 0.4rem 0.8rem; border: 1px solid var(--line); border-radius: 6px }
.action { color: var(--link); font-weight: 600 }
.boxed { padding: 0.6rem 0.8rem; background: var(--panel) }
.boxed > * { max-width: 55em; margin-block: 0.4rem }
.group[open] > summary { font-weight: 600 }
.group dl { row-gap: 0.5rem; margin: 0.4rem 0 1rem 1rem }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.15rem 1rem }
dd { margin: 0 }
dd pre { padding: 0.2rem 0.4rem; background: var(--panel) }
.rerun { user-select: all }
.bins { display: flex; flex-wrap: wrap; gap: 2px; align-content: start }
.bin { padding: 0 0.35rem; border-radius: 3px; font: 12px/1.7 ui-monospace, monospace; white-space: nowrap }
.hit { background: var(--panel); color: var(--faint) }
.hole { background: var(--bad); color: var(--panel); font-weight: 700 }
h4 { margin: 0.8rem 0 0.2rem }
@media (max-width: 560px) {
  dl { grid-template-columns: minmax(0, 1fr) }
  dd { margin-left: 1rem }
}
`;
