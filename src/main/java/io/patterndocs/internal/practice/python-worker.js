// A module worker that holds Pyodide and the harness. Its first message starts it, and each later one is a job.
(() => {
  /** Printed text beyond this many characters is not sent to the page. */
  const MOST_SHOWN = 10_000;
  const quiet = { messageCallback() {}, errorCallback() {} };
  /** @type {any} */
  let pyodide;
  /** @type {(request: string, show: (text: string) => void) => string} */
  let run;
  let hasSortedContainers = false;

  /** Makes Python's memory stop growing, so that it raises MemoryError. @param {number} bytes */
  function limitMemory(bytes) {
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (/** @type {number} */ pages) {
      if (this.buffer.byteLength + pages * 65536 > Math.max(bytes, 128 << 20)) throw new RangeError("out of memory");
      return grow.call(this, pages);
    };
  }

  /** @param {string} folder @param {Record<string, string>} files */
  function write(folder, files) {
    pyodide.FS.mkdirTree(folder);
    for (const [name, text] of Object.entries(files)) {
      pyodide.FS.mkdirTree(`${folder}/${name}`.replace(/\/[^/]*$/, ""));
      pyodide.FS.writeFile(`${folder}/${name}`, text);
    }
  }

  /** @param {{pyodide: string, memoryBytes: number, harness: Record<string, string>, project: Record<string, string>}} setup */
  async function start(setup) {
    limitMemory(setup.memoryBytes);
    const { loadPyodide } = await import(`${setup.pyodide}pyodide.mjs`);
    // Pyodide only warns if its WebAssembly cannot be loaded, and then waits for ever.
    const warned = new Promise((_, reject) => Object.assign(console, { warn: reject, error: reject }));
    const options = { indexURL: setup.pyodide, jsglobals: {}, env: { PYTHONHASHSEED: "0" }, stdout() {}, stderr() {} };
    pyodide = await Promise.race([loadPyodide(options), warned]);
    write("/harness", setup.harness);
    write("/project", setup.project);
    run = pyodide.runPython(`
      import os, sys
      os.chdir("/project")
      sys.path[:] = ["/harness", *filter(None, sys.path)]
      import patterndocs_browser
      patterndocs_browser.prepare()
      patterndocs_browser.run`);
  }

  /** Online judges supply this package. If this copy of Pyodide lacks it, its import fails as any other would. */
  async function loadSortedContainers() {
    if (!hasSortedContainers) await pyodide.loadPackage("sortedcontainers", quiet).catch(() => {});
    hasSortedContainers = true;
  }

  /** @param {object} request @returns {object} the reply */
  function job(request) {
    let shown = 0;
    /** @param {string} text */
    const show = (text) => {
      if (shown <= MOST_SHOWN) postMessage({ printed: text.slice(0, MOST_SHOWN + 1) });
      shown += text.length;
    };
    try {
      return JSON.parse(run(JSON.stringify(request), show));
    } catch (/** @type {any} */ error) {
      // The interpreter has ended, most often because its calls have filled the browser's stack.
      const cause = /call stack|too much recursion/.test(error?.message) ? "stack" : "crashed";
      return { cause, message: String(error?.message ?? error).slice(0, 300), broken: true };
    }
  }

  onmessage = async ({ data }) => {
    try {
      if (data.setup) await start(data.setup);
      if (data.sortedContainers) await loadSortedContainers();
      postMessage({ reply: data.job ? job(data) : {} });
    } catch (error) {
      postMessage({ reply: { cause: "load", message: String(error), broken: true } });
    }
  };
})();
