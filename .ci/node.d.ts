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
interface NodeBuffer extends Uint8Array {
  subarray(start: number, end?: number): NodeBuffer;
}

declare module "node:fs" {
  function readFileSync(path: string, encoding: "utf8"): string;
  function readSync(descriptor: number, into: NodeBuffer): number;
  function writeSync(descriptor: number, bytes: NodeBuffer): number;
}
declare module "node:module" {
  function createRequire(from: string): (name: string) => any;
  function stripTypeScriptTypes(code: string, options?: { mode: "transform" }): string;
}
declare module "node:vm" {
  const Script: new (code: string, options?: { filename: string }) => NodeScript;
  const constants: { DONT_CONTEXTIFY?: symbol } | undefined;
  function compileFunction(code: string, parameters: string[], options: { filename: string }): unknown;
  function createContext(global: object | symbol): any;
  function runInContext(code: string, context: object, options: NodeRunOptions): any;
  function runInThisContext(code: string, options: NodeRunOptions): any;
}
declare module "node:assert" {
  function ok(value: unknown, message?: string): void;
}
declare module "node:console" {
  const Console: new (streams: { stdout: object; stderr: object }) => object;
}

declare const __dirname: string;
declare const Buffer: {
  from(text: string | Uint8Array): NodeBuffer;
  allocUnsafe(size: number): NodeBuffer;
  concat(blocks: NodeBuffer[]): NodeBuffer;
};
declare const process: {
  env: Record<string, string | undefined>;
  stdout: object;
  stderr: object;
  cwd(): string;
  exit(status: number): never;
  on(event: string, listener: (error: unknown) => void): typeof process;
};
