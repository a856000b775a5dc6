// The page's end of the worker. A worker that does not answer, or that breaks, is ended and another is started.
const patienceSeconds = 30;

export class Engine {
  #onProgress;
  #worker;
  #watchdog;
  #waiting = new Map();
  #lastId = 0;

  constructor(onProgress) {
    this.#onProgress = onProgress;
    this.#start();
  }

  call(method, ...args) {
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, method, args });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  restart(reason) {
    clearTimeout(this.#watchdog);
    this.#worker.terminate();
    for (const call of this.#waiting.values()) call.reject(new Error(`${reason} Your XML and code are kept.`));
    this.#waiting.clear();
    this.#start();
  }

  #start() {
    // A worker from a file would be outside the page's content security policy. One from a blob inherits it.
    const script = `import ${JSON.stringify(new URL("worker.js", import.meta.url).href)};`;
    this.#worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#hear(data);
    this.#worker.onerror = event => this.#hear({ failed: event.message ?? "a file is missing" });
  }

  #hear(message) {
    if ("progress" in message) {
      this.#onProgress(message.progress);
    } else if ("failed" in message) {
      this.#onProgress({ text: `Loading failed: ${message.failed}. Reload the page.`, part: 0 });
    } else if ("busyWith" in message) {
      this.#watchdog = setTimeout(() => this.restart(`There was no answer in ${patienceSeconds} seconds.`), patienceSeconds * 1000);
    } else if ("error" in message) {
      this.restart(`The program could not go on: ${message.error.split("\n")[0]}.`);
    } else {
      clearTimeout(this.#watchdog);
      this.#waiting.get(message.id)?.resolve(JSON.parse(message.answer));
      this.#waiting.delete(message.id);
    }
  }
}
