// Remembers which roadmap the reader follows, puts it first, and points each roadmap's button at an unsolved problem.
(() => {
  const roadmaps = PdPage.all("[data-roadmap]");

  /** @param {HTMLElement} roadmap */
  const steps = (roadmap) => PdPage.all("[data-step]", roadmap);
  /** @param {HTMLElement} step */
  const isSolved = (step) => PdProgress.status(step.dataset.step) === "solved";
  /** @param {HTMLElement} roadmap */
  const solvedCount = (roadmap) => steps(roadmap).filter(isSolved).length;
  /**
   * The last step has no problem: it leads back to the roadmap.
   * @param {HTMLElement} roadmap
   */
  const nextStep = (roadmap) => steps(roadmap).find((step) => !isSolved(step));

  /** The roadmap that the reader last took a problem from. The home page offers another when that one is done. */
  function current() {
    const chosen = roadmaps.find((roadmap) => roadmap.dataset.roadmap === PdPreferences.get("roadmap"));
    const unfinished = roadmaps.filter((roadmap) => roadmap.closest(".resume") && nextStep(roadmap)?.dataset.step);
    if (unfinished.length === 0 || (chosen && unfinished.includes(chosen))) return chosen;
    return unfinished.reduce((best, roadmap) => (solvedCount(roadmap) > solvedCount(best) ? roadmap : best));
  }

  function show() {
    for (const roadmap of roadmaps) {
      const next = nextStep(roadmap);
      for (const step of steps(roadmap)) step.hidden = step !== next;
      roadmap.classList.toggle("started", solvedCount(roadmap) > 0);
    }
    const first = current();
    if (first?.previousElementSibling) first.closest("[data-roadmaps]")?.prepend(first);
  }

  for (const roadmap of roadmaps) {
    for (const type of ["click", "auxclick"]) {
      roadmap.addEventListener(type, ({ target }) => {
        const opensProblem = target instanceof Element && target.closest("[data-step], [data-problem]");
        if (opensProblem) PdPreferences.set("roadmap", roadmap.dataset.roadmap ?? "");
      });
    }
  }
  PdProgress.onChange(show);
  show();
})();
