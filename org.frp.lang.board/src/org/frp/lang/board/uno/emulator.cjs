// node emulator.cjs AVR8JS IMAGE.hex runs an ATmega328P with GPIOR1 joined to the standard streams.
const fs = require("node:fs");
const { get, put, crash } = require("./streams.cjs");

const { CPU, AVRTimer, avrInstruction, timer0Config } = require(process.argv[2]);

const GPIOR1 = 0x4a;
const RAM_BYTES = 2048;

const flash = new Uint8Array(32 * 1024);
for (const line of fs.readFileSync(process.argv[3], "ascii").split("\n")) {
  const record = Buffer.from(line.trim().slice(1), "hex");
  if (record[3] === 0) {
    flash.set(record.subarray(4, -1), record.readUInt16BE(1));
  }
}

const cpu = new CPU(new Uint16Array(flash.buffer), RAM_BYTES);
new AVRTimer(cpu, timer0Config);
cpu.readHooks[GPIOR1] = get;
cpu.writeHooks[GPIOR1] = (/** @type {number} */ byte) => put(byte);

do {
  avrInstruction(cpu);
  cpu.tick();
} while (cpu.pc !== 0);
crash("the chip has jumped to its reset vector");
