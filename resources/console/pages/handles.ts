// Where the blend zones and corners of a projector lie in its picture, and which settings move them.
import type { Control, Unit } from "../../contract-console";
import { nearest } from "../../shared/controls";
import type { Catalog } from "../state/catalog";
import { remember, write } from "../state/changes";
import { t } from "../state/text";
import { valueOf } from "../state/values";

export type Point = Readonly<Record<"x" | "y", number>>;

/** A setting that moves a handle: right or down as it grows, or with `sign` -1 the other way. */
interface Axis {
  readonly along: keyof Point;
  readonly control: Control;
  readonly sign: number;
  readonly value: number;
}

export interface Handle {
  readonly id: string;
  readonly label: string;
  readonly at: Point;
  readonly axes: readonly Axis[];
}

export const EDGES = [
  { edge: "Left", text: "left", along: "x", sign: 1 },
  { edge: "Right", text: "right", along: "x", sign: -1 },
  { edge: "Upper", text: "top", along: "y", sign: 1 },
  { edge: "Lower", text: "bottom", along: "y", sign: -1 },
] as const;

const CORNERS = [
  { corner: "UpperLeft", text: "topLeft", x: 0, y: 0 },
  { corner: "UpperRight", text: "topRight", x: 1, y: 0 },
  { corner: "LowerRight", text: "bottomRight", x: 1, y: 1 },
  { corner: "LowerLeft", text: "bottomLeft", x: 0, y: 1 },
] as const;

const ZONE_SETTINGS = EDGES.flatMap(({ edge }) => ["", "Start", "Width"].map((part) => `edgeBlending${part}${edge}`));
export const CORNER_SETTINGS = CORNERS.flatMap(({ corner }) => [
  `corner${corner}Horizontal`,
  `corner${corner}Vertical`,
]);

export const OUTLINE_SETTINGS = ["edgeBlending", ...ZONE_SETTINGS, "geometry", ...CORNER_SETTINGS];

const USUAL_SIZE: Point = { x: 1920, y: 1200 };
/** A longer range is only the room that the wire has. */
const WIDEST_PANEL = 2560;

/** A blend can start at any pixel, so its range tells the size of the panel, where the catalog knows that. */
function sizeOf(catalog: Catalog): Point {
  const [x = Infinity, y = Infinity] = ["Right", "Lower"].map((edge) => catalog.get(`edgeBlendingStart${edge}`)?.max);
  return x < WIDEST_PANEL && y < x && y > x / 2 ? { x: x + 1, y: y + 1 } : USUAL_SIZE;
}

function axisOf(unit: Unit, control: Control | undefined, along: keyof Point, sign = 1): Axis | undefined {
  const value = control && valueOf(unit, control.name);
  return control && typeof value === "number" ? { along, control, sign, value } : undefined;
}

export interface Zone {
  readonly edge: string;
  readonly along: keyof Point;
  /** The edge of the picture, where the light begins, and where it is full. */
  readonly stops: readonly [number, number, number];
  readonly handles: readonly Handle[];
}

/** The edges that are switched on, and whose values are known. */
function zonesOf(unit: Unit, catalog: Catalog): Zone[] {
  const size = sizeOf(catalog);
  return EDGES.flatMap(({ edge, text, along, sign }) => {
    const [start, width] = ["Start", "Width"].map((part) =>
      axisOf(unit, catalog.get(`edgeBlending${part}${edge}`), along, sign),
    );
    if (valueOf(unit, `edgeBlending${edge}`) !== true || !start || !width) return [];
    const border = sign > 0 ? 0 : size[along];
    const stops = [border, border + sign * start.value, border + sign * (start.value + width.value)] as const;
    // The two stand apart along their edge, so that each can be grasped where the zone is narrow.
    const handle = (part: "width" | "start", axis: Axis, place: number, share: number): Handle => ({
      id: axis.control.name,
      label: `${t(text)}: ${t(part)}`,
      at: { x: size.x * share, y: size.y * share, [along]: Math.min(size[along], Math.max(0, place)) },
      axes: [axis],
    });
    const share = 0.5 + sign * 0.14;
    return [
      {
        edge,
        along,
        stops,
        handles: [handle("width", width, stops[2], 1 - share), handle("start", start, stops[1], share)],
      },
    ];
  });
}

/** All four, clockwise, or none while one is unknown. */
function cornersOf(unit: Unit, catalog: Catalog): Handle[] {
  const size = sizeOf(catalog);
  const corners = CORNERS.flatMap(({ corner, text, x, y }) => {
    const across = axisOf(unit, catalog.get(`corner${corner}Horizontal`), "x");
    const down = axisOf(unit, catalog.get(`corner${corner}Vertical`), "y");
    if (!across || !down) return [];
    return [
      {
        id: corner,
        label: t(text),
        at: { x: x * size.x + across.value, y: y * size.y + down.value },
        axes: [across, down],
      },
    ];
  });
  return corners.length === CORNERS.length ? corners : [];
}

export interface Outline {
  readonly size: Point;
  readonly zones: readonly Zone[];
  readonly corners: readonly Handle[];
}

/** Only what is in effect. A model without geometry modes has its corners in effect always. */
export function outlineOf(unit: Unit, catalog: Catalog): Outline {
  const blends = ![undefined, false, "off"].some((value) => value === valueOf(unit, "edgeBlending"));
  const isPinned = !catalog.has("geometry") || valueOf(unit, "geometry") === "corner-correction";
  return {
    size: sizeOf(catalog),
    zones: blends ? zonesOf(unit, catalog) : [],
    corners: isPinned ? cornersOf(unit, catalog) : [],
  };
}

/** Moves a handle by so many pixels from where it was when it was drawn, and gives whether that changed anything. */
export function move(unit: Unit, { axes }: Handle, by: Point, startsStep: boolean): boolean {
  const writes = axes.map(({ along, control, sign, value }) => ({
    unit,
    control,
    value: nearest(control, value + sign * by[along]),
  }));
  const changes = writes.filter(({ control, value }) => value !== valueOf(unit, control.name));
  if (changes.length === 0) return false;
  if (startsStep) remember(writes);
  write(changes);
  return true;
}
