/* exported PdJavaScript */
/**
 * Runs JavaScript in workers inside a sandboxed frame. javascript-frame.js says why.
 * @param {PdExercise} exercise @param {PdSettings} settings @param {(address: string) => Promise<any>} data loads a file
 * @returns {PdRuntime}
 */
function PdJavaScript({ task }, settings, data) {
  const PATIENCE = 5;
  /** @type {{channel: PdChannel, port: MessagePort} | undefined} */
  let sandbox;
  /** @type {{frame: string, worker: string, files: Record<string, string>} | undefined} */
  let sources;
  let resting = 0;
  let unanswered = 0;

  async function prepare() {
    sources ??= await data("assets/practice/javascript.js");
    if (sandbox && !sandbox.channel.isClosed) return;
    const srcdoc = `<script>${sources?.frame}</script>`;
    const frame = PdPage.element("iframe", { sandbox: "allow-scripts", srcdoc, hidden: "", title: "JavaScript" });
    const { port1: port, port2 } = new MessageChannel();
    const channel = new PdChannel(port, () => (port.close(), frame.remove()));
    sandbox = { channel, port };
    port.onmessage = () => (unanswered = 0);
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(sources, "*", [port2]), { once: true });
    document.body.append(frame);
    if ((await channel.ask({}, 30_000, () => ({ cause: "load" }))).cause) throw new PdHalt("load_failed");
  }

  /** @param {PdRequest} request */
  async function ask(request) {
    clearTimeout(resting);
    if (!sandbox || sandbox.channel.isClosed) await prepare();
    const { channel, port } = /** @type {NonNullable<typeof sandbox>} */ (sandbox);
    // A frame that no longer answers has been ended by the browser, for want of memory.
    unanswered = 0;
    const watch = setInterval(() => {
      if (unanswered++ === PATIENCE) channel.settle({ cause: "memory", broken: true });
      port.postMessage({ ping: true });
    }, 1000);
    const timeout = { cause: "timeout", message: String(settings.milliseconds / 1000) };
    const late = () => (unanswered > 2 ? { cause: "memory" } : timeout);
    const reply = await channel.ask(request, settings.milliseconds, late).finally(() => clearInterval(watch));
    // Once the run is over, the next one's workers are started.
    resting = setTimeout(() => port.postMessage({ spare: Math.min(task.examples.length + 1, 6) }), 50);
    return reply;
  }

  return { prepare, ask, stop: () => sandbox?.channel.isBusy && sandbox.channel.close() };
}
