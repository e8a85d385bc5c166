import type { ReactElement } from "react";

type Props = {
  label: string;
  values: number[];
  /** The lowest and highest that the chart must hold. */
  range: [low: number, high: number];
  /** The values at which to draw a dashed line across. */
  guides?: number[];
  /** The index of the point to mark: the last, unless another is given. */
  marked?: number;
  className?: string;
};

export function Sparkline({
  label,
  values,
  range,
  guides = [],
  marked = values.length - 1,
  className = "",
}: Props): ReactElement {
  const [low, high] = [Math.min(range[0], ...values), Math.max(range[1], ...values)];
  const x = (index: number): number => (values.length > 1 ? (index * 100) / (values.length - 1) : 100);
  const y = (value: number): number => (high === low ? 50 : 100 - ((value - low) * 100) / (high - low));
  const line = {
    vectorEffect: "non-scaling-stroke",
    fill: "none",
    strokeLinecap: "round",
    strokeLinejoin: "round",
  } as const;
  const point = values[marked];
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      className={`overflow-visible ${className}`}
    >
      {guides.map((guide) => (
        <path key={guide} d={`M0 ${y(guide)}H100`} className="stroke-edge" strokeDasharray="3 4" {...line} />
      ))}
      <path
        d={values.map((value, index) => `${index ? "L" : "M"}${x(index)} ${y(value)}`).join("")}
        stroke="currentColor"
        strokeWidth="1.75"
        {...line}
      />
      {point !== undefined && (
        <path d={`M${x(marked)} ${y(point)}h0`} stroke="currentColor" strokeWidth="7" {...line} />
      )}
    </svg>
  );
}
