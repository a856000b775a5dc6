// Moves through the record of a run, and shows each step.
import { byId, definitions, make } from "./html.js";

const kinds = { list: "list", copy: "a copy", range: "range", iterator: "iterator", walker: "walker" };
const maxChanges = 4;

export class Stepper {
  #trees;
  #code;
  #onEnd;
  #trace;

  constructor(trees, code, onEnd) {
    [this.#trees, this.#code, this.#onEnd] = [trees, code, onEnd];
    const position = byId("position");
    position.addEventListener("input", () => this.#go(position.valueAsNumber));
    byId("back").addEventListener("click", () => this.#go(position.valueAsNumber - 1));
    byId("forward").addEventListener("click", () => this.#go(position.valueAsNumber + 1));
  }

  open(trace, atStart) {
    this.#trace = trace;
    byId("position").max = trace.steps.length - 1;
    this.#go(atStart ? 0 : trace.steps.length - 1);
  }

  close() {
    this.#trace = null;
    for (const id of ["back", "position", "forward"]) byId(id).disabled = true;
    byId("position").value = 0;
    for (const id of ["status", "variables", "output"]) byId(id).replaceChildren();
    this.#code.pointAt(0);
  }

  #go(index) {
    const { steps, output } = this.#trace;
    const step = steps[index];
    const isLast = index === steps.length - 1;
    const focused = document.activeElement;
    Object.assign(byId("position"), { value: index, disabled: false });
    byId("back").disabled = index === 0;
    byId("forward").disabled = isLast;
    if (focused.disabled) byId("position").focus();

    byId("status").replaceChildren(...this.#describe(index, isLast));
    byId("variables").replaceChildren(...definitions(step.variables.map(variable => [variable.name, valueOf(variable)])));
    byId("output").textContent = output.slice(0, step.printed);
    this.#trees.show(step);
    this.#code.pointAt(step.line);
    this.#onEnd(isLast ? this.#trace : null);
  }

  #describe(index, isLast) {
    const { steps, problems, remark } = this.#trace;
    const { line, changes, printed } = steps[index];
    if (index === 0) return [make("strong", {}, "Start."), " Nothing has run yet."];
    if (isLast) return [make("strong", {}, problems.length ? `Stopped at line ${line}.` : "Finished."), " ", remark ?? "Step back to see how it got here."];

    const done = changes.slice(0, maxChanges).map(change => `${change.label} is ${change.kind}.`);
    if (changes.length > maxChanges) done.push(`${changes.length - maxChanges} more nodes are marked.`);
    if (printed > steps[index - 1].printed) done.push("It printed.");
    return [make("strong", {}, `Step ${index} of ${steps.length - 2}, line ${line}.`), " ", done.join(" ") || "No node changed."];
  }
}

function valueOf({ kind, text, pointers }) {
  const summary = [kinds[kind], text].filter(Boolean).join(", ");
  const targets = pointers.map(({ role, label }) => make("div", {}, role ? make("span", { class: "quiet" }, `${role} `) : "→ ", label));
  return [summary, ...targets];
}
