// The codes that differ between series. The name that the projector gives for itself tells which apply.

export type Codes = Readonly<Record<string, string>>;
type BySeries = readonly (readonly [RegExp, Codes])[];

export const SIMULATED_MODEL = "PA1004UL";

/** What holds on every model, and then what each series adds. The first series that matches counts. */
export interface SeriesCodes {
  readonly common: Codes;
  readonly series: BySeries;
}

export const ASPECTS: SeriesCodes = {
  common: { "16:9": "02" },
  series: [
    [/^PX2000/, { auto: "0F", "4:3": "04", "16:10": "06", "5:4": "0B", letterbox: "07", native: "0E" }],
    [/^PX(651|581)/, { auto: "0F", "4:3": "00", "5:4": "0B", "16:10": "0C", native: "0E" }],
    [/^(U321|V3[03]2|VE303)/, { auto: "00", native: "03", "4:3": "04", "15:9": "05", "16:10": "06", "5:4": "08" }],
    [
      /^(M|PE?\d|U|V)/,
      { auto: "00", "wide-zoom": "01", native: "03", "4:3": "04", "15:9": "05", "16:10": "06", letterbox: "07" },
    ],
    [
      /^P[AHX]/,
      {
        auto: "0F",
        "4:3": "00",
        letterbox: "01",
        "5:4": "0B",
        "16:10": "0C",
        "15:9": "0D",
        native: "0E",
        full: "06",
        zoom: "07",
        normal: "10",
      },
    ],
  ],
};

export const LIGHT_MODES: SeriesCodes = {
  common: { normal: "00" },
  series: [
    [/^P502[HW]L/, { eco: "01", eco2: "02" }],
    [/^P\d+[UW]L/, { eco: "03", "long-life": "04" }],
    [/^(M\d\d0|P420|P350)/, { "auto-eco": "01", eco: "02", eco2: "03" }],
    [/^(P[AHX]\d+[A-Z](?!L)|U\d|V|NP4100|PE401|ME\d\d0)/, { eco: "01" }],
    [/^(ME?|PE?|UM)\d+[A-Z](?!S?L)/, { "auto-eco": "01", medium: "02", eco: "03" }],
    [/^P[AHX]/, { eco: "02", eco2: "03", "long-life": "04", boost: "05" }],
  ],
};

/** The inputs that some series select with another code than the usual one. */
export const OTHER_INPUTS: SeriesCodes = {
  common: { slot: "1C" },
  series: [
    [/^(NP4100|PX620|PX550)/, { rgb3: "1A" }],
    [/^PX(651|581)/, { rgb3: "9C", hdbaset: "20" }],
    [/^(PA(500|550|600)|PH1[04]00|PX(700|750|800))/, { hdmi1: "1A", displayport: "1B" }],
    [/^(PA[5-7]\d2|PH1[02]02|PX(602|803|1004))/, { hdbaset: "20" }],
    [/^/, { hdmi1: "1A", hdmi2: "1B" }],
  ],
};

export function codesOf({ common, series }: SeriesCodes, model: string): Codes {
  return { ...common, ...series.find(([names]) => names.test(model.replace(/^NP-/, "")))?.[1] };
}

export const nameOf = (codes: Codes, code: string): string | undefined =>
  Object.keys(codes).find((name) => codes[name] === code);
