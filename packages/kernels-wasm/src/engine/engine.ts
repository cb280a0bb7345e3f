import { BoundedCache } from "@gf/core/toolkit";
import { assemble, type Definition } from "../assembler";
import { FAMILY_SCRATCH_BYTES, MAX_MODULES, RESIDENT_BYTES, WORKSPACE_BYTES } from "../limits";
import { Heap } from "./heap";

/** A compiled `task`. */
export interface Routine {
  /** Runs it at once on this thread, and gives what it returned. */
  readonly call: (...args: number[]) => number;
  /** Its module and its place among the exports, from which another thread finds its own copy. */
  readonly binary: Uint8Array;
  readonly index: number;
}

interface Resident {
  readonly address: number;
  readonly bytes: number;
  /** Whether compiled code holds its address. */
  linked: boolean;
}

/** Owns a memory and the modules compiled for it, and runs their tasks: this one does so on the calling thread. */
export class Engine {
  /** How many tasks can run at once. */
  readonly threads: number = 1;
  protected readonly shared: boolean = false;
  #heap: Heap | undefined;
  #workspace = 0;
  #modules = new BoundedCache<string, Record<string, Routine>>(MAX_MODULES);
  readonly #residents = new Map<string, Resident>();
  #residentBytes = 0;
  /** The address and the size of each scratch allocation of the open frames. */
  readonly #scratch: number[] = [];
  #depth = 0;
  #status = 0;

  /** The memory, made on first use. */
  get heap(): Heap {
    return (this.#heap ??= new Heap(this.shared));
  }

  /** Runs one call of a kernel. Scratch, resident addresses and routines that `body` obtains last until it ends. */
  frame<T>(body: () => T): T {
    const scratch = this.#scratch;
    const mark = scratch.length;
    this.#depth++;
    try {
      return body();
    } catch (error) {
      // No task may outlive the scratch that it works on.
      this.wait();
      throw error;
    } finally {
      for (let i = scratch.length; i > mark; i -= 2) this.heap.free(scratch[i - 2], scratch[i - 1]);
      while (scratch.length > mark) scratch.pop();
      if (--this.#depth === 0 && this.#residentBytes > RESIDENT_BYTES) this.#trim();
    }
  }

  /** Scratch for the current frame, with unspecified contents, which every thread sees. */
  allocate(bytes: number): number {
    const address = this.heap.allocate(bytes);
    this.#scratch.push(address, bytes);
    return address;
  }

  /** The address of data that is kept from call to call. `fill` writes it when it is missing. */
  resident(key: string, bytes: number, fill: (address: number) => void): number {
    let entry = this.#residents.get(key);
    if (!entry) {
      entry = { address: this.heap.allocate(bytes), bytes, linked: false };
      try {
        fill(entry.address);
      } catch (error) {
        this.heap.free(entry.address, bytes);
        throw error;
      }
      this.#residentBytes += bytes;
    }
    this.#residents.delete(key);
    this.#residents.set(key, entry);
    return entry.address;
  }

  /** The tasks that `define` gives, compiled on first use. `key` names everything that their code depends on. */
  load<Name extends string>(key: string, define: () => Record<Name, Definition>): Record<Name, Routine> {
    return this.#modules.get(key, () => this.#compile(define()));
  }

  /** Starts a task, with up to 14 arguments. Tasks between two `wait`s run in any order, on any thread. */
  submit(routine: Routine, ...args: number[]): void {
    this.#status |= routine.call(...args);
  }

  /** Waits for every submitted task, and gives the bitwise or of what they returned. */
  wait(): number {
    const status = this.#status;
    this.#status = 0;
    return status;
  }

  /** Private scratch for one more thread. */
  protected allocateWorkspace(): number {
    return this.heap.allocate(WORKSPACE_BYTES + FAMILY_SCRATCH_BYTES);
  }

  #compile(tasks: Record<string, Definition>): Record<string, Routine> {
    const binary = assemble(tasks, { shared: this.shared, place: (key, create) => this.#link(key, create) });
    const env = { memory: this.heap.memory, workspace: (this.#workspace ||= this.allocateWorkspace()) };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env });
    return Object.fromEntries(
      Object.entries(exports).map(([name, call], index) => [name, { call: call as Routine["call"], binary, index }]),
    );
  }

  #link(key: string, create: () => ArrayBufferView): number {
    if (!this.#residents.has(key)) {
      const { buffer, byteOffset, byteLength } = create();
      this.resident(key, byteLength, (address) => {
        this.heap.u8.set(new Uint8Array(buffer, byteOffset, byteLength), address);
      });
    }
    const entry = this.#residents.get(key) as Resident;
    entry.linked = true;
    return entry.address;
  }

  /** Drops the oldest residents. The newest stays, however large, so that repeating one call never rebuilds it. */
  #trim(): void {
    for (const [key, { address, bytes, linked }] of [...this.#residents].slice(0, -1)) {
      if (this.#residentBytes <= RESIDENT_BYTES) return;
      this.#residents.delete(key);
      this.#residentBytes -= bytes;
      this.heap.free(address, bytes);
      if (linked) this.#modules = new BoundedCache(MAX_MODULES);
    }
  }
}
