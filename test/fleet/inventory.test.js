const assert = require("node:assert/strict");
const { inventoryCsv, readInventory } = require("../../dist/src/fleet/inventory/inventory");
const { workbook } = require("./workbook");

const WORDINGS = ["en-US", "de", "ja", "zh-CN"].map(
  (language) => require(`../../dist/nodes/locales/${language}/projector-config.json`).editor,
);
const read = (file, encoding) => readInventory(Buffer.from(file), WORDINGS, encoding);
const lines = (...rows) => rows.join("\n");
const refused = (file, message) => assert.rejects(read(file), { code: "INVALID_VALUE", message });

async function projectorsIn(file) {
  const { projectors, problems } = await read(file);
  assert.deepEqual(problems, []);
  return projectors;
}

const HALL = { name: "Hörsaal", model: "PT-RZ670", host: "127.0.0.2", groups: "east, large", connection: "lan" };
const PLAIN = 'name,model,host,port,groups\nHörsaal,PT-RZ670,127.0.0.2,,"east, large"\n';
const CELLS = [
  ["Name", "Model", "Host", "Groups"],
  ["Hörsaal", "PT-RZ670", "127.0.0.2", "east, large"],
];

describe("an inventory, as people save it", () => {
  const FORMS = {
    "plain CSV": PLAIN,
    "UTF-8 with a byte-order mark": `\uFEFF${PLAIN}`,
    "UTF-16": Buffer.from(`\uFEFF${PLAIN}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(PLAIN, "utf16le").swap16(),
    "Windows-1252": Buffer.from(PLAIN, "latin1"),
    "Mac Roman with old line ends": Buffer.from(PLAIN.replace("ö", "\x9a").replaceAll("\n", "\r"), "latin1"),
    "pasted cells with an empty one": "Name\tModel\tPort\tHost\tGroups\nHörsaal\tPT-RZ670\t\t127.0.0.2\teast, large",
    "German headings and semicolons": "sep=;\nRaum;Modell;IP-Adresse;Gruppen\nHörsaal;PT-RZ670;127.0.0.2;east, large",
    "Japanese headings and wide digits":
      "名前,機種,IPアドレス,グループ\nHörsaal,PT-RZ670,１２７．０．０．２,east、large",
    "a title, empty rows, synonyms and spaces": lines(
      "Projectors, by room",
      ",,,",
      "ROOM , Model No. , IP address , Building , Bought",
      "",
      " Hörsaal , PT-RZ670 , http://127.0.0.2/ , east; large , 2019",
      ",,,,",
    ),
    "longer headings, a link, a kept text and a network switch's port": lines(
      "Asset name,Projector model no.,Static IP,Bldg,Switch,Port,Connection",
      '="Hörsaal",PT-RZ670,http://127.0.0.2/index.html,east; large,sw1,14,TCP/IP',
    ),
    "spaces after quotation marks": 'name , model , host , groups\n"Hörsaal" , PT-RZ670 , 127.0.0.2 , "east, large" \n',
    "a workbook": workbook({ rows: CELLS }),
    "a workbook with a cover sheet": workbook({ rows: [["Read me"]] }, { rows: [["Campus"], [], ...CELLS] }),
    "a workbook with a hidden list": workbook(
      { state: "hidden", rows: [CELLS[0], ["Old", "pjlink", "a"]] },
      { rows: CELLS },
    ),
    "a workbook with a blank form": workbook({ rows: [[...CELLS[0], "Port"]] }, { rows: CELLS }),
  };
  for (const [form, file] of Object.entries(FORMS))
    it(form, async () => assert.deepEqual(await projectorsIn(file), [HALL]));

  it("tells the code page that it took, and takes another", async () => {
    const named = (hex) => Buffer.concat([Buffer.from("model,host,name\npjlink,a,"), Buffer.from(hex, "hex")]);
    const reading = async (...given) =>
      read(...given).then(({ projectors, encoding }) => [projectors[0].name, encoding]);
    assert.deepEqual(await reading(named("8bb38eba")), ["教室", "shift_jis"]);
    assert.deepEqual(await reading(named("bdcccad2")), ["教室", "gb18030"]);
    assert.deepEqual(await reading(named("c7e0eb"), "windows-1251"), ["Зал", "windows-1251"]);
  });

  it("stays UTF-8 with one damaged byte, and names its row", async () => {
    const { projectors, problems } = await read(
      Buffer.concat([Buffer.from(PLAIN), Buffer.from("Caf\xc3,pjlink,a", "latin1")]),
    );
    assert.deepEqual(projectors, [HALL]);
    assert.match(problems[0].message, /"name" has a damaged character/);
  });

  it("gives a merged cell to each of its rows, and counts rows as the sheet does", async () => {
    const rows = [[], ["Building", "Room", "Model", "IP"], ["East", 101, "pjlink", "a"], ["", 102, "", "b"]];
    const inventory = await read(workbook({ rows: [["Read me"]] }, { rows, merged: ["A3:A4", "C3:C4"] }));
    assert.deepEqual(inventory.rows, [3, 4]);
    assert.deepEqual(inventory.projectors[1], {
      name: "102",
      model: "pjlink",
      host: "b",
      groups: "East",
      connection: "lan",
    });
  });

  it("keeps the zeros that a workbook shows, and rounds nothing", async () => {
    const row = (number, format) => [{ number, format }, "pjlink", "a"];
    const rows = [CELLS[0], row(1.1, "0.00"), row(1.1, "General"), row(7, "000"), row(2.125, "0.00")];
    const names = (await projectorsIn(workbook({ rows }))).map(({ name }) => name);
    assert.deepEqual(names, ["1.10", "1.1", "007", "2.125"]);
  });

  it("reads numbers, units and switches as they are typed, and keeps a name on one line", async () => {
    const file =
      'name;model;host;Poll every (s);timeoutMs;keepOpen\n"Room\u00A01\nfront";pjlink;127000000002;2,5 s;10.000 ms;nein';
    assert.deepEqual(await projectorsIn(file), [
      {
        name: "Room 1 front",
        model: "pjlink",
        host: "127.000.000.002",
        pollSeconds: "2.5",
        timeoutMs: "10000",
        keepOpen: false,
        connection: "lan",
      },
    ]);
  });
});

describe("an inventory's rows", () => {
  it("get the connection and the protocol that their columns tell", async () => {
    const projectors = await projectorsIn(
      lines(
        "Name,Make,Model,Host,Port,Serial port,Connection",
        "own port,,PT-RZ670,a,1024,,",
        "device server,,PT-RZ670,a:4001,,,",
        "cable,,PT-F300,,,COM3,",
        "cable under Port,,PT-F300,,COM4,,",
        "PJLink's port,,PT-RZ670,a,4352,,",
        "by make,Hitachi Ltd.,X1,a,,,",
        "by label,,PT-RZ670,,,,Simulator",
      ),
    );
    assert.deepEqual(
      projectors.map(({ connection, protocol = "" }) => `${connection} ${protocol}`.trim()),
      ["lan", "tcp", "serial", "serial", "lan pjlink", "lan hitachi", "simulator"],
    );
  });

  it("keep their login apart, and cannot ask for a stored password", async () => {
    const file = lines("name,model,host,user,password", "a,PT-RZ670,a,admin1,007", "b,pjlink,b,,__PWRD__");
    const [typed, asking] = await projectorsIn(file);
    assert.deepEqual([typed.credentials, typed.password], [{ username: "admin1", password: "007" }, undefined]);
    assert.equal(asking.credentials, undefined);
  });

  it("take no dash for a password, so that the stored one is kept", async () => {
    const projectors = await projectorsIn(lines("name,model,host,user,password", "a,pjlink,a,-,-", "b,pjlink,b,,N/A"));
    assert.ok(projectors.every(({ credentials }) => credentials === undefined));
  });

  it("are named with their building where several have the same room", async () => {
    const rows = ['"Science, large",101,pjlink,a', "Science,102,pjlink,b", "Arts,101,pjlink,c"];
    const names = async (heading) => (await read(lines(heading, ...rows))).projectors.map(({ name }) => name);
    assert.deepEqual(await names("Building,Room,Model,IP"), ["Science 101", "102", "Arts 101"]);
    assert.deepEqual(await names("Groups,Name,Model,IP"), ["101", "102"]);
  });

  it("each have their own problem, and the others are read", async () => {
    const bad = {
      "b,Lumina 9,a,": /"model" is "Lumina 9"/,
      "c,pjlink,,": /no host or serial port/,
      "f,pjlink,DHCP,": /no host or serial port/,
      "d,pjlink,127.0.0.256,": /four numbers up to 255/,
      "e,pjlink,a,70000": /"port" is "70000"/,
      ",pjlink,a,": /no name/,
      "good,pjlink,b,": /Row 2 has the name "good" too/,
      "Hall, left,pjlink,a,4352": /more cells than there are headings/,
    };
    const { projectors, problems } = await read(lines("name,model,host,port", "good,pjlink,a,", ...Object.keys(bad)));
    assert.deepEqual(
      projectors.map(({ name }) => name),
      ["good"],
    );
    assert.deepEqual(
      problems.map(({ row }) => row),
      [3, 4, 5, 6, 7, 8, 9, 10],
    );
    Object.values(bad).forEach((message, index) => assert.match(problems[index].message, message));
  });

  it("come back from an export, in which no name is a formula", async () => {
    const projectors = [
      ...["=1+1", "'=1+1", "-2", "@hall", 'a "b"; c'].map((name) => ({ ...HALL, name })),
      { name: "${ROOM}", model: "PT-RZ670", host: "${HOST}", connection: "tcp", port: "4001", keepOpen: false },
    ];
    const csv = inventoryCsv(projectors.map((projector) => ({ ...projector, password: "secret" })));
    assert.match(csv, /\r\n'=1\+1,/);
    assert.doesNotMatch(csv, /secret|password|[\n,][=+@-]/);
    assert.deepEqual(await projectorsIn(csv), projectors);
  });
});

describe("an inventory that cannot be read", () => {
  it("is refused with the cause", async () => {
    await refused("", /No row of headings/);
    await refused("Hall,PT-RZ670,127.0.0.2", /No row of headings/);
    await refused("name,host,Host\na,b,c", /Two columns are headed/);
    await refused('name,host\n"a,b', /quotation mark in row 2/);
    await refused(Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/);
    await refused(workbook({ rows: CELLS }).subarray(0, 300), /damaged/);
  });

  it("has over 10,000 rows, or over 5 MB, also once unpacked", async () => {
    const rooms = (count) =>
      `name,model,host\n${Array.from({ length: count }, (_, at) => `${at},pjlink,a\n`).join("")}`;
    assert.equal((await projectorsIn(rooms(10_000))).length, 10_000);
    await refused(rooms(10_001), /The most is 10,000/);
    const filler = "x".repeat(5 * 2 ** 20);
    await refused(PLAIN + filler, /larger than 5 MB/);
    await refused(workbook({ rows: [...CELLS, [filler]] }), /Unpacked, the workbook is larger than 5 MB/);
  });
});
