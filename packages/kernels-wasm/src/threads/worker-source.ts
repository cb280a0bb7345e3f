import { MAX_MODULES } from "../limits";
import { IDLE_SPINS } from "../thresholds";
import {
  CAPACITY,
  CLAIMED,
  FAILED,
  FINISHED,
  HEADER_WORDS,
  PAGES,
  PUBLISHED,
  STATUS,
  TASK_WORDS,
  TASKS,
} from "./queue";

/**
 * The script of a worker, for Node and for browsers. It is text, so that no file has to be found and no bundler or
 * transpiler can make it refer to anything outside itself.
 *
 * After its first message a worker never returns to its event loop, so it compiles each module from the binary in the
 * shared memory. Growing by nothing brings its view of that memory up to date: V8 may otherwise check the bounds of a
 * bulk copy against the size before the caller's last growth.
 */
export function workerSource(): string {
  return `
const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ?? self;
port.onmessage = ({ data: { queue, memory, workspace } }) => {
  const modules = new Map();
  const compile = (id, address, length) => {
    const module = new WebAssembly.Module(new Uint8Array(memory.buffer, address, length).slice());
    if (modules.size >= ${MAX_MODULES}) modules.delete(modules.keys().next().value);
    modules.set(id, Object.values(new WebAssembly.Instance(module, { env: { memory, workspace } }).exports));
  };
  let pages = 0;
  port.postMessage(0);
  for (let idle = 0; ; ) {
    const task = Atomics.load(queue, ${CLAIMED});
    if (task === Atomics.load(queue, ${PUBLISHED})) {
      if (++idle > ${IDLE_SPINS}) Atomics.wait(queue, ${PUBLISHED}, task);
    } else if (Atomics.compareExchange(queue, ${CLAIMED}, task, task + 1) === task) {
      const at = ${TASKS} + (task & ${CAPACITY - 1}) * ${TASK_WORDS};
      const [id, address, length, index] = queue.subarray(at);
      try {
        if (pages < queue[${PAGES}]) pages = memory.grow(0);
        if (!modules.has(id)) compile(id, address, length);
        Atomics.or(queue, ${STATUS}, modules.get(id)[index](...queue.subarray(at + ${HEADER_WORDS}, at + ${TASK_WORDS})));
      } catch {
        Atomics.store(queue, ${FAILED}, 1);
      }
      Atomics.add(queue, ${FINISHED}, 1);
      Atomics.notify(queue, ${FINISHED});
      idle = 0;
    }
  }
};`;
}
