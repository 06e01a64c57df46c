// What a real RP2040 demands and rp2040js does not: a sound UF2, boot2's checksum, flash that is set
// up before it is read, and an order among resets and clocks. It shares no name with the drivers.
const FLASH = 0x10000000;
const BOOT2_IN_RAM = 0x20041f00;

/** A block's bit in RESETS, by its address. */
const RESET_BITS = new Map([
  [0x4004c, 0],
  [0x40014, 5],
  [0x4001c, 8],
  [0x40028, 12],
  [0x4002c, 13],
  [0x40050, 14],
  [0x40054, 21],
  [0x40034, 22],
]);
const FLASH_PINS = (1 << 6) | (1 << 9);
const ENABLE = 1 << 11;

/** @typedef {(rule: string) => never} Refuse */

/** @type {(bytes: Uint8Array) => number} CRC-32/MPEG-2 */
const crc = (bytes) => {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) {
      sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0);
    }
  }
  return sum >>> 0;
};

/** @type {(chip: object, uf2: Buffer, refuse: Refuse) => void} */
const store = (chip, uf2, refuse) => {
  const count = uf2.length / 512;
  for (let block = 0; block < count; block++) {
    const at = block * 512;
    const header = [0x0a324655, 0x9e5d5157, 0x2000, FLASH + 256 * block, 256, block, count, 0xe48bff56];
    if (header.some((word, i) => uf2.readUInt32LE(at + 4 * i) !== word) || uf2.readUInt32LE(at + 508) !== 0x0ab16f30) {
      refuse(`the loader would ignore block ${block}`);
    }
    chip.flash.set(uf2.subarray(at + 32, at + 288), 256 * block);
  }
  if (crc(Buffer.from("123456789")) !== 0x0376e6e7) {
    refuse("this CRC misses the catalogue's check value");
  }
  if (crc(chip.flash.subarray(0, 252)) !== chip.flashView.getUint32(252, true)) {
    refuse("the boot ROM would refuse boot2's checksum");
  }
};

/** @type {(chip: object, refuse: Refuse) => void} */
const watchOrder = (chip, refuse) => {
  const { clocks, pllSys, pllUsb, peripherals } = chip;
  const resets = peripherals[0x4000c];
  const ssi = peripherals[0x18000];
  const runs = (/** @type {object} */ pll) => (pll.pwr & 0x29) === 0 && peripherals[0x40024].stable;
  const isReset = (/** @type {number} */ bit) => (resets.reset >> bit) & 1;
  let ticksPerMicrosecond = 0;
  resets.reset = 0x1ffffff & ~FLASH_PINS;
  // Reading a block means nothing until RESET_DONE has been seen to say that it is ready.
  let ready = FLASH_PINS;

  const rules = [
    ["the flash's pins are in reset", () => resets.reset & FLASH_PINS],
    ["the CPU runs on a PLL that does not", () => clocks.sysCtrl & 1 && (isReset(12) || !runs(pllSys))],
    ["the reference is a crystal that does not run", () => (clocks.refCtrl & 3) === 2 && !peripherals[0x40024].stable],
    ["the UART leaves reset without its clock", () => !isReset(22) && !(clocks.periCtrl & ENABLE)],
    [
      "the converter leaves reset without 48 MHz",
      () => !isReset(0) && !(clocks.adcCtrl === ENABLE && runs(pllUsb) && pllUsb.frequency === 48e6),
    ],
    ["the timer does not count microseconds", () => !isReset(21) && clocks.refFreq !== ticksPerMicrosecond * 1e6],
    ["a VCO is out of range", () => [pllSys, pllUsb].some((pll) => runs(pll) && (pll.fbdiv < 63 || pll.fbdiv > 133))],
  ];

  const find = chip.findPeripheral.bind(chip);
  chip.findPeripheral = (/** @type {number} */ address) => {
    const bit = RESET_BITS.get((address >>> 14) << 2);
    if (bit !== undefined && !((ready >> bit) & 1)) {
      refuse(`0x${address.toString(16)} is used before its reset is over`);
    }
    if (address === 0x4000c008) {
      ready = ~resets.reset;
    }
    return find(address);
  };

  const write = chip.writeUint32.bind(chip);
  chip.writeUint32 = (/** @type {number} */ address, /** @type {number} */ value) => {
    if (address >>> 24 === 0x18 && address !== 0x18000008 && ssi.ssienr) {
      refuse("the flash interface is set while it is on");
    }
    if (address === 0x4005802c) {
      ticksPerMicrosecond = value & 0x200 ? value & 0x1ff : 0;
    }
    write(address, value);
    if (address >= 0x40008000 && address < 0x40030000) {
      ready &= ~resets.reset;
      for (const [rule] of rules.filter(([, isBroken]) => isBroken())) {
        refuse(rule);
      }
    }
  };
  ssi.ssienr = 1;
};

/**
 * Does the boot ROM's part, and runs boot2 until it enters the flash.
 * @type {(chip: object, uf2: Buffer, refuse: Refuse) => void}
 */
exports.boot = (chip, uf2, refuse) => {
  store(chip, uf2, refuse);
  watchOrder(chip, refuse);
  chip.sram.set(chip.flash.subarray(0, 256), BOOT2_IN_RAM - 0x20000000);
  chip.core.PC = BOOT2_IN_RAM;
  for (let steps = 0; steps < 1000 && chip.core.PC >= BOOT2_IN_RAM; steps++) {
    chip.core.executeInstruction();
  }
  const ssi = chip.peripherals[0x18000];
  // 32-bit frames read as from an EEPROM; command 03h of 8 bits and an address of 6 nibbles; at most 50 MHz.
  const frames = (31 << 16) | (3 << 8);
  const command = (0x03 << 24) | (2 << 8) | (6 << 2);
  if (!ssi.ssienr || ssi.crtlr0 !== frames || ssi.spictlr0 !== command || ssi.baudr < 4 || ssi.baudr % 2) {
    refuse("boot2 has not set the flash up for reading");
  }
  if (chip.core.VTOR !== FLASH + 256 || chip.core.PC !== (chip.flashView.getUint32(260, true) & ~1)) {
    refuse("boot2 has not entered the program by its table");
  }
};
