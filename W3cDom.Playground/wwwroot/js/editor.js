// One of the two editors, which are Monaco's.
import { byId } from "./html.js";

export async function loadEditors() {
  require.config({ paths: { vs: new URL("../editor/vs", import.meta.url).href } });
  await new Promise((resolve, reject) => require(["vs/editor/editor.main"], resolve, reject));
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => monaco.editor.setTheme(dark.matches ? "vs-dark" : "vs");
  dark.addEventListener("change", follow);
  follow();
}

export class Editor {
  #monaco;
  #current;
  #isReplacing = false;

  constructor(id, language, label, onEdit) {
    const page = getComputedStyle(document.documentElement);
    const fontSize = () => ({ fontSize: parseFloat(page.fontSize) * 0.95 });
    this.#monaco = monaco.editor.create(byId(id), {
      language,
      ariaLabel: label,
      automaticLayout: true,
      fontFamily: page.getPropertyValue("--mono"),
      ...fontSize(),
      autoClosingBrackets: language === "xml" ? "never" : "languageDefined",
      lineNumbersMinChars: 3,
      lineDecorationsWidth: 18,
      folding: false,
      links: false,
      minimap: { enabled: false },
      padding: { top: 6 },
      quickSuggestions: false,
      renderLineHighlight: "none",
      scrollBeyondLastLine: false,
      tabFocusMode: true,
      wordWrap: "on",
      wrappingIndent: "indent",
    });
    addEventListener("resize", () => this.#monaco.updateOptions(fontSize()));
    this.#current = this.#monaco.createDecorationsCollection();
    this.#monaco.onDidChangeModelContent(() => this.#isReplacing || onEdit());
  }

  get text() {
    return this.#monaco.getValue();
  }

  set text(text) {
    this.#isReplacing = true;
    this.#monaco.setValue(text);
    this.#isReplacing = false;
  }

  // A problem without a column is about its whole line.
  mark(problems) {
    const model = this.#monaco.getModel();
    monaco.editor.setModelMarkers(model, "playground", problems.map(problem => {
      const line = Math.min(Math.max(problem.line, 1), model.getLineCount());
      const start = problem.column || model.getLineFirstNonWhitespaceColumn(line);
      const end = problem.column ? model.getWordAtPosition({ lineNumber: line, column: start })?.endColumn : model.getLineMaxColumn(line);
      const place = { startLineNumber: line, startColumn: start, endLineNumber: line, endColumn: Math.max(end ?? 0, start + 1) };
      return { ...place, severity: monaco.MarkerSeverity.Error, message: problem.message };
    }));
  }

  // 0 is no line.
  pointAt(line) {
    const options = { isWholeLine: true, className: "step-line", firstLineDecorationClassName: "step-mark" };
    this.#current.set(line ? [{ range: new monaco.Range(line, 1, line, 1), options }] : []);
    if (line) this.#monaco.revealLine(line);
  }
}
