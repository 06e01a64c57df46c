// node pico.cjs RP2040JS IMAGE.uf2 MS < SCRIPT runs a Pico, and prints what happens at its pins.
// PinRun.java has both formats.
const fs = require("node:fs");
const { boot } = require("./pico_boot.cjs");

const { RP2040, GPIOPinState } = require(process.argv[2]);

const RAM_END = 0x20042000;
const FIRST_ANALOG_PIN = 26;
const STATES = {
  [GPIOPinState.Low]: "low",
  [GPIOPinState.High]: "high",
  [GPIOPinState.InputPullUp]: "pullup",
  [GPIOPinState.InputPullDown]: "pulldown",
};

const chip = new RP2040();
const { core, clock } = chip;
const lines = [];

/** @type {(kind: string, number: number, value: string | number) => void} */
const print = (kind, number, value) => lines.push(`${(clock.nanos / 1000).toFixed(3)} ${kind} ${number} ${value}`);

/** @type {(rule: string) => never} */
const refuse = (rule) => {
  throw new Error(`at 0x${core.PC.toString(16)}: ${rule}`);
};

const ignore = () => {};
const complain = (/** @type {string} */ part, /** @type {string} */ text) => refuse(`${part}: ${text}`);
chip.logger = { debug: ignore, info: ignore, warn: ignore, error: complain };

// The emulator's pull-up does not raise an input by itself.
const driven = new Set();
for (const pin of chip.gpio) {
  let last = "float";
  pin.addListener((/** @type {number} */ state) => {
    if (!driven.has(pin.index)) {
      pin.setInputValue(state === GPIOPinState.InputPullUp);
    }
    const name = STATES[state] ?? "float";
    if (name !== last) {
      print("pin", pin.index, name);
    }
    last = name;
  });
}

const [uart] = chip.uart;
uart.onByte = (/** @type {number} */ byte) => {
  if (!uart.enabled || uart.wordLength !== 8 || chip.gpio[0].functionSelect !== 2) {
    refuse("a byte is sent that would not reach GP0");
  }
  print("sent", byte, uart.baudRate);
};

const writeConverter = chip.adc.writeUint32.bind(chip.adc);
chip.adc.writeUint32 = (/** @type {number} */ offset, /** @type {number} */ value) => {
  const wasOn = chip.adc.enabled;
  writeConverter(offset, value);
  if (wasOn !== chip.adc.enabled) {
    print("converter", 0, wasOn ? "off" : "on");
  }
};

for (const line of fs.readFileSync(0, "ascii").split("\n").filter(Boolean)) {
  const [ms, kind, pin, amount] = line.split(" ");
  const [number, value] = [Number(pin), Number(amount)];
  const play = () => {
    if (kind === "level") {
      driven.add(number);
      chip.gpio[number].setInputValue(value !== 0);
    } else if (kind === "millivolts") {
      chip.adc.channelValues[number - FIRST_ANALOG_PIN] = Math.floor((value * 4095) / 3300);
    } else if (uart.enabled && chip.gpio[1].functionSelect === 2) {
      uart.feedByte(value);
    }
  };
  clock.createAlarm(play).schedule(Number(ms) * 1e6);
}

const end = Number(process.argv[4]) * 1e6;
clock.createAlarm(ignore).schedule(end);
boot(chip, fs.readFileSync(process.argv[3]), refuse);

let nanosAsleep = 0;
let lowestStack = RAM_END;
while (clock.nanos < end) {
  if (core.waiting) {
    nanosAsleep += clock.nanosToNextAlarm;
    clock.tick(clock.nanosToNextAlarm);
  } else {
    clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
    lowestStack = Math.min(lowestStack, core.SPmain);
  }
}
print("stack", RAM_END - lowestStack, "bytes");
print("asleep", Math.round(nanosAsleep / 1000), "microseconds");
fs.writeFileSync(1, `${lines.join("\n")}\n`);
