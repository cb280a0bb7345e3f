// Repairs the block of a QR code of version 1, level M: 16 bytes of data and 10 of parity.
import { presets } from "@gf/codes";

const code = presets.qr(26, 16);

// Byte mode (4), the length, the text and a terminator (0), in half bytes. 14 characters fill the block.
const text = "finite fields!";
const data = Buffer.from(`40${text.length.toString(16)}${Buffer.from(text).toString("hex")}0`, "hex");
const block = code.encode(data);

// A logo covers four bytes, and the reader knows which. Three more are misread.
const erasures = [10, 11, 12, 13];
const scanned = block.copy().put(erasures, 0).put([2, 7, 20], 0xff);

const read = (bytes: Uint8Array): string =>
  JSON.stringify(Buffer.from(Buffer.from(bytes).toString("hex").slice(3, 31), "hex").toString("latin1"));
const { message, errors } = code.tryDecode(scanned, { erasures });
console.log(`scanned:  ${read(scanned.toBytes())}`);
console.log(`repaired: ${read(message.toBytes())}, after ${erasures.length} erasures and ${errors[0]} errors`);
