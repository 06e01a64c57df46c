// node emulator.cjs RP2040JS IMAGE.uf2 runs an RP2040 with a spare address joined to the standard streams.
const fs = require("node:fs");
const { get, put, crash } = require("./streams.cjs");

const { RP2040 } = require(process.argv[2]);

const FLASH = 0x10000000;
const PORT = 0x40070000;
const UF2_BLOCK = 512;

const chip = new RP2040();
const ignore = () => {};
const stop = (/** @type {string} */ part, /** @type {string} */ text) => crash(`${part}: ${text}`);
chip.logger = { debug: ignore, info: ignore, warn: ignore, error: stop };
chip.peripherals[PORT >>> 12] = {
  readUint32: get,
  writeUint32Atomic: (/** @type {number} */ _offset, /** @type {number} */ byte) => put(byte),
};

const image = fs.readFileSync(process.argv[3]);
for (let at = 0; at < image.length; at += UF2_BLOCK) {
  chip.flash.set(image.subarray(at + 32, at + 288), image.readUInt32LE(at + 12) - FLASH);
}

const { core, clock } = chip;
core.PC = FLASH;
while (core.PC >= FLASH && core.PC < 0x30000000) {
  clock.tick(core.waiting ? clock.nanosToNextAlarm : (core.executeInstruction() * 1e9) / chip.clkSys);
}
crash(`the chip has jumped to 0x${core.PC.toString(16)}`);
