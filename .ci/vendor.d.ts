// As much of the bundled libraries as the theme uses. Each exists only on pages that load it;
// elsewhere a heading such as "Mermaid" may lend its element to the name.

declare const katex:
  | {
      render(
        source: string,
        into: HTMLElement,
        options: { displayMode: boolean; strict: "ignore"; macros?: object; globalGroup?: boolean },
      ): void;
    }
  | HTMLElement
  | undefined;

declare const mermaid:
  | {
      initialize(options: Record<string, string | boolean>): void;
      render(id: string, source: string): Promise<{ svg: string }>;
    }
  | HTMLElement
  | undefined;

// D3 is loaded together with map.js, the only script that uses it.
interface D3Transform {
  x: number;
  y: number;
  k: number;
  translate(x: number, y: number): D3Transform;
  scale(k: number): D3Transform;
}

interface D3Selection {
  call(zoom: D3Zoom): D3Selection;
  on(type: string, listener: null): D3Selection;
  transition(): { duration(milliseconds: number): D3Selection };
}

interface D3Zoom {
  scaleExtent(extent: [number, number]): D3Zoom;
  clickDistance(pixels: number): D3Zoom;
  filter(accepts: (event: MouseEvent) => boolean): D3Zoom;
  wheelDelta(delta: (event: WheelEvent) => number): D3Zoom;
  on(type: "zoom", listener: (event: { transform: D3Transform }) => void): D3Zoom;
  transform(selection: D3Selection, transform: D3Transform): void;
  translateBy(selection: D3Selection, x: number, y: number): void;
  scaleBy(selection: D3Selection, factor: number): void;
}

declare const d3: {
  select(element: Element): D3Selection;
  zoom(): D3Zoom;
  zoomIdentity: D3Transform;
  zoomTransform(element: Element): D3Transform;
  linkHorizontal(): (link: { source: number[]; target: number[] }) => string;
};
