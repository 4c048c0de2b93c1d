"use strict";
// Text reaches the page only as text nodes, never as markup.

const PAGE = 300;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const symbols = new Map(data.symbols.map((symbol) => [symbol.name, Object.assign(symbol, { entries: [], selects: [], implies: [] })]));
const entries = [];
let rows = [];
let current = null;
let limit = PAGE;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  for (const child of children.flat()) if (child) made.append(child);
  return made;
}

function index(parent) {
  for (const entry of parent.children ?? []) {
    entry.parent = parent;
    entry.id = `entry-${entries.push(entry)}`;
    entry.symbol = symbols.get(entry.name);
    entry.symbol?.entries.push(entry);
    entry.words = `${entry.name ?? ""} ${entry.prompt ?? ""}`.toLowerCase();
    index(entry);
    entry.shown = !entry.hidden || (entry.kind !== "menu" && (entry.children ?? []).some((child) => child.shown));
  }
}

const mainEntry = (symbol) => symbol.entries.find((entry) => entry.shown) ?? symbol.entries.find((entry) => entry.prompt) ?? symbol.entries[0];
const labelOf = (entry) => entry.prompt || entry.name || "(untitled)";
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const place = (at) => at && element("span", "at", " ", at);
const childrenOf = (entry) => (entry.children ?? []).filter((child) => child.shown || byId("hidden").checked);
const isOpen = (entry) => entry.open && childrenOf(entry).length > 0;
const isFiltering = () => byId("search").value.trim() !== "" || byId("changed").checked;

function link(name) {
  const anchor = element("a", "", name);
  anchor.href = `#symbol=${encodeURIComponent(name)}`;
  return anchor;
}

// Links each symbol's name that stands outside quotes.
function linked(text) {
  return text.split(/("(?:\\.|[^"\\])*"|[\w-]+)/).map((part) => (symbols.has(part) ? link(part) : part));
}

function badge(symbol) {
  const logical = symbol.type === "bool" || symbol.type === "tristate";
  const text = !symbol.on && !logical ? "off" : symbol.type === "string" ? `"${symbol.value ?? ""}"` : symbol.value;
  return element("span", symbol.on ? "value on" : "value", text);
}

