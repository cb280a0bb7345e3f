import { GF2, registerBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";
import { defineComponent, shallowRef } from "vue";
import { Picture, pixelAt } from "../Picture";
import { mediaOf } from "./medium";
import { drawPicture, HEIGHT, PALETTE, WIDTH } from "./picture";

const BRUSH = 1;

export default defineComponent(() => {
  registerBackend(wasm());
  const media = mediaOf(drawPicture());
  const scratches = GF2.zeros([HEIGHT, 2 * WIDTH]);
  const shown = shallowRef(scratches.eq(1));
  let last: [number, number] | undefined;
  let frame = 0;

  // A pointer reports more often than the screen shows, and each showing decodes three pictures.
  const refresh = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => (shown.value = scratches.eq(1)));
  };
  const line = ([x0, y0]: [number, number], [x1, y1]: [number, number]): void => {
    const around = (centre: number): string =>
      `${Math.max(0, Math.round(centre) - BRUSH)}:${Math.round(centre) + BRUSH}`;
    const steps = Math.max(1, Math.hypot(x1 - x0, y1 - y0));
    for (let t = 0; t <= 1; t += 1 / steps)
      scratches.select(around(y0 + t * (y1 - y0)), around(x0 + t * (x1 - x0))).fill(1);
    refresh();
  };
  const drag = (event: PointerEvent): void => {
    const here = event.buttons > 0 ? pixelAt(event) : undefined;
    if (here) line(event.type === "pointerdown" ? here : (last ?? here), here);
    last = here;
  };
  const scratchAtRandom = (): void => {
    const height = (): number => Math.random() * HEIGHT;
    line([0, height()], [2 * WIDTH, height()]);
  };
  const clear = (): void => {
    scratches.fill(0);
    refresh();
  };

  return () => {
    const mask = shown.value;
    const medium = { width: 2 * WIDTH, values: media[2].scratched(mask).toBytes(), palette: PALETTE };
    return (
      <div class="live">
        <Picture
          class="medium"
          pixels={medium}
          label="The picture and its parity"
          onPointerdown={drag}
          onPointermove={drag}
        />
        <div class="controls">
          <button class="primary" onClick={scratchAtRandom}>
            Add a scratch
          </button>
          <button onClick={clear}>Clear</button>
          <span role="status">{((100 * mask.countNonzero()) / mask.size).toFixed(1)}% scratched</span>
        </div>
        <div class="pictures">
          {media.map((each) => {
            const { pixels, wrongPixels } = each.repair(mask);
            return (
              <figure>
                <Picture
                  pixels={{ width: WIDTH, values: pixels, palette: PALETTE }}
                  label={`Repaired by ${each.name}`}
                />
                <figcaption>
                  <b>{each.name}</b>
                  <div class={{ error: wrongPixels > 0 }}>
                    {wrongPixels > 0 ? `Wrong pixels: ${wrongPixels}` : "Every pixel is right"}
                  </div>
                </figcaption>
              </figure>
            );
          })}
        </div>
      </div>
    );
  };
});
