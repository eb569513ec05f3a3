/**
 * Links web-tree-sitter's WebAssembly to the Java grammar. The package's own JavaScript is not used because it
 * starts only asynchronously and only once a process, so that one failure would spoil every later file.
 */
import { readAsset } from "../../assets.js";

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

interface Relocatable {
  __wasm_apply_data_relocs(): void;
}

interface Core extends Relocatable {
  __wasm_call_ctors(): void;
  /** Returns the address at which the next function leaves its results. */
  ts_init(): number;
  ts_parser_new_wasm(): void;
  ts_parser_set_language(parser: number, language: number): number;
  ts_parser_parse_wasm(parser: number, input: number, oldTree: 0, ranges: 0, rangeCount: 0): number;
  ts_parser_enable_logger_wasm(parser: number, isOn: boolean): void;
  ts_parser_reset(parser: number): void;
  ts_tree_delete(tree: number): void;
}

interface Grammar extends Relocatable {
  tree_sitter_java_orchard(): number;
}

interface Compiled<Exports> {
  readonly exports?: Exports;
}

/** TypeScript declares this only together with the DOM. */
declare const WebAssembly: {
  Module: {
    new <Exports>(bytes: Uint8Array): Compiled<Exports>;
    customSections(module: object, name: string): ArrayBuffer[];
  };
  Instance: new <Exports>(module: Compiled<Exports>, imports: object) => { exports: Exports };
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Table: new (options: { element: "anyfunc"; initial: number }) => object;
  Global: new (type: { value: "i32"; mutable: boolean }, value: number) => object;
};

export interface Runtime {
  readonly memory: Memory;
  /** The address of the grammar's `TSLanguage`. */
  readonly language: number;
  /** The address of a `TSTree`, or 0 if the parser was stopped at an error. */
  parse(code: string, log?: (message: string) => void): number;
  deleteTree(tree: number): void;
}

const pageSize = 65536;
const [initialPages, maximumPages] = [48, 32768];
const stackSize = 1 << 20;
/** Far more than any real code takes. */
const stepsPerUnit = 200;
const inputUnits = 5 * 1024 - 1;

/** V8 shares compiled code between modules with the same bytes, so a separate one gets an empty custom section. */
function compile<Exports>(bytes: Uint8Array, isSeparate: boolean): Compiled<Exports> {
  return new WebAssembly.Module(isSeparate ? Buffer.concat([bytes, Uint8Array.of(0, 1, 0)]) : bytes);
}

/** The core asks for 32 MB to start with, which makes V8 collect garbage at once. It does as well with less. */
function withSmallMemory(bytes: Buffer): Buffer {
  const memoryImport = "\x06memory\x02\x01";
  const at = bytes.indexOf(`${memoryImport}\x80\x04`, 0, "latin1");
  if (at >= 0) bytes.set([0x80 | initialPages, 0], at + memoryImport.length);
  return bytes;
}

export function startRuntime(isSeparate: boolean): Runtime {
  const coreModule = compile<Core>(withSmallMemory(readAsset("web-tree-sitter.wasm")), isSeparate);
  const grammarModule = compile<Grammar>(readAsset("tree-sitter-java.wasm"), isSeparate);
  const [coreNeeds, grammarNeeds] = [needsOf(coreModule), needsOf(grammarModule)];

  // Memory holds the data of the core, that of the grammar, the stack and the heap, in this order.
  const coreBase = 1024;
  const grammarBase = coreBase + coreNeeds.memory;
  const stackLow = grammarBase + grammarNeeds.memory;
  const heapBase = stackLow + stackSize;
  const memory = new WebAssembly.Memory({ initial: initialPages, maximum: maximumPages });
  const table = new WebAssembly.Table({ element: "anyfunc", initial: 1 + coreNeeds.table + grammarNeeds.table });
  const shared = { memory, __indirect_function_table: table };
  const pointer = (value: number): object => new WebAssembly.Global({ value: "i32", mutable: true }, value);
  const fail = (): never => {
    throw new Error("it ran out of memory");
  };

  let code = "";
  let log: ((message: string) => void) | undefined;
  let steps = 0;
  let bytes = Buffer.from(memory.buffer);
  const core = new WebAssembly.Instance(coreModule, {
    env: {
      ...shared,
      __memory_base: coreBase,
      __table_base: 1,
      __stack_pointer: pointer(heapBase),
      _abort_js: fail,
      tree_sitter_log_callback(isFromLexer: number, address: number) {
        if (!isFromLexer) log?.(bytes.toString("latin1", address, bytes.indexOf(0, address)));
      },
      tree_sitter_query_progress_callback: fail,
      // Called after every hundred steps; true stops the parser.
      tree_sitter_progress_callback(_offset: number, hasError: number) {
        steps += 100;
        if (steps > stepsPerUnit * (100 + code.length)) throw new Error("its code is too ambiguous");
        return hasError;
      },
      tree_sitter_parse_callback(input: number, index: number, _row: number, _column: number, length: number) {
        const units = code.slice(index, index + inputUnits);
        if (units !== "") bytes.write(units, input, "utf16le");
        bytes.writeUInt32LE(units.length, length);
      },
      emscripten_resize_heap(size: number) {
        memory.grow(Math.ceil((1.2 * (size >>> 0) - memory.buffer.byteLength) / pageSize));
        bytes = Buffer.from(memory.buffer);
        return true;
      },
    },
    wasi_snapshot_preview1: { fd_write: fail, fd_seek: fail, fd_close: fail },
    "GOT.mem": { __stack_low: pointer(stackLow), __stack_high: pointer(heapBase), __heap_base: pointer(heapBase) },
  }).exports;
  const grammar = new WebAssembly.Instance(grammarModule, {
    env: { ...shared, __memory_base: grammarBase, __table_base: 1 + coreNeeds.table },
  }).exports;
  core.__wasm_apply_data_relocs();
  core.__wasm_call_ctors();
  grammar.__wasm_apply_data_relocs();

  const results = core.ts_init();
  core.ts_parser_new_wasm();
  const [parser = 0, input = 0] = new Uint32Array(memory.buffer, results, 2);
  const language = grammar.tree_sitter_java_orchard();
  core.ts_parser_set_language(parser, language);
  return {
    memory,
    language,
    parse(newCode, newLog) {
      if (log !== newLog) core.ts_parser_enable_logger_wasm(parser, newLog !== undefined);
      code = newCode;
      log = newLog;
      steps = 0;
      const tree = core.ts_parser_parse_wasm(parser, input, 0, 0, 0);
      // A stopped parser would otherwise resume.
      if (tree === 0) core.ts_parser_reset(parser);
      return tree;
    },
    deleteTree(tree) {
      core.ts_tree_delete(tree);
    },
  };
}

/** The bytes and table slots that a module needs, from the first subsection of its `dylink.0` section. */
function needsOf(module: object): { memory: number; table: number } {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const byte of new Uint8Array(WebAssembly.Module.customSections(module, "dylink.0")[0] ?? new ArrayBuffer(0))) {
    value |= (byte & 127) << shift;
    shift += 7;
    if (byte > 127) continue;
    numbers.push(value);
    [value, shift] = [0, 0];
  }
  const [, , memory = 0, , table = 0] = numbers;
  return { memory: Math.ceil(memory / 16) * 16, table };
}
