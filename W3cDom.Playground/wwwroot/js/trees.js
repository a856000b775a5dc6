// Draws the trees of a step, and the properties of the node that is picked.
import { byId, definitions, make } from "./html.js";

const signs = { new: "★ new", added: "+ added", removed: "− removed", moved: "↷ moved", changed: "≠ changed" };
const memberSign = "@";
const maxDepth = 24;

export class Trees {
  #inks;
  #notes;
  #step = { trees: [], variables: [], changes: [] };
  #rows = new Map();
  #picked;

  constructor({ inks, notes }) {
    this.#inks = new Map(inks.map(ink => [ink.name, `light-dark(${ink.light}, ${ink.dark})`]));
    this.#notes = notes;
    byId("trees").addEventListener("focusin", ({ target }) => target.dataset.id && this.#pick(Number(target.dataset.id)));
    byId("trees").addEventListener("keydown", moveFocus);
  }

  show(step) {
    this.#step = step;
    const rows = step.trees.flatMap(tree => tree.rows);
    this.#rows = new Map(rows.map(row => [row.id, row]));
    byId("trees").classList.remove("stale");
    byId("trees").replaceChildren(...step.trees.flatMap(tree => [
      make("h3", {}, tree.title),
      make("div", { role: "tree", "aria-label": tree.title }, tree.rows.map(row => this.#draw(row))),
      ...tree.isCutOff ? [make("p", { class: "quiet" }, `… only the first ${tree.rows.length} nodes are shown.`)] : [],
    ]));

    const used = this.#notes.filter(([word]) => rows.some(row => row.notes.includes(word))).map(([word, meaning]) => [`(${word})`, meaning]);
    if (rows.some(row => row.isMember)) used.unshift([memberSign, "Not a child: it is in Attributes, Entities or Notations."]);
    byId("legend").replaceChildren(...definitions(used));
    byId("trees").querySelector(".change")?.scrollIntoView({ block: "nearest" });
    this.#pick(this.#picked);
  }

  #draw(row) {
    const depth = this.#lineage(row).length - 1;
    const pointers = this.#step.variables.flatMap(variable =>
      variable.pointers.filter(pointer => pointer.node === row.id).map(pointer => variable.name + pointer.role));
    const parts = [
      row.isMember && make("span", { class: "quiet" }, memberSign),
      row.type,
      row.name && make("span", { class: "name" }, row.name),
      row.namespace && make("span", { class: "quiet" }, row.namespace),
      row.value,
      ...row.notes.map(word => make("span", { class: "quiet" }, `(${word})`)),
      ...this.#step.changes.filter(change => change.node === row.id).map(change => make("span", { class: "tag change" }, signs[change.kind])),
      ...pointers.map(name => make("span", { class: "tag pointer" }, `← ${name}`)),
    ];
    const attributes = { class: "row", role: "treeitem", "aria-level": depth + 1, "data-id": row.id, tabindex: -1 };
    const element = make("div", attributes, parts.filter(Boolean).flatMap(part => [part, " "]));
    element.style.setProperty("--depth", Math.min(depth, maxDepth));
    element.style.color = this.#inks.get(row.ink);
    return element;
  }

  #pick(id) {
    this.#picked = id;
    const row = this.#rows.get(id);
    for (const [index, element] of byId("trees").querySelectorAll(".row").entries()) {
      const isPicked = Number(element.dataset.id) === id;
      element.setAttribute("aria-selected", isPicked);
      element.tabIndex = isPicked || (!row && index === 0) ? 0 : -1;
    }

    const details = row && [make("code", {}, this.#expressionFor(row)), make("dl", {}, definitions([...row.properties, ...this.#relatives(row)]))];
    byId("picked").replaceChildren(...details ?? []);
  }

  // From the row up to the top of its tree.
  #lineage(row) {
    const rows = [];
    for (let at = row; at; at = this.#rows.get(at.holder)) rows.push(at);
    return rows;
  }

  #childrenOf(id) {
    return [...this.#rows.values()].filter(row => row.holder === id && !row.isMember);
  }

  // What lies past the end of a tree that is cut off is not known here.
  #relatives(row) {
    const isCutOff = this.#step.trees.some(tree => tree.isCutOff && tree.rows.includes(row));
    const isChild = row.holder !== 0 && !row.isMember;
    const siblings = isChild ? this.#childrenOf(row.holder) : [row];
    const index = siblings.indexOf(row);
    const missing = isCutOff ? "not shown" : "null";
    return [
      ["ParentNode", isChild ? this.#rows.get(row.holder).label : "null"],
      ["PreviousSibling", siblings[index - 1]?.label ?? "null"],
      ["NextSibling", siblings[index + 1]?.label ?? (isChild ? missing : "null")],
      ["FirstChild", this.#childrenOf(row.id)[0]?.label ?? (row.isMember ? "not shown" : missing)],
    ];
  }

  // The way down from the nearest node that a variable holds.
  #expressionFor(row) {
    let path = "";
    for (const at of this.#lineage(row)) {
      for (const variable of this.#step.variables) {
        const pointer = variable.pointers.find(({ node, role }) => node === at.id && /^(\[|\.|$)/.test(role));
        if (pointer) return variable.name + pointer.role + path;
      }
      path = this.#stepDownTo(at) + path;
      if (at.isMember && at.type !== "Attribute") return this.#memberOfDoctype(at);
    }

    return "No variable leads to this node.";
  }

  #stepDownTo(row) {
    if (row.type === "Attribute") return `.Attributes!.GetNamedItem(${JSON.stringify(row.name)})!`;
    return `.ChildNodes[${this.#childrenOf(row.holder).indexOf(row)}]`;
  }

  #memberOfDoctype(row) {
    const map = row.type === "Entity" ? "Entities" : "Notations";
    return `((IDocumentType)${this.#expressionFor(this.#rows.get(row.holder))}).${map}.GetNamedItem(${JSON.stringify(row.name)})!`;
  }
}

function moveFocus(event) {
  const rows = [...byId("trees").querySelectorAll(".row")];
  const index = rows.indexOf(event.target);
  const next = rows[{ ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[event.key]];
  if (next) {
    event.preventDefault();
    next.focus();
  }
}
