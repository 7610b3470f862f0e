// One small program in each kind of file.
import { explode, implode } from "node-pkware/simple";

export const LISTING = `; Pump control
Start = 00000 ; Taste für Start
Pump  = 01002
LD Start
OR Pump
AND NOT HR 0015
OUT Pump
; Count the starts
LD Pump
TIM 001 #0150
@MOV(21) *DM 0100 DM 0200
END(01)
`;

export const STATEMENTS = [
  "LD 00000",
  "OR 01002",
  "AND NOT HR 0015",
  "OUT 01002",
  "LD 01002",
  "TIM 001 #0150",
  "@MOV(21) *DM 0100 DM 0200",
  "END(01)",
];

const RUNGS = [
  ["Pump control", "LD Start\nOR Pump\nANDNOT HR0.15\nOUT Pump"],
  ["Count the starts", "LD 10.02\nTIM 001 #150\n@MOV(21) *DM100 DM200"],
  ["", "END(01)"],
];

export const reusable = (cpu = "C200HE") =>
  `<LIBRARY>\n<PLCTYPE>\n${cpu}\n</PLCTYPE>\n<SECTION>\n<MNEMONIC>\n${RUNGS.map(([comment, code]) => `' ${comment}\n${code}\n^^^\n`).join("")}</MNEMONIC>\n` +
  "<GLOBALSYMBOL>\nStart\tBOOL\t0.00\tTaste für Start\t0\t\nPump\tBOOL\t10.02\t\t0\t\n</GLOBALSYMBOL>\n</SECTION>\n</LIBRARY>\n";

const long = (text) => `\n$?St$Bk?_#[1]\n${text}$?St$Bk?_#[1]`;
const block = (name, body) => `${name}:=\nBEGIN\n${body}\nEND;`;

export function project(device = "C200HG", cpu = "CPU43") {
  const rungs = RUNGS.map(([comment, code], index) =>
    block(`R[${index}]`, `Com:="${comment}";\nSL:=${long(`${code}\n`)}`),
  );
  const section = block("Sec[0]", `SecName:="Main";\nRC:=3;\n${block("ProgramData", `RC:=3;\n${rungs.join("\n")}`)}`);
  const symbols =
    'VariableList:=\nBEGIN_LIST_$#[2]\nStart,0.00,BOOL,,,,"Taste für Start";\nPump,10.02,BOOL,,,,"";\nEND_LIST_$#[2];';
  const resource = [
    block("PLC", `Name:="Line";\nConfig:="[DEV]DEV:${device};CPU:${cpu};";`),
    block("GlobalVariables", symbols),
    block("Programs", block("Program[0]", block("Sections", `SC:=1;\n${section}`))),
  ];
  return `CXProgVer:="1.9";\nResourceCount:=1;\n${block("Resource[0]", resource.join("\n"))}\n`;
}

/** By another implementation of the format. */
export const imploded = (bytes, mode = "binary", size = "large") =>
  new Uint8Array(implode(Uint8Array.from(bytes).buffer, mode, size));

export function readsItsOwn(packed, bytes) {
  try {
    return bytes.equals(new Uint8Array(explode(packed.buffer)));
  } catch {
    return false;
  }
}
