/* exported PdDiagramFrame */
/**
 * Draws the diagrams of authors who are not trusted. Mermaid runs in a frame that can reach neither the page nor the
 * network, and the drawing comes back as an image, which can load nothing and style nothing but itself.
 */
const PdDiagramFrame = (() => {
  const TIME_LIMIT_MILLIS = 10_000;
  /** @type {Promise<HTMLIFrameElement> | undefined} */
  let opened;

  /** The frame's own script. It is passed as text, so it can use no name from this file. */
  function answerRequests() {
    if (typeof mermaid === "undefined" || !("render" in mermaid)) return;
    const library = mermaid;
    addEventListener("message", async ({ data: { id, source, options }, ports: [reply] }) => {
      try {
        library.initialize(options);
        const { svg } = await library.render(id, source);
        const drawing = new DOMParser().parseFromString(svg, "text/html").querySelector("svg");
        if (!drawing) throw new Error("Nothing was drawn");
        const { width, height } = drawing.viewBox.baseVal;
        if (width > 0) drawing.setAttribute("width", String(width));
        if (height > 0) drawing.setAttribute("height", String(height));
        const description = [...drawing.querySelectorAll(":scope > :is(title, desc)")].map((part) => part.textContent);
        reply?.postMessage({
          svg: new XMLSerializer().serializeToString(drawing),
          description: description.join(". "),
        });
      } catch (error) {
        reply?.postMessage({ error: error instanceof Error ? error.message : "" });
      }
    });
  }

  /** @returns {Promise<HTMLIFrameElement>} */
  function open() {
    const nonce = crypto.getRandomValues(new Uint32Array(4)).join("-");
    const frame = document.createElement("iframe");
    frame.className = "diagram-frame";
    frame.inert = true;
    // A sandboxed frame cannot load a script from disk, so on disk only the frame's content policy protects the page.
    if (location.protocol !== "file:") frame.sandbox.add("allow-scripts");
    frame.srcdoc = `<!doctype html><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'">
      <script nonce="${nonce}" src="${PdPage.url("assets/theme/mermaid/mermaid.min.js")}"></script>
      <script nonce="${nonce}">(${answerRequests})()</script>`;
    document.body.append(frame);
    return new Promise((resolve) => frame.addEventListener("load", () => resolve(frame)));
  }

  /**
   * Once a diagram has run out of time, the frame is gone and every later one fails.
   * @param {string} id
   * @param {string} source
   * @param {Record<string, string | boolean>} options
   * @returns {Promise<HTMLImageElement>}
   */
  async function draw(id, source, options) {
    const frame = await (opened ??= open());
    /** @type {{ svg?: string, description?: string, error?: string }} */
    const answer = await new Promise((resolve) => {
      const timer = setTimeout(
        () => {
          frame.remove();
          resolve({});
        },
        frame.isConnected ? TIME_LIMIT_MILLIS : 0,
      );
      const channel = new MessageChannel();
      channel.port1.onmessage = ({ data }) => {
        clearTimeout(timer);
        resolve(data);
      };
      frame.contentWindow?.postMessage({ id, source, options }, "*", [channel.port2]);
    });
    if (answer.svg === undefined) throw new Error(answer.error);
    const image = new Image();
    image.alt = answer.description || source;
    image.src = `data:image/svg+xml,${encodeURIComponent(answer.svg)}`;
    await image.decode();
    return image;
  }

  return { draw };
})();
