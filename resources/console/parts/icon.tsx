const PATHS = {
  fleet: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  control: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
  blend: "M2 6h13v12H2zM9 6h13v12H9zM9 14l6-6M10 18l5-5",
  settings: "M4 6h16M4 12h16M4 18h16M9 3.5v5M16 9.5v5M7 15.5v5",
  backups: "M3 4h18v5H3zM5 9v11h14V9M10 13h4",
  cues: "M7 4l13 8-13 8z",
  projector: "M2 7h20v10H2zM5 17v2M19 17v2M5.5 10.5h3M5.5 13.5h3M13 12a3 3 0 106 0 3 3 0 10-6 0",
  blackout: "M3 12a9 9 0 1018 0 9 9 0 10-18 0M5.7 5.7l12.6 12.6",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  left: "M15 6l-6 6 6 6",
  right: "M9 6l6 6-6 6",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  check: "M5 12.5l4.5 4.5L19 7.5",
  alert: "M12 3.5L2.5 20h19zM12 10v4.5M12 17.2v.1",
  undo: "M8 5L3 10l5 5M3 10h12a5 5 0 010 10h-4",
  refresh: "M20 4v5h-5M19.5 9A8 8 0 1020 13",
  download: "M12 4v11M7 11l5 5 5-5M4 20h16",
  upload: "M12 16V5M7 9l5-5 5 5M4 20h16",
  more: "M4 7h16M4 12h16M4 17h16",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
