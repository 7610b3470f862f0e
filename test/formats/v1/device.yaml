version: 1
header: '"@"'
terminator: '"*" + CR'
check: { code: LRC, form: ascii }
inputs: { temperature: 250 }
rules:
  - when: <h> + "001000000" + <c> + <t>
    reply: <h> + "0010000" + $(R(temperature),4) + <c> + <t>
