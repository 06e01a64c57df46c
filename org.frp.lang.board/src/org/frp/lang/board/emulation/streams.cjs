// The standard streams as blocking bytes, for an emulator's loop, which never returns to Node's.
const fs = require("node:fs");

const END_OF_REPORT = 0;
const HALTED = 4;

const received = Buffer.alloc(4096);
let next = 0;
let end = 0;
let unsent = [];

function flush() {
  let bytes = Buffer.from(unsent);
  unsent = [];
  while (bytes.length > 0) {
    bytes = bytes.subarray(fs.writeSync(1, bytes));
  }
}

/** @returns {number} the next byte of standard input; its end ends the process */
exports.get = () => {
  if (next === end) {
    flush();
    next = 0;
    end = fs.readSync(0, received);
    if (end === 0) {
      process.exit(0);
    }
  }
  return received[next++];
};

/** @param {number} byte */
exports.put = (byte) => {
  unsent.push(byte);
  if (byte === END_OF_REPORT || byte === HALTED) {
    flush();
  }
  if (byte === HALTED) {
    process.exit(0);
  }
};

/** @param {string} cause why the program cannot go on */
exports.crash = (cause) => {
  flush();
  fs.writeSync(2, `${cause}\n`);
  process.exit(1);
};