function matches() {
  const prefix = data.prefix.toLowerCase();
  let query = byId("search").value.trim().toLowerCase();
  if (query.length > prefix.length && query.startsWith(prefix)) query = query.slice(prefix.length);
  const words = query.split(/\s+/);
  const rank = (entry) => (entry.name?.toLowerCase() === query ? 0 : entry.words.startsWith(query) ? 1 : 2);
  return entries
    .filter((entry) => (entry.symbol ? entry === mainEntry(entry.symbol) : entry.kind !== "comment"))
    .filter((entry) => (!byId("changed").checked || entry.symbol?.changed) && words.every((word) => entry.words.includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

function opened(parent, depth, found) {
  for (const entry of childrenOf(parent)) {
    found.push({ entry, depth });
    if (entry.open) opened(entry, depth + 1, found);
  }
  return found;
}

function rowElement({ entry, depth }) {
  const row = element("div", `row ${entry.kind ?? ""} ${entry.shown ? "" : "hidden"}`,
    entry.symbol && badge(entry.symbol), element("span", "label", labelOf(entry)), element("span", "name", entry.name ?? entry.picked));
  row.id = entry.id;
  row.style.paddingLeft = `${1.2 + depth * 1.1}rem`;
  row.setAttribute("role", "treeitem");
  row.setAttribute("aria-level", depth + 1);
  if (!isFiltering() && childrenOf(entry).length) row.setAttribute("aria-expanded", Boolean(entry.open));
  row.onclick = () => {
    select(entry);
    setOpen(entry, !entry.open);
  };
  return row;
}

// Only a page or so of rows is drawn; more follow as the reader gets there.
function drawTree() {
  rows = isFiltering() ? matches().map((entry) => ({ entry, depth: 0 })) : opened(data.root, 0, []);
  limit = Math.max(limit, rows.findIndex((row) => row.entry === current) + PAGE);
  const drawn = document.createDocumentFragment();
  for (const row of rows.slice(0, limit)) drawn.append(rowElement(row));
  byId("tree").replaceChildren(drawn);
  byId("count").textContent = isFiltering() ? plural(rows.length, "result") : "";
  markCurrent();
}

function markCurrent() {
  document.querySelector('[aria-selected="true"]')?.removeAttribute("aria-selected");
  const row = current && byId(current.id);
  row?.setAttribute("aria-selected", true);
  byId("tree").setAttribute("aria-activedescendant", row?.id ?? "");
}

function setOpen(entry, open) {
  if (isFiltering() || !childrenOf(entry).length) return;
  entry.open = open;
  drawTree();
}

function select(entry) {
  if (!entry) return;
  current = entry;
  if (!byId(entry.id)) drawTree();
  markCurrent();
  byId(entry.id)?.scrollIntoView({ block: "nearest" });
  drawDetails(entry);
  // Without a new step in the history, so that Back returns from a link to this entry.
  history.replaceState(null, "", entry.symbol ? link(entry.name).hash : "#options");
}

function reveal(entry) {
  byId("search").value = "";
  byId("changed").checked = false;
  for (let above = entry; above.parent; above = above.parent) {
    above.parent.open = true;
    if (!above.shown) byId("hidden").checked = true;
  }
  current = entry;
  drawTree();
  select(entry);
  byId("tree").focus();
}

function reasons(steps) {
  return steps && element("ul", "", steps.map((step) => element("li", "", element("code", "", linked(step.text)), place(step.at), reasons(step.causes))));
}

function drawDetails(entry) {
  const symbol = entry.symbol;
  const section = (title, body) => (body ? [element("h3", "", title), body] : []);
  const names = (list) => list?.length && element("code", "", list.flatMap((name, i) => [i && ", ", link(name)]));
  const path = [];
  for (let above = entry.parent; above.parent; above = above.parent) path.unshift(labelOf(above));
  const facts = symbol ? [symbol.type, symbol.range, symbol.changed && "differs from its default"] : [entry.kind];
  const help = entry.help ?? symbol?.entries.find((other) => other.help)?.help;
  byId("details").replaceChildren(element("div", "",
    element("p", "muted", path.join(" › ")),
    element("h2", "", labelOf(entry)),
    element("p", "", symbol && [element("code", "", data.prefix, symbol.name, " "), badge(symbol), " "],
      element("span", "muted", [...facts, entry.hidden && (entry.prompt ? "hidden" : "no prompt")].filter(Boolean).join(" · "))),
    section("Help", help && element("p", "help", help)),
    section("Why this value", reasons(symbol?.why)),
    section("Picked", entry.picked && names([entry.picked])),
    section("Depends on", entry.needs && element("code", "", linked(entry.needs))),
    section("Selects", names(symbol?.selects)),
    section("Implies", names(symbol?.implies)),
    section("Selected by", names(symbol?.selectedBy)),
    section("Implied by", names(symbol?.impliedBy)),
    section("Defined at", element("code", "", (symbol?.entries ?? [entry]).map((each) => each.at).join(", ")))));
  byId("details").scrollTop = 0;
}

function onTreeKey(event) {
  const at = rows.findIndex((row) => row.entry === current);
  const go = (to) => select(rows[Math.max(0, Math.min(rows.length - 1, to))]?.entry);
  const action = {
    ArrowDown: () => go(at + 1),
    ArrowUp: () => go(at - 1),
    PageDown: () => go(at + 15),
    PageUp: () => go(at - 15),
    Home: () => go(0),
    End: () => go(rows.length - 1),
    ArrowRight: () => (isOpen(current) ? go(at + 1) : setOpen(current, true)),
    ArrowLeft: () => (isOpen(current) ? setOpen(current, false) : current.parent.parent && !isFiltering() && select(current.parent)),
    Enter: () => (isFiltering() ? reveal(current) : setOpen(current, !current.open)),
  }[event.key];
  if (action && current && !event.altKey) {
    event.preventDefault();
    action();
  }
}

function drawDiagnostics() {
  const items = data.diagnostics.map((each) => element("div", "item",
    element("span", each.severity === "info" ? "value" : "value bad", each.severity), " ", linked(each.message ?? ""), place(each.at),
    each.notes && element("pre", "", linked(each.notes))));
  byId("diagnostics-view").append(element("div", "", items.length ? items : "Every assignment holds, and the tree gave no warning."));
}

function drawProbes() {
  const output = (title, text) => (text ? [element("h3", "", title), element("pre", "", text)] : []);
  const items = data.probes.map((probe) => element("details", "item",
    element("summary", "", element("span", probe.status ? "value bad" : "value on", `exit ${probe.status}`), " ", element("code", "", probe.call), place(probe.at)),
    output("Command", probe.command), output("Standard output", probe.output), output("Standard error", probe.errors)));
  byId("probes-view").append(element("div", "", items.length ? items : "This tree ran no command."));
}

function route() {
  const [kind, name] = location.hash.slice(1).split("=");
  const view = kind === "diagnostics" || kind === "probes" ? kind : "options";
  for (const each of ["options", "diagnostics", "probes"]) {
    byId(`${each}-view`).hidden = each !== view;
    if (each === view) byId(`${each}-tab`).setAttribute("aria-current", "page");
    else byId(`${each}-tab`).removeAttribute("aria-current");
  }
  if (view !== "options" && !byId(`${view}-view`).firstChild) (view === "probes" ? drawProbes : drawDiagnostics)();
  const symbol = kind === "symbol" && symbols.get(decodeURIComponent(name));
  if (symbol) reveal(mainEntry(symbol));
  else if (view === "options") select(current ?? rows[0]?.entry);
}

function onFilter() {
  limit = PAGE;
  if (isFiltering()) current = null;
  drawTree();
  select(rows.some((row) => row.entry === current) ? current : rows[0]?.entry);
}

function start() {
  index(data.root);
  for (const symbol of data.symbols) {
    for (const name of symbol.selectedBy ?? []) symbols.get(name).selects.push(symbol.name);
    for (const name of symbol.impliedBy ?? []) symbols.get(name).implies.push(symbol.name);
  }
  // A small tree is best seen whole.
  if (entries.length <= 60) for (const entry of entries) entry.open = Boolean(entry.children);

  const count = (test) => data.symbols.filter(test).length.toLocaleString("en");
  document.title = byId("title").textContent = labelOf(data.root);
  byId("summary").textContent = `${plural(data.symbols.length, "symbol")}, ${count((each) => each.on)} on, ${count((each) => each.changed)} not at their default`;
  byId("diagnostics-tab").append(` (${data.diagnostics.length})`);
  byId("probes-tab").append(` (${data.probes.length})`);

  for (const id of ["search", "changed", "hidden"]) byId(id).oninput = onFilter;
  byId("tree").onkeydown = onTreeKey;
  byId("tree").onscroll = ({ target }) => {
    if (limit < rows.length && target.scrollTop + 2 * target.clientHeight > target.scrollHeight) {
      limit += PAGE;
      drawTree();
    }
  };
  byId("search").onkeydown = (event) => {
    if (event.key === "ArrowDown" || event.key === "Enter") byId("tree").focus();
  };
  document.onkeydown = (event) => {
    if (event.key === "/" && event.target !== byId("search")) {
      event.preventDefault();
      if (byId("options-view").hidden) {
        history.pushState(null, "", "#options");
        route();
      }
      byId("search").focus();
    }
  };
  window.onhashchange = route;
  drawTree();
  route();
}

start();
