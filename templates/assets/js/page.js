"use strict";

/* exported PdPage */
/** What every script needs of the page: its strings, its addresses and ways to tell the reader something. */
const PdPage = (() => {
  const html = document.documentElement;
  const root = new URL(html.dataset.root ?? "./", location.href);
  /** @type {Record<string, string | undefined>} */
  const strings = JSON.parse(document.querySelector("script[data-strings]")?.textContent ?? "{}");

  /**
   * An interface string, with `{0}`, `{1}` and so on filled in.
   * @param {string} key
   * @param {...(string | number)} values
   */
  function text(key, ...values) {
    return (strings[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)] ?? ""));
  }

  /** @param {string} address from the site's root */
  function url(address) {
    return new URL(`./${address}`, root).href;
  }

  /**
   * Where a value is kept in the browser. Sites that share a host do not share values.
   * @param {string} name
   */
  function storageKey(name) {
    return `patterndocs:${html.dataset.site}:${name}`;
  }

  /**
   * @param {string} selector
   * @param {ParentNode} within
   */
  function all(selector, within = document) {
    return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
  }

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {Record<string, string>} attributes
   * @param {...(Node | string)} children a string is text, never HTML
   */
  function element(tag, attributes, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  /**
   * @param {string} selector
   * @param {(target: HTMLElement, event: MouseEvent) => void} action
   */
  function onClick(selector, action) {
    document.addEventListener("click", (event) => {
      const clicked = event.target instanceof Element ? event.target.closest(selector) : null;
      if (clicked instanceof HTMLElement) action(clicked, event);
    });
  }

  /**
   * Runs one of the site's scripts.
   * @param {string} address from the site's root
   * @returns {Promise<HTMLScriptElement>}
   */
  function load(address) {
    return new Promise((resolve, reject) => {
      const script = element("script", { src: url(address) });
      script.addEventListener("load", () => resolve(script));
      script.addEventListener("error", () => reject(new Error(`cannot load ${address}`)));
      document.head.append(script);
    });
  }

  /** @param {URLSearchParams} parameters to show in the address bar, in place of those there */
  function keepInAddress(parameters) {
    const address = new URL(location.href);
    address.search = parameters.toString();
    if (address.href !== location.href) history.replaceState(history.state, "", address);
  }

  /**
   * The element that a fragment names.
   * @param {string} hash with its `#`
   */
  function target(hash) {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return document.getElementById(hash.slice(1));
    }
  }

  /** @param {string} message for screen readers */
  function announce(message) {
    document.querySelector("[data-announce]")?.replaceChildren(message);
  }

  /** @param {string} message shown until it is clicked or the reader has had time to read it */
  function warn(message) {
    document.querySelector(".toast")?.remove();
    const toast = element("p", { class: "toast", role: "alert" }, message);
    toast.addEventListener("click", () => toast.remove());
    (document.querySelector("main") ?? document.body).append(toast);
    setTimeout(() => toast.remove(), 10_000);
  }

  return { text, url, storageKey, all, element, onClick, load, keepInAddress, target, announce, warn };
})();
