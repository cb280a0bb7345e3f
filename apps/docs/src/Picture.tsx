import { defineComponent, ref, watchPostEffect } from "vue";

/** Pixels row by row, each an index into `palette`, whose colours are [red, green, blue]. */
export interface Pixels {
  readonly width: number;
  readonly values: ArrayLike<number>;
  readonly palette: readonly (readonly number[])[];
}

/** The column and row of the pixel under a pointer. */
export function pixelAt(event: PointerEvent): [number, number] {
  const canvas = event.currentTarget as HTMLCanvasElement;
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const place = (fraction: number, count: number): number =>
    Math.min(count - 1, Math.max(0, Math.floor(fraction * count)));
  return [place((event.clientX - left) / width, canvas.width), place((event.clientY - top) / height, canvas.height)];
}

export const Picture = defineComponent(
  (props: {
    pixels: Pixels;
    label: string;
    onPointerdown?: (event: PointerEvent) => void;
    onPointermove?: (event: PointerEvent) => void;
  }) => {
    const canvas = ref<HTMLCanvasElement>();
    watchPostEffect(() => {
      const { width, values, palette } = props.pixels;
      const image = new ImageData(width, values.length / width);
      image.data.fill(255);
      for (let i = 0; i < values.length; i++) image.data.set(palette[values[i]], 4 * i);
      canvas.value?.getContext("2d")?.putImageData(image, 0, 0);
    });
    return () => {
      const { width, values } = props.pixels;
      return <canvas ref={canvas} width={width} height={values.length / width} role="img" aria-label={props.label} />;
    };
  },
  { props: ["pixels", "label"] },
);
