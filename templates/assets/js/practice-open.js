// Loads the practice editor when the reader opens it.
(() => {
  const [section] = PdPage.all("[data-practice]");
  if (!section) return;
  /** @param {string} address of a file of data @returns {Promise<any>} */
  const data = (address) => PdPage.load(address).then((script) => Reflect.get(script, "content"));
  const styles = () =>
    new Promise((resolve, reject) => {
      const link = PdPage.element("link", { rel: "stylesheet", href: PdPage.url("assets/theme/practice.css") });
      // Next to the theme's own, so that a site's stylesheets still come later.
      (document.querySelector("link[rel=stylesheet]") ?? section).after(link);
      Object.assign(link, { onload: resolve, onerror: reject });
    });
  const draft = section.dataset.draft ?? "";
  if (PdDrafts.get(draft, "python") ?? PdDrafts.get(draft, "javascript")) {
    section.querySelector("[data-practice-open]")?.replaceChildren(PdPage.text("practice_continue"));
  }

  PdPage.onClick("[data-practice-open]", async (button) => {
    if (button.ariaBusy) return;
    button.ariaBusy = "true";
    try {
      const [exercise, settings, strings] = await Promise.all([
        data(section.dataset.practice ?? ""),
        data("assets/practice/settings.js"),
        data(`assets/practice/strings/${document.documentElement.lang}.js`),
        typeof PdPractice === "undefined" && PdPage.load("assets/theme/practice.js"),
        PdPage.load("assets/theme/ace/ace.js"),
        styles(),
      ]);
      PdPractice(section, exercise, settings, strings, data);
    } catch {
      PdPage.warn(PdPage.text("practice_failed"));
    }
    button.ariaBusy = null;
  });
})();
