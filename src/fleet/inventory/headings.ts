import { quote } from "../../errors";
import { unreadable } from "./limits";
import type { Cells } from "./workbook";

/**
 * What people call each column beside its property name and its label in the dialog, the likeliest first. "ID" and
 * "Serial" are left out: in an asset list they are not a projector ID and a serial port.
 */
const SYNONYMS = {
  name: "projector name,device name,display name,asset name,room name,room,room number,room no,room ID,room name number,classroom,projector,device,location,Projektorname,Gerätename,Bezeichnung,Raum,Raumnummer,Projektor,Beamer,Standort,プロジェクター名,名称,機器名,教室名,教室,部屋,設置場所,投影机名称,设备名称,房间,位置",
  model:
    "model name,model number,model no,projector model,make and model,make model,type,Modellname,Typ,型番,機種名,モデル,型式,机型",
  protocol: "",
  connection: "connection type,connect via,Verbindungsart,Anschluss,接続方法,接続方式,连接",
  host: "IP address,IP,IP addr,IP add,IPv4,IPv4 address,host name,host IP,IP host,projector IP,network address,DNS name,address,IP-Adresse,Adresse,IPアドレス,ホスト名,アドレス,IP地址,主机名,地址",
  port: "TCP port,port number,port no,IP port,Portnummer,ポート番号,端口号",
  path: "COM port,COM,serial path,device path,serial device,tty,serielle Schnittstelle,COMポート,串口号",
  baudRate: "baud,bit rate,通信速度",
  parity: "",
  projectorId: "unit ID,RS-232 ID,chain ID",
  groups: "group,group name,tags,zone,building,building name,bldg,Gruppe,Gebäude,グループ名,建物,组,楼栋",
  pollSeconds: "poll,poll every,polling,poll interval",
  gapMs: "",
  timeoutMs: "",
  holdSeconds: "",
  warmupSeconds: "",
  coolingSeconds: "",
  keepOpen: "",
  answers: "",
  username: "user,login,Benutzer,ユーザー,用户",
  password: "pass,pwd,pw,PJLink password,Kennwort,口令",
  /** No property: it tells the protocol where the model's name does not. */
  make: "manufacturer,brand,vendor,Hersteller,Marke,メーカー,品牌,厂商",
};

export type Column = keyof typeof SYNONYMS;
export const COLUMNS = Object.keys(SYNONYMS) as Column[];

/** The editor's texts in one language, by section and key. */
export type Wording = Readonly<Partial<Record<string, Readonly<Partial<Record<string, string>>>>>>;

/** The headings are among so many rows at the top. */
export const TITLE_ROWS = 50;

/** As in "Projector IP address" and "Static IP", which say no more than the rest does. */
const QUALIFIER = /^(projector|device|static|fixed|projektor|beamer)/;
/** A port after one of these is where the network cable is plugged in. */
const CABLING = /switch|patch/;

/** Only the letters and digits count, whatever their case and width. */
export const gist = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export interface HeadingRow {
  readonly index: number;
  readonly cells: Cells;
  /** Each column's place in a row. */
  readonly columns: ReadonlyMap<Column, number>;
  /** The names are under another heading than Name, such as Room. */
  readonly namesAreRooms: boolean;
}

export class Headings {
  private readonly known = new Map<string, { column: Column; rank: number }>();

  constructor(wordings: readonly Wording[]) {
    const add = (column: Column, words: readonly (string | undefined)[], rankOf: (index: number) => number): void =>
      words.forEach((word, index) => word && this.known.set(gist(word), { column, rank: rankOf(index) }));
    for (const column of COLUMNS) add(column, SYNONYMS[column].split(","), (index) => index + 1);
    for (const column of COLUMNS) add(column, [column, ...wordings.map(({ field }) => field?.[column])], () => 0);
  }

  /** The row that names the most columns. Where two name one, such as Name and Room, the likelier is taken. */
  find(rows: readonly Cells[]): HeadingRow | undefined {
    let best: HeadingRow | undefined;
    for (const [index, cells] of rows.slice(0, TITLE_ROWS).entries()) {
      const named = cells.flatMap((cell, place) => {
        const meaning = this.meaningOf(cell);
        const isCabling =
          meaning?.column === "port" &&
          gist(String(cell)).startsWith("port") &&
          CABLING.test(gist(String(cells[place - 1])));
        return meaning && !isCabling ? [{ ...meaning, place }] : [];
      });
      named.sort((a, b) => b.rank - a.rank || b.place - a.place);
      const columns = new Map(named.map(({ column, place }) => [column, place]));
      const namesAreRooms = !named.some(({ column, rank }) => column === "name" && rank === 0);
      if (columns.size > (best?.columns.size ?? 1)) best = { index, cells, columns, namesAreRooms };
    }
    return best;
  }

  /** Throws `INVALID_VALUE` where nothing tells which of two columns is meant. */
  refuseTwins({ cells, columns }: HeadingRow): void {
    for (const place of columns.values()) {
      const heading = String(cells[place]);
      if (cells.filter((cell) => gist(String(cell)) === gist(heading)).length > 1)
        throw unreadable(`Two columns are headed ${quote(heading)}. Rename or delete one.`);
    }
  }

  /** A remark in brackets, as in "Password (optional)", may be left aside, but not a unit. */
  private meaningOf(cell: string | Date): { column: Column; rank: number } | undefined {
    if (typeof cell !== "string" || cell.length > 60) return undefined;
    const whole = this.known.get(gist(cell));
    const words = gist(cell.replace(/[(（[].*/, ""));
    const bare = this.known.get(words) ?? this.known.get(words.replace(QUALIFIER, ""));
    return whole ?? (bare && !/Ms$|Seconds$/.test(bare.column) ? { ...bare, rank: bare.rank + 0.5 } : undefined);
  }
}
