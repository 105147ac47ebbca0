// Writes an .xlsx with only the parts that hold its cells.
const { strToU8, zipSync } = require("fflate");

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, reference) {
  if (value === "") return "";
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheetXml({ rows, merged = [] }) {
  const rowXml = (cells, number) => cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + number));
  const data = rows.map((cells, at) => `<row r="${at + 1}">${rowXml(cells, at + 1).join("")}</row>`).join("");
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet ${MAIN}><sheetData>${data}</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}</worksheet>`;
}

/** Each sheet is `{ name, rows, merged }`. */
function workbook(...sheets) {
  const each = (xml) => sheets.map((sheet, at) => xml(at + 1, sheet)).join("");
  const tabs = each((id, { name = `Sheet${id}` }) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`);
  const links = each(
    (id) => `<Relationship Id="rId${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
  );
  const parts = [
    ["xl/workbook.xml", `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${tabs}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
    ...sheets.map((sheet, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(sheet)]),
  ];
  return Buffer.from(zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)]))));
}

module.exports = { workbook };
