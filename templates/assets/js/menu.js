// The navigation as a drawer on a phone.
(() => {
  const [button] = PdPage.all("[data-menu]");
  const [sidebar] = PdPage.all("[data-sidebar]");
  if (!button || !sidebar) return;
  const html = document.documentElement;
  const isOpen = () => html.classList.contains("menu-open");

  const showCurrentLink = () => {
    const link = sidebar.querySelector("[aria-current=page]")?.getBoundingClientRect();
    const box = sidebar.getBoundingClientRect();
    if (link && link.bottom > box.bottom) sidebar.scrollTop += link.top - box.top - box.height / 2;
  };

  /** @param {boolean} open */
  const setOpen = (open) => {
    html.classList.toggle("menu-open", open);
    button.setAttribute("aria-expanded", String(open));
    if (open) {
      showCurrentLink();
      const links = PdPage.all("a[href]", sidebar);
      (links.find((link) => link.matches("[aria-current=page]")) ?? links[0])?.focus();
    }
  };

  const closeAndReturn = () => {
    setOpen(false);
    button.focus();
  };

  button.setAttribute("role", "button");
  button.setAttribute("aria-controls", sidebar.id);
  button.addEventListener("click", (event) => {
    event.preventDefault();
    setOpen(!isOpen());
  });
  button.addEventListener("keydown", (event) => {
    if (event.key !== " ") return;
    event.preventDefault();
    button.click();
  });
  PdPage.onClick("[data-menu-close]", (_, event) => {
    event.preventDefault();
    closeAndReturn();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && isOpen()) closeAndReturn();
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (isOpen() && target instanceof Node && !sidebar.contains(target) && !button.contains(target)) setOpen(false);
    });
  }
  addEventListener("pagehide", () => setOpen(false));
  addEventListener("resize", () => button.offsetParent === null && setOpen(false));
  setOpen(false);
  showCurrentLink();
})();
