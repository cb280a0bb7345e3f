import type { VNode } from "vue";

interface BarProps {
  label: string;
  figure: string;
  /** The ends of the bar and the place of its mark, from 0 to 1 along the track. */
  from?: number;
  to: number;
  mark?: number;
  behind?: boolean;
}

const percent = (fraction: number): string => `${100 * fraction}%`;

/** One line of a bar chart. The figure is its text, so the picture is only decoration. */
export function Bar({ label, figure, from = 0, to, mark, behind }: BarProps): VNode {
  const style = { left: percent(Math.min(from, to)), width: percent(Math.abs(to - from)) };
  return (
    <div class="bar">
      <span>{label}</span>
      <span class="track" aria-hidden="true">
        <span class={["fill", { behind }]} style={style} />
        {mark !== undefined && <span class="mark" style={{ left: percent(mark) }} />}
      </span>
      <span class="figure">{figure}</span>
    </div>
  );
}
Bar.inheritAttrs = false;
