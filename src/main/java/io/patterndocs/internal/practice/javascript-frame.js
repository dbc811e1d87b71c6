// Runs in a sandboxed frame, and gives each call a new worker. The frame has no access to the site's storage, and where
// the browser gives it a process of its own, code that exhausts the memory ends only that process.
addEventListener(
  "message",
  ({ data: { worker: source, files }, ports: [port] }) => {
    if (!port) return;
    const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    /** Workers that have started, and have run nothing yet. @type {Worker[]} */
    const spare = [];

    function spawn() {
      const worker = new Worker(address);
      worker.postMessage({ files });
      return worker;
    }

    port.onmessage = ({ data }) => {
      if (data.ping) port.postMessage({ pong: true });
      while (spare.length < (data.spare ?? 0)) {
        spare.push(spawn());
        spare.at(-1)?.postMessage(data);
      }
      if (!data.job) return;
      const worker = spare.shift() ?? spawn();
      worker.onmessage = (event) => {
        port.postMessage(event.data);
        if (event.data?.reply) worker.terminate();
      };
      worker.onerror = (event) => event.preventDefault();
      worker.postMessage(data);
    };
    port.postMessage({ reply: {} });
  },
  { once: true },
);
