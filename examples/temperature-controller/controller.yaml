# An E5_K controller with unit number 00, as far as the program needs one.
version: 1
header: '"@"'
terminator: '"*" + CR'
check: { code: LRC, form: ascii }
inputs: { temperature: 250 }
outputs: { setPoint: 0 }
rules:
  - when: <h> + "001000000" + <c> + <t>
    reply: <h> + "0010000" + $(R(temperature),4) + <c> + <t>
  - when: <h> + "00201" + &(W(setPoint),4) + <c> + <t>
    reply: <h> + "0020100" + $(R(setPoint),4) + <c> + <t>
