// Runs the WebAssembly that harfbuzzjs ships. Its JavaScript wrapper is left out: that takes three times as long to
// start, can only start asynchronously, and makes several objects for each glyph.
import { readPackageFile } from '../package-file.js';

type Native = (...parameters: number[]) => number;

/** As documented at https://harfbuzz.github.io. Pointers are offsets in `heap`. */
type FunctionName =
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | `hb_buffer_${'create' | 'clear_contents' | 'add_utf16' | 'guess_segment_properties'}`
  | `hb_buffer_set_${'flags' | 'direction' | 'language' | 'script'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`
  | `hb_color_line_get_${'color_stops' | 'extend'}`
  | `hb_face_${'create' | 'destroy' | 'get_upem' | 'collect_unicodes'}`
  | `hb_font_${'create' | 'destroy' | 'set_variations' | 'draw_glyph' | 'paint_glyph'}`
  | `hb_font_get_${'nominal_glyph' | 'glyph_h_advance' | 'glyph_extents' | 'h_extents'}`
  | `hb_${'draw' | 'paint'}_funcs_create`
  | 'hb_language_from_string'
  | `hb_ot_color_glyph_${'has_paint' | 'get_layers'}`
  | 'hb_ot_layout_table_get_feature_tags'
  | 'hb_ot_metrics_get_position'
  | 'hb_ot_name_get_utf16'
  | `hb_set_${'create' | 'destroy' | 'get_population' | 'next_many'}`
  | 'hb_shape';

type Exports = Record<FunctionName, Native> & {
  readonly [setter: `hb_${string}_func`]: Native | undefined;
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly __indirect_function_table: { grow(by: number, entry: unknown): number };
};

/** TypeScript declares this only along with the DOM. */
declare const WebAssembly: {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { module: string; name: string }[] };
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> };
};

const PAGE = 0x10000;

/** These four are set by `startHarfBuzz`. The views are replaced whenever memory grows, so don't keep them. */
export let hb: Exports;
export let heap: DataView;
export let heapBytes: Uint8Array;
/** The address of `free`, for HarfBuzz to call. */
export let freeFunction: number;

let scratchArea = { pointer: 0, length: 0 };

function renewViews(): void {
  heap = new DataView(hb.memory.buffer);
  heapBytes = new Uint8Array(hb.memory.buffer);
}

function growHeap(wanted: number): boolean {
  try {
    hb.memory.grow(Math.ceil(((wanted >>> 0) - heap.byteLength) / PAGE) + 32);
  } catch {
    return false;
  }
  renewViews();
  return true;
}

export function startHarfBuzz(): void {
  if (hb) return;
  const module = new WebAssembly.Module(readPackageFile('harfbuzzjs/dist/harfbuzz.wasm'));
  const imports: Record<string, Record<string, unknown>> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    // All that it asks of its host, besides memory, are ways to abort.
    const abort = () => {
      throw new Error(`HarfBuzz stopped (${name})`);
    };
    imports[group] = { ...imports[group], [name]: name === 'emscripten_resize_heap' ? growHeap : abort };
  }
  hb = new WebAssembly.Instance(module, imports).exports as Exports;
  renewViews();
  hb.__wasm_call_ctors();
  freeFunction = hb.__indirect_function_table.grow(1, hb.free);
}

export function allocate(length: number): number {
  const pointer = hb.malloc(length);
  if (pointer === 0) throw new RangeError('HarfBuzz is out of memory');
  return pointer;
}

/** Room for one call's arguments and results. The next asking reuses it. */
export function scratch(length: number): number {
  if (length > scratchArea.length) {
    const larger = { pointer: allocate(length + 4096), length: length + 4096 };
    hb.free(scratchArea.pointer);
    scratchArea = larger;
  }
  return scratchArea.pointer;
}

export function int(pointer: number): number {
  return heap.getInt32(pointer, true);
}

export function setInts(pointer: number, ...values: number[]): void {
  for (const [index, value] of values.entries()) heap.setInt32(pointer + 4 * index, value, true);
}

export function tag(name: string): number {
  return (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);
}

/** A module that only exports the one function that it imports, since a table takes no plain JavaScript function. */
function relayModule(parameters: string): Uint8Array {
  const type = [1, 0x60, parameters.length, ...[...parameters].map((kind) => (kind === 'f' ? 0x7d : 0x7f)), 0];
  const f = 'f'.charCodeAt(0);
  const sections = [
    [1, type],
    [2, [1, 1, f, 1, f, 0, 0]],
    [7, [1, 1, f, 0, 0]],
  ] as const;
  const preamble = Buffer.from('\0asm\x01\0\0\0');
  return Uint8Array.from([...preamble, ...sections.flatMap(([id, bytes]) => [id, bytes.length, ...bytes])]);
}

/** The parameters that are its own, `i` for an integer and `f` for a float, and the function that takes them. */
type Callback = readonly [parameters: string, call: (...parameters: number[]) => void];

/** Makes an `hb_draw_funcs_t` or an `hb_paint_funcs_t`, which lasts as long as the process. */
export function createFuncs(kind: 'draw' | 'paint', callbacks: Readonly<Record<string, Callback>>): number {
  const funcs = hb[`hb_${kind}_funcs_create`]();
  // Each callback is handed some pointers before its own parameters, and one after.
  const leading = kind === 'draw' ? 3 : 2;
  for (const [name, [parameters, call]] of Object.entries(callbacks)) {
    const relay = new WebAssembly.Module(relayModule(`${'i'.repeat(leading)}${parameters}i`));
    const f = (...all: number[]) => call(...all.slice(leading, -1));
    const address = hb.__indirect_function_table.grow(1, new WebAssembly.Instance(relay, { f: { f } }).exports.f);
    hb[`hb_${kind}_funcs_set_${name}_func`]?.(funcs, address, 0, 0);
  }
  return funcs;
}
