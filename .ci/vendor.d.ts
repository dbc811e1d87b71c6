// As much of the bundled libraries as the theme uses. Each exists only on pages that load it.

declare const katex:
  | { render(source: string, into: HTMLElement, options: { displayMode: boolean; strict: "ignore" }): void }
  | undefined;

// Where the library is absent, a heading called "Mermaid" lends its element to this name.
declare const mermaid:
  | {
      initialize(options: Record<string, string | boolean>): void;
      render(id: string, source: string): Promise<{ svg: string }>;
    }
  | HTMLElement
  | undefined;
