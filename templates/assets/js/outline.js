// Marks, in the outline, the section being read.
(() => {
  const [outline] = PdPage.all("[data-outline]");
  if (!outline) return;
  const entries = PdPage.all("a[href^='#']", outline).flatMap((link) => {
    const heading = PdPage.target(link.getAttribute("href") ?? "");
    return heading ? [{ link, heading }] : [];
  });
  /** @type {HTMLElement | undefined} */
  let current;
  let waiting = false;

  function beingRead() {
    const html = document.documentElement;
    const shown = entries.filter(({ heading }) => heading.offsetParent !== null);
    if (scrollY > 0 && scrollY + innerHeight >= html.scrollHeight - 2) {
      // The last headings cannot reach the top of the window, so one that the reader asked for wins.
      const asked = shown.find(({ heading }) => heading.matches(":target") && heading.getBoundingClientRect().top > 0);
      return asked ?? shown.at(-1);
    }
    const line = (parseFloat(getComputedStyle(html).scrollPaddingTop) || 64) + 32;
    return shown.findLast(({ heading }) => heading.getBoundingClientRect().top <= line) ?? shown[0];
  }

  const update = () => {
    waiting = false;
    const link = outline.offsetHeight > 0 ? beingRead()?.link : undefined;
    if (!link || link === current) return;
    current?.removeAttribute("aria-current");
    current = link;
    link.setAttribute("aria-current", "true");
    const box = outline.getBoundingClientRect();
    const place = link.getBoundingClientRect();
    if (place.top < box.top + 32 || place.bottom > box.bottom - 32) {
      outline.scrollTop += place.top - box.top - box.height / 3;
    }
  };

  function schedule() {
    if (!waiting) requestAnimationFrame(update);
    waiting = true;
  }

  for (const type of ["scroll", "resize", "hashchange"]) addEventListener(type, schedule, { passive: true });
  schedule();
})();
