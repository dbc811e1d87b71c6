/* exported PdMapViewport */
/**
 * Pans and zooms a drawing with the mouse, touch and keys. Outside full screen it leaves the wheel, and a finger that
 * moves up or down, to scroll the page.
 * @param {HTMLElement} viewport
 * @param {HTMLElement} canvas the drawing inside it
 * @param {() => boolean} isFullScreen
 */
function PdMapViewport(viewport, canvas, isFullScreen) {
  const MARGIN = 16;
  const KEY_STEP = 80;
  const surface = d3.select(viewport);
  const zoom = d3
    .zoom()
    .scaleExtent([0.02, 3])
    .clickDistance(4)
    .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey || isFullScreen() : !event.button))
    .wheelDelta((event) => -Math.max(-25, Math.min(25, event.deltaY * (event.deltaMode ? 25 : 1))) / 100)
    .on("zoom", ({ transform: { x, y, k } }) => (canvas.style.transform = `translate(${x}px, ${y}px) scale(${k})`));
  surface.call(zoom).on("dblclick.zoom", null);

  const smoothly = () =>
    matchMedia("(prefers-reduced-motion: reduce)").matches ? surface : surface.transition().duration(250);

  /** @type {{ x: number, y: number, scrolls?: boolean } | undefined} */
  let touch;
  /** @param {TouchEvent} event */
  function watchTouch(event) {
    const [finger, second] = event.touches;
    if (!finger || second || isFullScreen()) touch = undefined;
    else if (event.type === "touchstart") touch = { x: finger.clientX, y: finger.clientY };
    else if (touch) touch.scrolls ??= Math.abs(finger.clientY - touch.y) > Math.abs(finger.clientX - touch.x);
    if (touch?.scrolls) event.stopImmediatePropagation();
  }
  viewport.addEventListener("touchstart", watchTouch, { capture: true, passive: true });
  viewport.addEventListener("touchmove", watchTouch, { capture: true, passive: true });

  /** @param {number} factor */
  const scaleBy = (factor) => zoom.scaleBy(smoothly(), factor);

  viewport.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || !(move || factor)) return;
    event.preventDefault();
    const [x = 0, y = 0] = move ?? [];
    const step = KEY_STEP / d3.zoomTransform(viewport).k;
    if (factor) scaleBy(factor);
    else zoom.translateBy(surface, x * step, y * step);
  });

  /**
   * The scale at which a box fits the viewport's width, with no enlarging.
   * @param {PdBox} box
   */
  const scaleForWidth = (box) => Math.min(1, (viewport.clientWidth - 2 * MARGIN) / box.width);

  /** @param {PdBox} box to show whole, in the middle */
  function fit(box) {
    const scale = Math.min(scaleForWidth(box), (viewport.clientHeight - 2 * MARGIN) / box.height);
    const x = viewport.clientWidth / 2 - scale * (box.x + box.width / 2);
    const y = viewport.clientHeight / 2 - scale * (box.y + box.height / 2);
    zoom.transform(surface, d3.zoomIdentity.translate(x, y).scale(scale));
  }

  /**
   * Pans as little as it must to bring a box into the part of the viewport that is on the screen, or, if it is
   * too tall for that, into the viewport.
   * @param {PdBox} box
   * @param {number} side of the root that the box is on; if it is too wide, its outer edge is shown
   */
  function reveal(box, side) {
    const { x, y, k } = d3.zoomTransform(viewport);
    const onScreen = viewport.getBoundingClientRect();
    const covered = viewport.previousElementSibling?.getBoundingClientRect().bottom ?? 0;
    const seen = {
      top: Math.max(0, covered - onScreen.top),
      bottom: Math.min(onScreen.height, innerHeight - onScreen.top),
    };
    const room = k * box.height + 2 * MARGIN <= seen.bottom - seen.top ? seen : { top: 0, bottom: onScreen.height };
    const [top, bottom] = [room.top + MARGIN, room.bottom - MARGIN];
    const [fromLeft, fromRight] = [MARGIN - (x + k * box.x), onScreen.width - MARGIN - (x + k * (box.x + box.width))];
    const [fromTop, fromBottom] = [top - (y + k * box.y), bottom - (y + k * (box.y + box.height))];
    const across = side > 0 ? Math.min(Math.max(0, fromLeft), fromRight) : Math.max(Math.min(0, fromRight), fromLeft);
    const down = fromTop > fromBottom + 1 ? 0 : Math.min(Math.max(0, fromTop), fromBottom);
    zoom.translateBy(smoothly(), across / k, down / k);
  }

  /**
   * The height that shows all of a box at the scale that its width allows.
   * @param {PdBox} box
   */
  const heightFor = (box) => Math.ceil(box.height * scaleForWidth(box)) + 2 * MARGIN;

  return { fit, reveal, scaleBy, heightFor };
}
