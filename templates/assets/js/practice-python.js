/* exported PdPython */
/**
 * Runs Python in a worker, which is kept from one run to the next.
 * @param {PdExercise} exercise @param {PdSettings} settings @param {(address: string) => Promise<any>} data loads a file
 * @returns {PdRuntime}
 */
function PdPython({ script }, settings, data) {
  const LOADING_MILLISECONDS = 300_000;
  const isOnDisk = location.protocol === "file:";
  const loading = () => ({ cause: "load" });
  /** @type {PdChannel | undefined} */
  let channel;
  /** @type {[{worker: string, files: Record<string, string>}, Record<string, string>] | undefined} */
  let files;
  let stops = 0;

  /** @param {object} message */
  async function load(message) {
    if ((await channel?.ask(message, LOADING_MILLISECONDS, loading))?.cause) throw new PdHalt("python_failed");
  }

  async function start() {
    if (isOnDisk && settings.copied) throw new PdHalt("python_on_disk");
    const stopsBefore = stops;
    files ??= await Promise.all([data("assets/practice/python.js"), script ? data(script.address) : {}]);
    if (stops > stopsBefore) throw new PdHalt("stopped");
    const [{ worker: source, files: harness }, project] = files;
    // A page on disk has no origin, and may start a module worker only from a data address.
    const address = isOnDisk
      ? `data:text/javascript,${encodeURIComponent(source)}`
      : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(address, { type: "module" });
    const own = (channel = new PdChannel(worker, () => (worker.terminate(), URL.revokeObjectURL(address))));
    worker.addEventListener(
      "error",
      (event) => (event.preventDefault(), own.settle({ cause: "crashed", broken: true })),
    );
    const pyodide = settings.copied ? PdPage.url(settings.pyodide) : settings.pyodide;
    await load({ setup: { pyodide, memoryBytes: settings.memoryBytes, harness, project } });
  }

  /** @param {string} code */
  async function prepare(code) {
    if (!channel || channel.isClosed) await start();
    const isImported = /^(?:from|import) sortedcontainers/m.test(files?.[1][script?.path ?? ""] ?? "");
    if (isImported || /\bSorted(?:List|Dict|Set)\b/.test(code)) await load({ sortedContainers: true });
  }

  /** @param {PdRequest} request */
  async function ask(request) {
    if (!channel || channel.isClosed) await prepare(request.code ?? "");
    const limits = { memory_bytes: settings.memoryBytes, output_bytes: settings.outputBytes };
    const late = () => ({ cause: "timeout", message: String(settings.milliseconds / 1000) });
    return /** @type {PdChannel} */ (channel).ask({ ...request, ...limits }, settings.milliseconds, late);
  }

  function stop() {
    stops++;
    if (channel?.isBusy) channel.close();
  }

  return { prepare, ask, stop };
}
