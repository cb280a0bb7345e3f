import type { EditorView } from "codemirror";
import { defineComponent, onMounted, onUnmounted, ref } from "vue";
import { useWorker } from "../use-worker";
import { createEditor } from "./editor";
import { PROGRAMS } from "./programs";
import type { Line } from "./worker";

export default defineComponent(() => {
  const host = ref<Element>();
  const lines = ref<Line[]>([]);
  let editor: EditorView | undefined;
  const { running, start, stop } = useWorker(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    (line: Line) => lines.value.push(line),
    (text) => lines.value.push({ text, error: true }),
  );

  const run = (): void => {
    lines.value = [];
    start(editor?.state.doc.toString());
  };
  const interrupt = (): void => {
    stop();
    lines.value.push({ text: "Stopped.", error: true });
  };
  const load = ({ target }: Event): void => {
    const insert = PROGRAMS[(target as HTMLSelectElement).value];
    editor?.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } });
    run();
  };
  onMounted(() => {
    editor = createEditor(host.value, Object.values(PROGRAMS)[0], run);
    run();
  });
  onUnmounted(() => editor?.destroy());

  return () => (
    <div class="live">
      <div class="controls">
        <button class="primary" onClick={run}>
          Run
        </button>
        <button disabled={!running.value} onClick={interrupt}>
          Stop
        </button>
        <select aria-label="Example" onChange={load}>
          {Object.keys(PROGRAMS).map((name) => (
            <option>{name}</option>
          ))}
        </select>
      </div>
      <div ref={host} />
      <pre role="log" aria-label="Output" aria-busy={running.value}>
        {lines.value.map(({ text, error }) => (
          <div class={{ error }}>{text}</div>
        ))}
      </pre>
    </div>
  );
});
