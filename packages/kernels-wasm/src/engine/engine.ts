import { BoundedCache } from "@gf/core/toolkit";
import { assemble, type Definition } from "../assembler";
import { MAX_MODULES, WORKSPACE_BYTES } from "../limits";
import { Heap } from "./heap";
import { type Resident, Residents } from "./residents";

/** A compiled `task`. */
export interface Routine {
  /** Runs it at once on this thread, and gives what it returned. */
  readonly call: (...args: number[]) => number;
  /** Its module and its place among the exports, from which another thread finds its own copy. */
  readonly binary: Uint8Array;
  readonly index: number;
}

interface Module {
  routines?: Record<string, Routine>;
  /** The tables whose addresses are in its code. */
  tables: Resident[];
}

/** A memory, and everything that is tied to it. */
interface State {
  readonly heap: Heap;
  readonly workspace: number;
  readonly residents: Residents;
  readonly modules: BoundedCache<string, Module>;
}

const emptyModule = (): Module => ({ tables: [] });

/** Owns a memory and the modules compiled for it, and runs their tasks: this one does so on the calling thread. */
export class Engine {
  /** How many tasks can run at once. */
  threads = 1;
  protected shared = false;
  #current: State | undefined;
  /** The address and the size of each scratch allocation of the open frames. */
  readonly #scratch: number[] = [];
  #depth = 0;
  #status = 0;
  #abandoned = false;

  /** The memory, made on first use. */
  get heap(): Heap {
    return this.#state.heap;
  }

  /** The address of the calling thread's `workspace`. */
  get workspace(): number {
    return this.#state.workspace;
  }

  get #state(): State {
    if (this.#current) return this.#current;
    const heap = new Heap(this.shared);
    const workspace = heap.allocate(WORKSPACE_BYTES);
    return (this.#current = {
      heap,
      workspace,
      residents: new Residents(heap),
      modules: new BoundedCache(MAX_MODULES),
    });
  }

  /** Runs one call of a kernel. Scratch, resident addresses and routines that `body` obtains last until it ends. */
  frame<T>(body: () => T): T {
    const { heap, residents } = this.#state;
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
      for (let i = scratch.length; i > mark; i -= 2) heap.free(scratch[i - 2], scratch[i - 1]);
      while (scratch.length > mark) scratch.pop();
      if (--this.#depth === 0) {
        residents.trim();
        if (this.#abandoned) this.abandon();
      }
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
    const { residents } = this.#state;
    return (residents.find(key) ?? residents.add(key, bytes, fill)).address;
  }

  /** The tasks that `define` gives, compiled on first use. `key` names everything that their code depends on. */
  load<Name extends string>(key: string, define: () => Record<Name, Definition>): Record<Name, Routine> {
    const { modules, residents } = this.#state;
    const module = modules.get(key, emptyModule);
    if (!module.routines || !residents.renew(module.tables)) {
      const tables: Resident[] = [];
      module.routines = this.#compile(define(), tables);
      module.tables = tables;
    }
    return module.routines;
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

  /** Lets go of the memory as soon as no frame is open. The next call starts afresh. */
  abandon(): void {
    this.#abandoned = this.#depth > 0;
    if (!this.#abandoned) this.#current = undefined;
  }

  #compile(tasks: Record<string, Definition>, tables: Resident[]): Record<string, Routine> {
    const { heap, workspace, residents } = this.#state;
    const place = (key: string, create: () => ArrayBufferView): number => {
      let table = residents.find(key);
      if (!table) {
        const { buffer, byteOffset, byteLength } = create();
        table = residents.add(key, byteLength, (address) => {
          heap.u8.set(new Uint8Array(buffer, byteOffset, byteLength), address);
        });
      }
      if (!tables.includes(table)) tables.push(table);
      return table.address;
    };
    const binary = assemble(tasks, { shared: heap.shared, place });
    const env = { memory: heap.memory, workspace };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env });
    return Object.fromEntries(
      Object.entries(exports).map(([name, call], index) => [name, { call: call as Routine["call"], binary, index }]),
    );
  }
}
