import type { ComponentChildren } from "preact";

export const DIRECTIONS = ["up", "left", "right", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const directionOf = ({ key }: KeyboardEvent): Direction | undefined =>
  DIRECTIONS.find((direction) => key.toLowerCase() === `arrow${direction}`);

interface Props {
  readonly label: string;
  /** Draws the button of a direction, with that direction as its class. */
  readonly button: (direction: Direction) => ComponentChildren;
  /** The arrow keys work the pad while the focus is in it. */
  readonly onArrow: (direction: Direction, isRepeat: boolean) => void;
  readonly children?: ComponentChildren;
}

export function Pad({ label, button, onArrow, children }: Props) {
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    onArrow(direction, event.repeat);
  };
  return (
    <div class="pad" role="group" aria-label={label} onKeyDown={onKeyDown}>
      {DIRECTIONS.map(button)}
      <div class="middle">{children}</div>
    </div>
  );
}
