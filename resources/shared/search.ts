// Finding a command by what a technician calls it.

export interface Searchable {
  readonly name: string;
  readonly label: string;
  readonly menu: string;
  readonly codes: readonly string[];
  readonly values?: readonly unknown[] | undefined;
}

const LIGHT = "laser power lamp dimmer lumens brightness eco helligkeit lichtleistung 光出力 激光功率 亮度";

/** Words that no manual prints, for the commands whose names match. Among equal matches, these lead, in this order. */
const USERS_WORDS: readonly (readonly [names: RegExp, words: string])[] = [
  [/^(testPattern|template)/, "grid crosshatch test card bars testbild gitter テストパターン 格子 测试图 网格"],
  [/^(lightOutput|lampPower)$/, LIGHT],
  [/^(maxLightOutput|lightMode|operatingMode)$/, LIGHT],
  [/^(shutter|avMute|pictureMute)$/, "blackout blank douser dowser av mute シャッター 快门"],
  [/^shutterFade/, "dissolve blende フェード 淡入淡出"],
  [/^power$/, "on off standby einschalten ausschalten 電源 电源"],
  [/^input$/, "source eingang quelle 入力 输入"],
  [/^lensFocus$/, "sharp schärfe fokus フォーカス ピント 聚焦 对焦"],
  [/^lensZoom$/, "size ズーム 变焦"],
  [/^lensShift(Horizontal|Vertical)$/, "move pan tilt レンズシフト 镜头位移"],
  [/^lensMemory/, "preset recall position speicher レンズメモリー 镜头记忆"],
  [/^lens/, "objektiv レンズ 镜头"],
  [/^edgeBlending/, "soft edge overlap überblendung ブレンド 融合"],
  [/^(geometry|corner|curved)/, "warp corner pin geometrie ecke 幾何 コーナー 几何 四角"],
  [/^keystone/, "trapezoid trapez 台形 梯形"],
  [/^installation$/, "ceiling rear flip mirror upside down orientation decke rückprojektion 天吊り 吊装"],
  [/^(blanking|customMasking)/, "mask crop maske マスク 遮罩"],
  [/^(onScreen|osd)/, "osd hide menu messages"],
  [/^(lampHours|runtimeHours)/, "laser hours runtime usage betriebsstunden 使用時間 使用时间"],
  [/^colorTemperature$/, "white point kelvin farbtemperatur 色温度 色温"],
  [/^brightness$/, "black level helligkeit 明るさ 亮度"],
  [/^contrast$/, "kontrast コントラスト 对比度"],
  [/^freeze$/, "still hold standbild 静止 冻结"],
  [/^volume$/, "sound loudness lautstärke 音量"],
  [/^faults$/, "errors warnings fehler エラー 故障"],
];

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/colour/g, "color")
    .replace(/[\s_/()-]/g, "");

/** Lower is better; undefined is no match. */
function rankOf({ name, label, menu, codes, values = [] }: Searchable, words: readonly string[]): number | undefined {
  const whole = words.join("");
  const own = [name, label].map(fold);
  const spoken = USERS_WORDS.flatMap(([names, known]) => (names.test(name) ? known.split(" ") : []));
  const holds = (texts: readonly string[], word: string): boolean => texts.some((text) => text.includes(word));
  const isCalled = (word: string): boolean => holds(own, word) || spoken.some((known) => known.startsWith(word));
  const rest = [menu, ...codes, ...values.filter((value) => typeof value === "string")].map(fold);
  const tests = [
    () => [...own, ...codes.map(fold)].includes(whole),
    () => words.every(isCalled),
    () => words.every((word) => isCalled(word) || holds(rest, word)),
  ];
  const rank = tests.findIndex((test) => test());
  // A key of the remote only opens a menu: the command that does the job comes first.
  return rank < 0 ? undefined : rank + (rank > 0 && name.endsWith("Key") ? 0.5 : 0);
}

function placeOf({ name }: Searchable): number {
  const place = USERS_WORDS.findIndex(([names]) => names.test(name));
  return place < 0 ? USERS_WORDS.length : place;
}

/** The commands that match every word, best first, and otherwise in their order. Blank text matches all. */
export function searchCommands<T extends Searchable>(commands: readonly T[], text: string): T[] {
  const words = text.split(/\s+/).map(fold).filter(Boolean);
  if (words.length === 0) return [...commands];
  const ranked = commands.flatMap((command) => {
    const rank = rankOf(command, words);
    return rank === undefined ? [] : [{ command, rank, place: placeOf(command) }];
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.place - b.place).map(({ command }) => command);
}
