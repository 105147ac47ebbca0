// Writes an .xlsx with only the parts that hold its cells.
const { strToU8, zipSync } = require("fflate");

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const FORMATS = ["General", "0.00", "000"];
const STYLES = `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="2"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

function cellXml(value, reference) {
  if (value === "") return "";
  if (value.format) return `<c r="${reference}" s="${FORMATS.indexOf(value.format)}"><v>${value.number}</v></c>`;
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheetXml({ rows, merged = [] }) {
  const rowXml = (cells, number) => cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + number));
  const data = rows.map((cells, at) => `<row r="${at + 1}">${rowXml(cells, at + 1).join("")}</row>`).join("");
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet ${MAIN}><sheetData>${data}</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}</worksheet>`;
}

/** Each sheet is `{ name, state, rows, merged }`. A cell may be `{ number, format }`. */
function workbook(...sheets) {
  const each = (xml) => sheets.map((sheet, at) => xml(at + 1, sheet)).join("");
  const tabs = each(
    (id, { name = `Sheet${id}`, state = "visible" }) =>
      `<sheet name="${name}" state="${state}" sheetId="${id}" r:id="rId${id}"/>`,
  );
  const links = each(
    (id) => `<Relationship Id="rId${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
  );
  const parts = [
    ["xl/workbook.xml", `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${tabs}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
    ["xl/styles.xml", STYLES],
    ...sheets.map((sheet, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(sheet)]),
  ];
  return Buffer.from(zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)]))));
}

module.exports = { workbook };
