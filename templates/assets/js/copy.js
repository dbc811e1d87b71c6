// A copy button on each block of code.
(() => {
  /**
   * @param {Element} code
   * @returns {Promise<boolean>} whether it was copied; if not, it is left selected
   */
  async function copy(code) {
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
      return true;
    } catch {
      // A site served over plain HTTP has no clipboard object.
      getSelection()?.selectAllChildren(code);
      const copied = document.execCommand("copy");
      if (copied) getSelection()?.removeAllRanges();
      return copied;
    }
  }

  for (const block of PdPage.all(".code")) {
    const code = block.querySelector("pre > code");
    if (!code) continue;
    const button = PdPage.element("button", { type: "button", class: "copy" }, PdPage.text("copy"));
    let timer = 0;
    button.addEventListener("click", async () => {
      if (!(await copy(code))) {
        PdPage.warn(PdPage.text("copy_failed"));
        return;
      }
      button.textContent = PdPage.text("copied");
      button.classList.add("done");
      PdPage.announce(PdPage.text("copied"));
      clearTimeout(timer);
      timer = setTimeout(() => {
        button.textContent = PdPage.text("copy");
        button.classList.remove("done");
      }, 2000);
    });
    block.append(button);
  }
})();
