import type * as contract from "../contract.js";
import { isRecord, t, textOf } from "./text.js";

function refusalOf({ status, responseJSON }: JQuery.jqXHR): string {
  if (status === 401) return t("request.forbidden");
  return (isRecord(responseJSON) && textOf(responseJSON.message)) || t("request.failed");
}

/** jQuery's requests carry the editor's login token and follow `httpAdminRoot`. */
export function request<T>(path: string, settings: JQueryAjaxSettings): Promise<T> {
  return new Promise((resolve, reject) => {
    void $.ajax({
      url: `projector-admin/${path}`,
      dataType: "json",
      ...settings,
      success: resolve,
      error: (response) => reject(new Error(refusalOf(response))),
    });
  });
}

export const get = <T>(path: string, data: Record<string, string> = {}): Promise<T> => request(path, { data });

export const post = <T>(path: string, body: object): Promise<T> =>
  request(path, { method: "POST", contentType: "application/json", data: JSON.stringify(body) });

const projector = (id: string): string => `projectors/${encodeURIComponent(id)}`;

export const api = {
  facts: () => get<contract.Facts>("models"),
  commands: (models: string) => get<contract.CommandFacts[]>("commands", { models }),
  chart: (channel: Record<string, string>) => get<contract.Chart>("dmx-chart", channel),
  serialPorts: () => get<contract.SerialPortFacts[]>("serial-ports"),
  check: (questions: contract.Question[]) => post<(contract.Objection | null)[]>("check", { questions }),
  test: (test: contract.TestRequest) => post<contract.TestResult>("test", test),
  projectors: () => get<contract.LiveProjector[]>("projectors"),
  inputs: (id: string) => get<contract.OwnInputs | null>(`${projector(id)}/inputs`),
  trace: (id: string) => get<contract.Frame[]>(`${projector(id)}/trace`),
  press: (id: string, button: contract.Button) => post<contract.LiveProjector>(`${projector(id)}/press`, { button }),
};

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
