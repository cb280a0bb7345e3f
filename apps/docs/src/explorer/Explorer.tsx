import { computed, defineComponent, ref, type Ref, type VNode } from "vue";
import { Picture, pixelAt } from "../Picture";
import { paletteOf, readField, tablesOf } from "./tables";

export default defineComponent(() => {
  const [order, modulus, arrangement, entry] = [ref("2^6"), ref(""), ref("integer"), ref("")];
  const view = computed(() => {
    try {
      const F = readField(order.value, modulus.value);
      const palette = paletteOf(F.order);
      const tables = tablesOf(F, arrangement.value === "power").map((table) => ({
        table,
        pixels: { width: table.values.shape[1], values: [...table.values], palette },
      }));
      return { properties: F.properties, tables };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  const bind = (model: Ref<string>) => (event: Event) => {
    model.value = (event.target as HTMLInputElement).value;
    entry.value = "";
  };

  const figures = (): VNode[] | undefined =>
    view.value.tables?.map(({ table, pixels }) => {
      const point = (event: PointerEvent): void => {
        entry.value = table.describe(...pixelAt(event));
      };
      return (
        <figure>
          <Picture pixels={pixels} label={table.title} onPointermove={point} onPointerdown={point} />
          <figcaption>{table.title}</figcaption>
        </figure>
      );
    });

  return () => (
    <div class="live">
      <div class="controls">
        <label>
          Order
          <input type="text" size={6} value={order.value} onInput={bind(order)} />
        </label>
        <label>
          Modulus
          <input type="text" placeholder="the default" value={modulus.value} onInput={bind(modulus)} />
        </label>
        <label>
          Arrange by
          <select onChange={bind(arrangement)}>
            <option>integer</option>
            <option>power</option>
          </select>
        </label>
      </div>
      {view.value.tables ? (
        [
          <pre role="status">{entry.value || "Point at a table to read an entry."}</pre>,
          <div class="pictures pairs">{figures()}</div>,
          <pre>{view.value.properties}</pre>,
        ]
      ) : (
        <pre role="alert" class="error">
          {view.value.error}
        </pre>
      )}
    </div>
  );
});
