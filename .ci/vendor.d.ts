// As much of the bundled libraries as the theme uses. Each exists only on pages that load it;
// elsewhere a heading such as "Mermaid" may lend its element to the name.

declare const katex:
  | { render(source: string, into: HTMLElement, options: { displayMode: boolean; strict: "ignore" }): void }
  | HTMLElement
  | undefined;

declare const mermaid:
  | {
      initialize(options: Record<string, string | boolean>): void;
      render(id: string, source: string): Promise<{ svg: string }>;
    }
  | HTMLElement
  | undefined;
