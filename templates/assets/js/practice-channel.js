/* exported PdHalt, PdChannel */
/** Ends a run. Its message is the key of the interface string that says why. */
class PdHalt extends Error {}

/** Carries one request at a time to a worker, within a time limit, and gathers what the code prints meanwhile. */
class PdChannel {
  /** @type {{resolve: (reply: PdReply) => void, reject: (halt: PdHalt) => void, printed: string} | undefined} */
  #waiting;
  #timer = 0;
  #port;
  #end;
  isClosed = false;

  /** @param {Worker | MessagePort} port @param {() => void} end ends the worker */
  constructor(port, end) {
    this.#port = port;
    this.#end = end;
    port.addEventListener("message", (event) => {
      const { printed, reply } = /** @type {MessageEvent} */ (event).data ?? {};
      if (this.#waiting && typeof printed === "string") this.#waiting.printed += printed;
      if (reply) this.settle(reply);
    });
  }

  /**
   * @param {object} message
   * @param {number} milliseconds
   * @param {() => Partial<PdReply>} late gives the reply if the time runs out
   * @returns {Promise<PdReply>}
   */
  ask(message, milliseconds, late) {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new PdHalt("stopped");
      this.#waiting = { resolve, reject, printed: "" };
      this.#timer = setTimeout(() => this.settle({ ...late(), broken: true }), milliseconds);
      this.#port.postMessage(message);
    });
  }

  /** @param {Partial<PdReply>} reply */
  settle(reply) {
    clearTimeout(this.#timer);
    this.#waiting?.resolve({ ...reply, printed: this.#waiting.printed });
    this.#waiting = undefined;
    // A worker never gives back the memory that it has used up.
    if (reply.broken || reply.message?.startsWith("MemoryError")) this.close();
  }

  get isBusy() {
    return this.#waiting !== undefined;
  }

  close() {
    clearTimeout(this.#timer);
    this.isClosed = true;
    this.#end();
    this.#waiting?.reject(new PdHalt("stopped"));
    this.#waiting = undefined;
  }
}
