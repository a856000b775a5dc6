// Joins the editors, the engine and the views. Code runs only when the learner asks.
import { Editor, loadEditors } from "./editor.js";
import { Engine } from "./engine.js";
import { byId, make } from "./html.js";
import { Lessons } from "./lessons.js";
import { Stepper } from "./stepper.js";
import { Trees } from "./trees.js";
import { inLink, keep, linkTo, ownWork } from "./work.js";

const engine = new Engine(showProgress);
const [site] = await Promise.all([engine.call("Start"), loadEditors()]);
const editors = { xml: new Editor("xml", "xml", "XML", onEdit), code: new Editor("code", "csharp", "C# code", onEdit) };
const trees = new Trees(site);
const lessons = new Lessons(site.lessons);
const stepper = new Stepper(trees, editors.code, showEnd);

// Counts edits and runs, so that an answer about older text is dropped.
let version = 0;
let pendingLook;

addEventListener("hashchange", openLink);
addEventListener("keydown", onKey, { capture: true });
byId("lessons").addEventListener("change", ({ target }) => location.hash = target.value ? `lesson=${target.value}` : "");
byId("run").addEventListener("click", () => run({ atStart: false }));
byId("start").addEventListener("click", () => run({ atStart: true }));
byId("stop").addEventListener("click", () => engine.restart("You stopped the program."));
byId("share").addEventListener("click", share);
setRunning(false);
openLink();

function work() {
  return { xml: editors.xml.text, code: editors.code.text };
}

function isInLesson() {
  return !byId("lesson").hidden;
}

function openLink() {
  const link = inLink();
  const code = lessons.open(link.lesson);
  const opened = code ? { xml: ownWork().xml, code } : link.work ?? ownWork();
  editors.xml.text = opened.xml;
  editors.code.text = opened.code;
  reset(0);
  if (link.work) byId("status").textContent = "This came from a link. Nothing runs until you press Run.";
}

// A lesson, or a link that has only been read, does not replace the learner's own work.
function onEdit() {
  if (!isInLesson()) {
    keep(work());
    history.replaceState(null, "", location.pathname + location.search);
  }

  reset(250);
}

function reset(delay) {
  version++;
  stepper.close();
  clearTimeout(pendingLook);
  pendingLook = setTimeout(() => ask(look), delay);
}

// Shows the tree and the errors of what has been typed.
async function look(isCurrent) {
  const shown = isInLesson() ? { steps: [{ trees: [], variables: [], changes: [] }], problems: [] } : await engine.call("Show", editors.xml.text);
  if (!isCurrent()) return;
  if (shown.steps.length) trees.show(shown.steps[0]);
  else byId("trees").classList.add("stale");
  showProblems(shown.problems);

  const checked = await engine.call("Check", editors.code.text);
  if (isCurrent()) showProblems([...shown.problems, ...checked.problems]);
}

async function run({ atStart }) {
  if (byId("run").disabled) return;
  version++;
  clearTimeout(pendingLook);
  stepper.close();
  showProblems([]);
  setRunning(true);
  byId("status").textContent = "Running…";
  await ask(async isCurrent => {
    const trace = await engine.call("Run", editors.xml.text, editors.code.text);
    if (!isCurrent()) return;
    if (trace.steps.length) {
      stepper.open(trace, atStart);
      if (atStart) byId("forward").focus();
    } else {
      byId("status").textContent = "Nothing was run.";
      showProblems(trace.problems);
    }
  });
  setRunning(false);
}

async function ask(question) {
  const asked = version;
  try {
    await question(() => asked === version);
  } catch (error) {
    if (asked !== version) return;
    byId("status").textContent = "";
    showProblems([{ title: "Stopped", message: error.message }]);
  }
}

function setRunning(isRunning) {
  byId("run").disabled = byId("start").disabled = isRunning;
  byId("stop").hidden = !isRunning;
}

// Is given the trace at its last step, and null at any other.
function showEnd(trace) {
  showProblems(trace?.problems ?? []);
  if (trace) lessons.explain();
}

function showProblems(problems) {
  for (const [name, editor] of Object.entries(editors)) editor.mark(problems.filter(problem => problem.editor === name));
  byId("problems").replaceChildren(...problems.map(({ title, line, column, message, link }) => {
    const place = !line ? "" : column ? `, line ${line}, column ${column}` : `, line ${line}`;
    const spec = link && make("a", { href: link, target: "_blank" }, "Read the spec");
    return make("p", {}, make("strong", {}, `${title}${place}: `), message, " ", spec);
  }));
}

function showProgress(progress) {
  const [bar, text] = byId("loading").children;
  byId("loading").hidden = !progress;
  text.textContent = progress?.text ?? "";
  if (progress?.part === undefined) bar.removeAttribute("value");
  else bar.value = progress.part;
}

function onKey(event) {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  run({ atStart: event.shiftKey });
}

async function share() {
  const link = linkTo(work());
  history.replaceState(null, "", link);
  try {
    await navigator.clipboard.writeText(link);
    byId("status").textContent = "The link is copied. It carries your XML and code.";
  } catch {
    byId("status").textContent = "The link is in the address bar. It carries your XML and code.";
  }
}
