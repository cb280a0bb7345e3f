import { onUnmounted, ref, type Ref } from "vue";

/** What a page needs of a worker that does one job and can be stopped at any time. */
export interface Job {
  readonly running: Ref<boolean>;
  /** Stops the job that is running, if any, and gives a new worker this input. */
  readonly start: (input: unknown) => void;
  readonly stop: () => void;
}

/** A worker posts its messages, and `null` when it is done. One that fails is reported and stopped. */
export function useWorker(
  create: () => Worker,
  receive: (message: never) => void,
  fail: (reason: string) => void,
): Job {
  const running = ref(false);
  let worker: Worker | undefined;
  const stop = (): void => {
    worker?.terminate();
    running.value = false;
  };
  const start = (input: unknown): void => {
    stop();
    running.value = true;
    worker = create();
    worker.onmessage = ({ data }) => {
      if (data === null) running.value = false;
      else receive(data as never);
    };
    worker.onerror = (event) => {
      fail(event.message || "The worker could not start.");
      stop();
    };
    worker.postMessage(input);
  };
  onUnmounted(stop);
  return { running, start, stop };
}
