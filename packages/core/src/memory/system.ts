/** The dedicated bits and words of the SR and AR areas (W303 3-4, 3-5), as indexes into memory. */

import { bitOf, REGION } from "./map";

/** `sr(25315)` is the bit that the manual writes 25315. */
const sr = (digits: number) => bitOf(Math.floor(digits / 100), digits % 100);
const ar = (digits: number) => sr(digits) + bitOf(REGION.AR, 0);

export const SR = {
  peripheralPortReset: sr(25208),
  rs232cPortReset: sr(25209),
  setupClear: sr(25210),
  forcedStatusHold: sr(25211),
  ioStatusHold: sr(25212),
  outputOff: sr(25215),
  batteryLow: sr(25308),
  cycleTimeError: sr(25309),
  ioVerificationError: sr(25310),
  remoteIoError: sr(25312),
  alwaysOn: sr(25313),
  firstCycle: sr(25315),
  pulse1min: sr(25400),
  pulse20ms: sr(25401),
  N: sr(25402),
  mtrBusy: sr(25403),
  OF: sr(25404),
  UF: sr(25405),
  stepStart: sr(25407),
  hkyBusy: sr(25408),
  sevenSegmentBusy: sr(25409),
  dswBusy: sr(25410),
  interruptUnitError: sr(25411),
  interruptProgramError: sr(25413),
  group2Error: sr(25414),
  specialUnitError: sr(25415),
  pulse100ms: sr(25500),
  pulse200ms: sr(25501),
  pulse1s: sr(25502),
  ER: sr(25503),
  CY: sr(25504),
  GR: sr(25505),
  EQ: sr(25506),
  LE: sr(25507),
  cassetteReadOnly: sr(26914),
  cassetteMounted: sr(26915),
  saveUm: sr(27000),
  loadUm: sr(27001),
  compareUm: sr(27002),
  umDiffers: sr(27003),
  cassettePulled: sr(27214),
  autoTransferFailed: sr(27215),
  saveIom: sr(27300),
  loadIom: sr(27301),
  badStartupSetup: sr(27500),
  badCycleSetup: sr(27501),
  badPortSetup: sr(27502),
} as const;

export const SR_WORD = {
  first: 236,
  /** 253 to 255 can be neither written nor forced. */
  falArea: 253,
  flags1: 254,
  flags2: 255,
  longestInterrupt: 262,
  longestInterruptNumber: 263,
  cassette: 269,
  umTransfer: 270,
  ladderSizes: 271,
  iomTransfer: 273,
  unitRestarting: 274,
  clock: 276,
  keyboardMap: 277,
  group2Errors: 280,
  unitRestart: 281,
  unitErrors: 282,
  macroInputs: 290,
  macroOutputs: 294,
  last: 299,
} as const;

export const AR = {
  keyboardClear: ar(708),
  expansionTerminalMode: ar(709),
  dipPin6: ar(712),
  historyOverwrite: ar(713),
  historyReset: ar(714),
  historyEnable: ar(715),
  clockRound: ar(2113),
  clockStop: ar(2114),
  clockSet: ar(2115),
  scanTimeExceeded: ar(2405),
  peripheralConnected: ar(2415),
  fpdTeaching: ar(2508),
  holdEdits: ar(2509),
  editWaiting: ar(2510),
  traceComplete: ar(2512),
  tracing: ar(2513),
  traceTrigger: ar(2514),
  traceSampling: ar(2515),
} as const;

export const AR_WORD = {
  unitErrors: REGION.AR,
  unitRestart: REGION.AR + 1,
  slaveAndGroup2Errors: REGION.AR + 2,
  /** Four words: minute and second, day and hour, year and month, weekday. */
  clock: REGION.AR + 18,
  keyboardMap: REGION.AR + 22,
  powerOffCount: REGION.AR + 23,
  editPassword: REGION.AR + 25,
  longestCycle: REGION.AR + 26,
  presentCycle: REGION.AR + 27,
} as const;

export const isReadOnlyWord = (index: number): boolean => index >= SR_WORD.falArea && index <= SR_WORD.flags2;
