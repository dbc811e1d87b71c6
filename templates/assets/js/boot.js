// Runs before the first paint, so that the chosen theme shows with no flash.
{
  const html = document.documentElement;
  html.classList.add("js");
  try {
    const theme = localStorage.getItem(`patterndocs:${html.dataset.site}:theme`);
    if (theme === "light" || theme === "dark") html.dataset.theme = theme;
  } catch {
    // Without storage, the system's theme applies.
  }
}
