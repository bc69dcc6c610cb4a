// Files at the limits of the formats, and past them.

import { constants, crc32, deflateRawSync } from "node:zlib";

/**
 * @template Item
 * @param {number} length
 * @param {(index: number) => Item} item
 * @returns {Item[]}
 */
const many = (length, item) => Array.from({ length }, (_, index) => item(index));
/** @param {object[]} lots */
const job = (...lots) =>
  JSON.stringify({
    lots: lots.map((lot) => ({
      kind: "linear",
      kerf: 3,
      stock: [{ length: 6000 }],
      parts: [{ length: 700 }],
      ...lot,
    })),
  });
/** @param {number} count */
const bars = (count) => many(count, (row) => ({ length: 300 + ((row * 3701) % 240_000) / 100 }));
/** @param {number} count */
const panels = (count) =>
  many(count, (row) => ({ length: 200 + ((row * 137) % 1201), width: 100 + ((row * 89) % 701) }));
/** @param {number} count */
const stock = (count) => many(count, (row) => ({ length: 3000 + 3 * row }));
const SHEET = { kind: "sheet", stock: [{ length: 2800, width: 2070 }] };
/**
 * @param {number} count
 * @param {number} materials
 */
const list = (count, materials) =>
  `Name,Material,Length,Width,Qty\n${many(count, (row) => `Part ${row},Oak ${row % materials}x,${300 + (row % 900)},400,1`).join("\n")}`;

/**
 * @param {Record<string, string | { packed: Buffer, size: number }>} files A packed one may lie about its size.
 * @returns {Buffer}
 */
function zip(files) {
  /** @param {...[number, 2 | 4]} fields */
  const pack = (...fields) =>
    Buffer.concat(
      fields.map(([value, bytes]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)),
    );
  let [entries, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, file] of Object.entries(files)) {
    const { packed, size } =
      typeof file === "string" ? { packed: deflateRawSync(file), size: file.length } : file;
    const shared = pack(
      [20, 4],
      [8, 2],
      [0, 4],
      [typeof file === "string" ? crc32(file) : 0, 4],
      [packed.length, 4],
      [size, 4],
      [name.length, 4],
    );
    const place = pack([0, 4], [0, 2], [0, 4], [entries.length, 4]);
    directory = Buffer.concat([
      directory,
      pack([0x02014b50, 4], [20, 2]),
      shared,
      place,
      Buffer.from(name),
    ]);
    entries = Buffer.concat([entries, pack([0x04034b50, 4]), shared, Buffer.from(name), packed]);
  }
  const count = Object.keys(files).length;
  return Buffer.concat([
    entries,
    directory,
    pack(
      [0x06054b50, 4],
      [0, 4],
      [count, 2],
      [count, 2],
      [directory.length, 4],
      [entries.length, 4],
      [0, 2],
    ),
  ]);
}

/** @param {number} size What it says of its 4 GB. */
function bomb(size) {
  const block = deflateRawSync(Buffer.alloc(10_000_000, " "), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  return zip({
    "xl/sharedStrings.xml": {
      packed: Buffer.concat([...many(400, () => block), deflateRawSync("")]),
      size,
    },
  });
}

/** @param {string} rows */
function spreadsheet(rows) {
  const content = `<office:document-content><office:body><office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
  return zip({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest:manifest/>",
    "content.xml": content,
  });
}

/** @type {Record<string, () => string | Buffer>} The ending is the file's. */
export const PAST_LIMITS = {
  "a job of over 20 MB.json": () => job({}) + " ".repeat(20_000_000),
  "a list of over 20 MB.csv": () => list(700_000, 1),
  "a workbook of 4 MB that unpacks to 4 GB.xlsx": () => bomb(4_000_000_000),
  "the same, stating 1 kB.xlsx": () => bomb(1000),
  "a workbook of 1 kB that repeats a cell 90 million times.ods": () =>
    spreadsheet(
      `<table:table-row table:number-rows-repeated="90000"><table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="5"/></table:table-row>`,
    ),
  "1,001 lots.json": () => job(...many(1001, () => ({}))),
  "a million lots.json": () => `{"lots":[${many(1_000_000, () => '{"kind":"sheet"}')}]}`,
  "20,001 part rows.json": () => job({ parts: bars(20_001) }),
  "six million part rows.json": () => job({ parts: many(6_000_000, () => ({})) }),
  "20,001 part rows.csv": () => list(20_001, 1),
  "150,000 materials.csv": () => list(150_000, 150_000),
  "500,000 part rows.csv": () => list(500_000, 1),
  "19 MB of prose.txt": () =>
    "It was cut in 3 or 4 goes, and the rest of the board was put back on the rack for the next job that might want it.\n".repeat(
      165_000,
    ),
  "1,001 stock rows.json": () => job({ stock: stock(1001) }),
  "a quantity of 10⁹ + 1.json": () => job({ parts: [{ length: 700, quantity: 1e9 + 1 }] }),
  "a length of over 1 km.json": () => job({ stock: [{ length: 1_000_001 }] }),
  "20,001 pieces on a bar.json": () =>
    job({ kerf: 0, stock: [{ length: 20_001 }], parts: [{ length: 1, quantity: 30_000 }] }),
};

/** @type {Record<string, () => string>} */
export const AT_LIMITS = {
  "a job of 20 MB": () => job({}).padEnd(20_000_000),
  "1,000 lots of 20 rows of bars": () => job(...many(1000, () => ({ parts: bars(20) }))),
  "1,000 lots of 20 rows of panels": () =>
    job(...many(1000, () => ({ ...SHEET, parts: panels(20) }))),
  "20,000 rows of bars": () => job({ parts: bars(20_000) }),
  "20,000 rows of panels": () => job({ ...SHEET, parts: panels(20_000) }),
  "1,000 stock rows": () => job({ stock: stock(1000), parts: bars(200) }),
  "1,000 sizes of sheet": () =>
    job({
      ...SHEET,
      stock: stock(1000).map((row) => ({ ...row, width: 1200 })),
      parts: panels(200),
    }),
  "quantities of 10⁹": () => job({ parts: bars(100).map((part) => ({ ...part, quantity: 1e9 })) }),
  "a bar of 1 km": () =>
    job({
      stock: [{ length: 1_000_000 }],
      parts: bars(100).map((part) => ({ ...part, quantity: 100 })),
    }),
  "20,000 pieces on a sheet": () =>
    job({
      kind: "sheet",
      kerf: 0,
      stock: [{ length: 2000, width: 1000 }],
      parts: [{ length: 10, width: 10, quantity: 50_000 }],
    }),
};
