// What the practice scripts exchange. The package internal/practice writes the data.

/** A JSON value. A number is kept as its digits, and an object is a map. */
type PdValue = null | boolean | string | { digits: string } | PdValue[] | Map<string, PdValue>;

type PdLanguage = "python" | "javascript";

/** A method and its arguments, which are the text of a JSON list. */
interface PdInvocation {
  method: string;
  arguments: string;
  types: string[];
  /** The type that it declares for its result, where that is known. */
  result?: string;
}

interface PdCall {
  new: PdInvocation;
  calls: PdInvocation[];
}

/** What a page states about its answers, and what its wording suggests. Text is empty where nothing is said. */
interface PdRules {
  answers: "" | "exact" | "any-order" | "any-outer-order" | "several";
  tolerance: string;
  looseTolerance: string;
  order: "free" | "asked" | "unsaid";
  several: "allowed" | "hinted" | "no";
  answerIn: "result" | "argument" | "unsaid";
  random: boolean;
}

interface PdExample {
  /** These three are as the author wrote them. */
  input: string;
  output: string;
  explanation: string;
  /** The input's values and the output's, as JSON. */
  values: string;
  expected: string;
  call: PdCall;
  reading: "results" | "prefix" | "argument" | "node" | "result" | "either";
  /** Whether the answer is a linked list or a tree. */
  nodes: boolean;
  /** Whether it may be a list of those. */
  nodeLists: boolean;
  /** It takes the place of that in the rules. */
  order: PdRules["order"];
  /** For "results": whether each call's result is ignored. */
  ignored: boolean[];
  /** For "prefix": the index of the argument that holds it. */
  changed: number;
}

interface PdTask {
  /** The code that the editor starts with. */
  python: string;
  javascript: string;
  owner: string;
  design: boolean;
  /** A constructor has an empty name. */
  members: { name: string; parameters: string[]; types: string[]; void: boolean }[];
  examples: PdExample[];
  rules: PdRules;
  /** The author's function `judge`, in Python, or empty. */
  judge: string;
}

interface PdExercise {
  task: PdTask;
  /** The problem's id; empty on a plain page. */
  problem: string;
  /** The address of its further cases. */
  cases?: string;
  script?: { address: string; path: string; mode: string };
}

/** An input of the problem's script. `results` and `after` are the solution's own, as JSON lists. */
interface PdCase {
  input: string;
  expected: string | null;
  /** What the solution prints, where only the judge says what is right. */
  shown: string;
  generated: boolean;
  mayDiffer: boolean;
  calls: (PdCall & { results: string; after: string })[];
}

interface PdSettings {
  pyodide: string;
  copied: boolean;
  milliseconds: number;
  memoryBytes: number;
  outputBytes: number;
}

/** A job for a worker. "call" makes a call, and "solve" runs the script's solve() on `input`. */
interface PdRequest {
  job: "call" | "solve";
  code?: string;
  owner?: string;
  design?: boolean;
  members?: string[];
  call?: PdCall;
  seed?: number;
  script?: string;
  input?: string;
  expected?: string | null;
  answers?: string;
  judged?: boolean;
}

/** A worker's reply, which is a failure if it has a cause or a verdict. */
interface PdReply {
  /** The JSON of the results, and of the arguments afterwards. */
  returned?: string;
  output?: string;
  /** How the output is to be compared; "judge" if the judge has accepted it. */
  compare?: string;
  /** For each call that solve() made, the JSON of its result and its arguments. */
  calls?: string[];
  verdict?: string;
  cause?: string;
  message?: string;
  line?: number;
  frames?: [string, number, number][];
  rows?: { rejected?: string }[];
  /** Whether the worker cannot be used again. */
  broken?: boolean;
  printed: string;
}

/** "ran" is for the reader's own input, and "skipped" for a generated one that shows nothing. */
type PdOutcome = "fail" | "error" | "timeout" | "doubt" | "unproved" | "pass" | "ran" | "skipped";

/** `why` is the key of an interface string, and `detail` fills it in. */
interface PdRuling {
  outcome: PdOutcome;
  why?: string;
  detail?: string;
  line?: number;
  /** Whether the run ends here. */
  last?: boolean;
}

/** What came of one input. */
interface PdRow extends PdRuling {
  input: string;
  expected?: string;
  result?: string;
  printed?: string;
}

interface PdAnswer {
  value: PdValue;
  /** What it answered if the guess between its result and its changed argument was wrong. */
  other?: PdValue;
  form: "plain" | "nodes" | "results";
}

interface PdRuntime {
  /** Loads what this code needs. It throws a `PdHalt` if that fails. */
  prepare(code: string): Promise<void>;
  ask(request: PdRequest): Promise<PdReply>;
  stop(): void;
}

/** All that a run needs. */
interface PdAttempt {
  exercise: PdExercise;
  language: PdLanguage;
  code: string;
  runtime: PdRuntime;
  /** Python, ready for the problem's judge, unless that would mean asking another host unbidden. */
  python(): Promise<PdRuntime | undefined>;
}

declare const ace: any;
