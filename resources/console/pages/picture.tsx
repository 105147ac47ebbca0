import { useId, useRef } from "preact/hooks";
import type { Unit } from "../../contract-console";
import { Operable } from "../parts/basics";
import { directionOf, type Direction } from "../parts/pad";
import { mayOperate } from "../state/live";
import { move, type Handle, type Outline, type Point, type Zone } from "./handles";

/** A finger that moves less than this many screen pixels has only tapped. */
const SLOP = 4;
const GRID = { x: 16, y: 10 };

/** A point of the picture, given as shares of its width and height, once its corners have been moved. */
function warpOf({ size, corners }: Outline): (u: number, v: number) => Point {
  const [a, b, c, d] = corners.map(({ at }) => at);
  if (!a || !b || !c || !d) return (u, v) => ({ x: u * size.x, y: v * size.y });
  const mix = (key: keyof Point, u: number, v: number): number =>
    (a[key] * (1 - u) + b[key] * u) * (1 - v) + (d[key] * (1 - u) + c[key] * u) * v;
  return (u, v) => ({ x: mix("x", u, v), y: mix("y", u, v) });
}

const pathOf = (...points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;

function ZoneShade({ zone: { along, stops }, size }: { zone: Zone; size: Point }) {
  const id = useId();
  const [border, start, full] = stops;
  const across = (place: number): [Point, Point] => [
    { x: 0, y: 0, [along]: place },
    { ...size, [along]: place },
  ];
  const ramp = { x1: 0, y1: 0, x2: 0, y2: 0, [`${along}1`]: start, [`${along}2`]: full };
  return (
    <>
      <linearGradient id={id} gradientUnits="userSpaceOnUse" {...ramp}>
        <stop offset="0" stop-opacity="0.92" />
        <stop offset="1" stop-opacity={start === full ? 0.92 : 0} />
      </linearGradient>
      <path d={pathOf(...across(border), ...across(full).reverse())} fill={`url(#${id})`} />
      <path class="marker start" d={pathOf(...across(start))} />
      <path class="marker full" d={pathOf(...across(full))} />
    </>
  );
}

export function Drawing(props: Outline) {
  const { size, zones } = props;
  const at = warpOf(props);
  const shares = (count: number): number[] => Array.from({ length: count + 1 }, (_, index) => index / count);
  const grid = [
    ...shares(GRID.x).map((u) => pathOf(at(u, 0), at(u, 1))),
    ...shares(GRID.y).map((v) => pathOf(at(0, v), at(1, v))),
  ];
  const circle = shares(64).map((turn) =>
    at(0.5 + (Math.cos(turn * 2 * Math.PI) * 0.4 * size.y) / size.x, 0.5 + Math.sin(turn * 2 * Math.PI) * 0.4),
  );
  return (
    <svg class="drawing" viewBox={`0 0 ${size.x} ${size.y}`} aria-hidden="true">
      <path class="light" d={pathOf(at(0, 0), at(1, 0), at(1, 1), at(0, 1))} />
      <path class="grid" d={grid.join("") + pathOf(...circle)} />
      {zones.map((zone) => (
        <ZoneShade key={zone.edge} zone={zone} size={size} />
      ))}
    </svg>
  );
}

interface PictureProps extends Outline {
  readonly unit: Unit;
  readonly handles: readonly Handle[];
  readonly chosen: Handle | undefined;
  readonly onChoose: (handle: Handle) => void;
  readonly onArrow: (handle: Handle, direction: Direction) => void;
}

/** The projector's picture, with handles to drag. A whole drag is one step of undo. */
export function Picture({ unit, handles, chosen, onChoose, onArrow, ...drawing }: PictureProps) {
  const { size } = drawing;
  const frame = useRef<HTMLDivElement>(null);
  const drag = useRef<{ pointer: number; handle: Handle; from: Point; moved: boolean } | undefined>(undefined);

  function grasp(event: PointerEvent & { currentTarget: HTMLElement }, handle: Handle): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { pointer: event.pointerId, handle, from: { x: event.clientX, y: event.clientY }, moved: false };
    onChoose(handle);
  }

  function follow({ pointerId, clientX, clientY }: PointerEvent): void {
    if (!mayOperate()) drag.current = undefined;
    const held = drag.current;
    if (held?.pointer !== pointerId || !frame.current) return;
    const [x, y] = [clientX - held.from.x, clientY - held.from.y];
    if (!held.moved && Math.hypot(x, y) < SLOP) return;
    const scale = size.x / frame.current.clientWidth;
    if (move(unit, held.handle, { x: x * scale, y: y * scale }, !held.moved)) held.moved = true;
  }

  function onKeyDown(event: KeyboardEvent, handle: Handle): void {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    onArrow(handle, direction);
  }

  return (
    <Operable class="picture">
      <div ref={frame}>
        <Drawing {...drawing} />
        {handles.map((handle) => (
          <button
            key={handle.id}
            class="handle"
            style={{ left: `${(handle.at.x / size.x) * 100}%`, top: `${(handle.at.y / size.y) * 100}%` }}
            aria-label={handle.label}
            aria-pressed={handle.id === chosen?.id}
            onFocus={() => onChoose(handle)}
            onPointerDown={(event) => grasp(event, handle)}
            onPointerMove={follow}
            // Chromium takes a quick drag for a fling, and would use up the next tap to stop it.
            onTouchMove={(event) => event.preventDefault()}
            onLostPointerCapture={() => (drag.current = undefined)}
            onKeyDown={(event) => onKeyDown(event, handle)}
          />
        ))}
      </div>
    </Operable>
  );
}
