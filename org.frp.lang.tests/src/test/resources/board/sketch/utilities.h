/* Stands in for the library's record of each pin's mode. */
#pragma once

enum PinMode { PinModeUnused, PinModeAnalogWrite };

extern PinMode pin_modes[66];

inline bool isHardwarePWMPin(int pin) { return pin <= 7 || pin == 11; }
inline PinMode getPinMode(int pin) { return pin_modes[pin]; }
inline void changePinMode(int pin, PinMode mode) { pin_modes[pin] = mode; }
