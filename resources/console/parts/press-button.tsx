import type { ComponentChildren } from "preact";
import { hold, pressing, release, type Press } from "../state/hold";

interface Props {
  readonly press: Press;
  readonly label?: string;
  readonly class?: string;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

/** It acts as it goes down, by finger, mouse or key, and not as it comes up. */
export function PressButton({ press, label, class: style = "", disabled, children }: Props) {
  const isDown = pressing.value?.command === press.command && pressing.value.value === press.value;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    if (!event.repeat) void hold(press);
  };
  // A screen reader clicks without pressing.
  const onClick = (event: MouseEvent): void => {
    if (event.detail > 0 || ("pointerType" in event && event.pointerType)) return;
    void hold(press);
    release();
  };
  return (
    <button
      class={`press ${style} ${isDown ? "is-down" : ""}`}
      aria-label={label}
      disabled={disabled}
      onPointerDown={(event) => event.button === 0 && !event.currentTarget.matches(":disabled") && void hold(press)}
      onPointerLeave={release}
      onKeyDown={onKeyDown}
      onKeyUp={(event) => event.preventDefault()}
      onClick={onClick}
      onContextMenu={(event) => event.preventDefault()}
    >
      {children}
    </button>
  );
}
