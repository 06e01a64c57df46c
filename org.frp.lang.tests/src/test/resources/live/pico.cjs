// node pico.cjs RP2040JS IMAGE.uf2 runs a Pico no faster than real time, with UART0 on the standard streams.
const fs = require("node:fs");

const { RP2040 } = require(process.argv[2]);

const FLASH = 0x10000000;
const UF2_BLOCK = 512;
const SLICE_MILLIS = 5;

const chip = new RP2040();
const { core, clock } = chip;
const [uart] = chip.uart;
const ignore = () => {};
const crash = (/** @type {string} */ part, /** @type {string} */ text) => {
  throw new Error(`${part}: ${text}`);
};
chip.logger = { debug: ignore, info: ignore, warn: ignore, error: crash };

const image = fs.readFileSync(process.argv[3]);
for (let at = 0; at < image.length; at += UF2_BLOCK) {
  chip.flash.set(image.subarray(at + 32, at + 288), image.readUInt32LE(at + 12) - FLASH);
}
core.PC = FLASH;

/** @type {number[]} */
const arriving = [];
/** @type {number[]} */
const sent = [];
process.stdin.on("data", (bytes) => arriving.push(...bytes));
process.stdin.on("end", () => process.exit(0));
uart.onByte = (/** @type {number} */ byte) => sent.push(byte);

const wire = clock.createAlarm(() => {
  if (uart.enabled && arriving.length > 0) {
    uart.feedByte(arriving.shift());
  }
  wire.schedule(uart.enabled && arriving.length > 0 ? 1e10 / uart.baudRate : 1e6);
});
wire.schedule(1e6);

setInterval(() => {
  for (const end = clock.nanos + SLICE_MILLIS * 1e6; clock.nanos < end; ) {
    clock.tick(core.waiting ? clock.nanosToNextAlarm : (core.executeInstruction() * 1e9) / chip.clkSys);
  }
  if (sent.length > 0) {
    process.stdout.write(Buffer.from(sent.splice(0)));
  }
}, SLICE_MILLIS);
