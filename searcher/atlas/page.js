// Shows the cell that the address names. Text reaches the page only as text nodes.
"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const cells = new Map(Object.entries(data.cells));
const line = (number) => data.lines[number];

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function table([caption, header, sections]) {
  const row = ([name, ...rest], tag) =>
    make("tr", "", make("th", "", name), ...rest.map((text) => make(tag, "", text)));
  return make(
    "table", "",
    make("caption", "", caption),
    make("thead", "", row(header, "th")),
    ...sections.map((rows) => make("tbody", "", ...rows.map((each) => row(each, "td")))),
  );
}

function step([anchor, reason, file, parts], open) {
  const name = line(anchor);
  const link = make("a", "", cells.get(name).claim);
  link.href = "#" + name;
  const item = make("li", "", link, ` on ${name.split("/")[0]}, ${line(reason)}`);
  const proof = data.proofs[line(file)];
  if (proof) {
    const text = make("pre", "", [...proof.map(line), "File: " + line(file)].join("\n"));
    const details = make("details", "", make("summary", "", "proof"), text);
    details.open = open;
    item.append(details);
  }
  if (parts.length) item.append(make("ul", "", ...parts.map((part) => step(part, false))));
  return item;
}

function describe(cell) {
  const parts = [make("h2", "", make("span", cell.verdict, cell.verdict), cell.claim)];
  parts.push(...cell.says.map((number) => make("p", "", line(number))));
  if (cell.why) {
    const witness = data.witnesses[cell.witness];
    parts.push(...witness.tables.map(table));
    parts.push(...[...witness.notes, ...cell.why].map((number) => make("p", "why", line(number))));
  }
  for (const [sizes, top] of cell.chains || []) {
    parts.push(make("h3", "", line(sizes)), make("ul", "", step(top, cell.chains.length === 1)));
  }
  const command = `searcher ask '${cell.claim}'${line(cell.options)}`;
  return [...parts, make("h3", "", "To reproduce"), make("pre", "command", command)];
}

const links = [...document.querySelectorAll("main a")];
const target = (link) => link.getAttribute("href").slice(1);

function show() {
  const name = decodeURIComponent(location.hash.slice(1));
  if (!cells.has(name)) return;
  const panel = document.getElementById("panel");
  panel.replaceChildren(...describe(cells.get(name)));
  panel.scrollTop = 0;
  for (const link of links) link.classList.toggle("chosen", target(link) === name);
}

for (const link of links) {
  const cell = cells.get(target(link));
  const label = `${cell.claim}: ${cell.verdict}`;
  link.setAttribute("aria-label", label);
  link.setAttribute("title", label);
}
addEventListener("hashchange", show);
show();
