/** @file Writes a ZIP archive whose files are stored without compression. */

const VERSION = 20;
/** The first of January 1980, the format's earliest date. */
const DATE = 0x21;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  }
  return crc;
});

/** @param {Map<string, Blob>} files By name, which must be ASCII. */
export async function zip(files) {
  const bodies = /** @type {Blob[]} */ ([]);
  const directory = /** @type {Blob[]} */ ([]);
  let offset = 0;
  for (const [name, content] of files) {
    const crc = crc32(new Uint8Array(await content.arrayBuffer()));
    // Version needed, flags, method, time and date; checksum and sizes; name and extra lengths.
    const shared = new Blob([
      shorts(VERSION, 0, 0, 0, DATE),
      longs(crc, content.size, content.size),
      shorts(name.length, 0),
    ]);
    const body = new Blob([longs(0x04034b50), shared, name, content]);
    const placing = new Blob([shorts(0, 0, 0), longs(0, offset)]);
    directory.push(new Blob([longs(0x02014b50), shorts(VERSION), shared, placing, name]));
    bodies.push(body);
    offset += body.size;
  }
  const index = new Blob(directory);
  const counts = shorts(0, 0, files.size, files.size);
  const end = new Blob([longs(0x06054b50), counts, longs(index.size, offset), shorts(0)]);
  return new Blob([...bodies, index, end], { type: "application/zip" });
}

/** @param {...number} values Written in 16 bits each, low byte first. */
function shorts(...values) {
  return Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));
}

/** @param {...number} values Written in 32 bits each, low byte first. */
function longs(...values) {
  return shorts(...values.flatMap((value) => [value, value >>> 16]));
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), ~0);
}
