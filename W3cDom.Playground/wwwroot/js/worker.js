// Runs .NET off the page's thread. The compiler is fetched after the rest, so that the tree works before it has arrived.
import { dotnet } from "../_framework/dotnet.js";

const started = start();
const compilerLoaded = started.then(loadCompiler);
compilerLoaded.catch(error => postMessage({ failed: String(error) }));

// With an "onmessage" handler, .NET would take this worker for one of its own threads.
addEventListener("message", async ({ data: { id, method, args } }) => {
  const { program } = await started;
  if (method === "Check" || method === "Run") await compilerLoaded;
  postMessage({ busyWith: id });
  try {
    postMessage({ id, answer: program[method](...args) });
  } catch (error) {
    postMessage({ id, error: String(error?.message ?? error) });
  }
});

async function start() {
  const onDownloadResourceProgress = (loaded, total) => postMessage({ progress: { text: "Loading the DOM…", part: loaded / total } });
  const runtime = await dotnet.withModuleConfig({ onDownloadResourceProgress }).create();
  const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
  return { runtime, program: exports.W3cDom.Playground.Program };
}

async function loadCompiler({ runtime }) {
  postMessage({ progress: { text: "Loading the C# compiler…" } });
  await runtime.INTERNAL.loadLazyAssembly("Microsoft.CodeAnalysis.wasm");
  await runtime.INTERNAL.loadLazyAssembly("Microsoft.CodeAnalysis.CSharp.wasm");
  postMessage({ progress: null });
}
