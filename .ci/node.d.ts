// As much of Node.js as the driver for JavaScript and TypeScript samples uses. Node's own declarations cannot be
// loaded beside the browser's, which the theme needs.

interface NodeScript {
  runInContext(context: object): any;
  runInThisContext(): any;
}
interface NodeRunOptions {
  timeout: number;
  displayErrors: boolean;
}
interface NodeSourceMap {
  findEntry(line: number, column: number): { originalLine?: number };
}
interface NodeWorker {
  on(event: string, listener: (value: any) => void): NodeWorker;
}
interface NodeBuffer extends Uint8Array {
  subarray(start: number, end?: number): NodeBuffer;
}

declare module "node:fs" {
  function readFileSync(path: string, encoding: "utf8"): string;
  function existsSync(path: string): boolean;
  function readSync(descriptor: number, into: NodeBuffer): number;
  function writeSync(descriptor: number, bytes: NodeBuffer): number;
}
declare module "node:module" {
  function createRequire(from: string): ((name: string) => any) & { resolve: { paths(name: string): string[] } };
  const SourceMap: new (payload: object) => NodeSourceMap;
  function stripTypeScriptTypes(code: string, options?: { mode: "transform"; sourceMap: boolean }): string;
}
declare module "node:vm" {
  const Script: new (code: string, options?: { filename: string }) => NodeScript;
  const constants: { DONT_CONTEXTIFY?: symbol } | undefined;
  function compileFunction(code: string, parameters: string[], options: { filename: string }): unknown;
  function createContext(global: object | symbol): any;
  function runInContext(code: string, context: object, options?: NodeRunOptions): any;
  function runInNewContext(code: string): any;
  function runInThisContext(code: string, options: NodeRunOptions): any;
}
declare module "node:worker_threads" {
  const isMainThread: boolean;
  const Worker: new (file: string, options: object) => NodeWorker;
}
declare module "node:assert" {
  function ok(value: unknown, message?: string): void;
}
declare module "node:console" {
  const Console: new (streams: { stdout: object; stderr: object }) => object;
}

declare const __dirname: string;
declare const __filename: string;
declare const Buffer: {
  from(text: string | Uint8Array, encoding?: "base64"): NodeBuffer;
  allocUnsafe(size: number): NodeBuffer;
  concat(blocks: NodeBuffer[]): NodeBuffer;
};
declare const process: {
  env: Record<string, string | undefined>;
  versions: { node: string };
  stdin: object;
  stdout: object;
  stderr: object;
  cwd(): string;
  exit(status: number): never;
  on(event: string, listener: (error: unknown) => void): typeof process;
};
