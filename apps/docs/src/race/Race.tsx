import { defineComponent, ref } from "vue";
import { duration } from "../../../bench/src/report/units";
import { Bar } from "../Bar";
import { useWorker } from "../use-worker";
import type { Lap } from "./worker";

export default defineComponent(() => {
  const laps = ref<Lap[]>([]);
  const { running, start, stop } = useWorker(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    (lap: Lap) => laps.value.push(lap),
    (absent) => laps.value.push({ backend: "The race", absent }),
  );
  const race = (): void => {
    laps.value = [];
    start("go");
  };

  return () => {
    const timed = laps.value.filter((lap) => "task" in lap);
    return (
      <div class="live" aria-busy={running.value}>
        <div class="controls">
          <button class="primary" disabled={running.value} onClick={race}>
            {running.value ? "Racing..." : "Start the race"}
          </button>
          <button disabled={!running.value} onClick={stop}>
            Stop
          </button>
        </div>
        <div>
          {[...new Set(timed.map(({ task }) => task))].map((name) => {
            const runners = timed.filter(({ task }) => task === name);
            const best = Math.min(...runners.map(({ milliseconds }) => milliseconds));
            return (
              <div class="bars">
                <div class="title">{name}</div>
                {runners.map(({ backend, milliseconds, same }) => (
                  <Bar
                    label={backend}
                    to={best / milliseconds}
                    behind={!same}
                    figure={same ? duration(milliseconds) : "wrong result"}
                  />
                ))}
              </div>
            );
          })}
          {laps.value.map(
            (lap) => "absent" in lap && <p class="remark">{`${lap.backend} did not run: ${lap.absent}`}</p>,
          )}
        </div>
      </div>
    );
  };
});
