version: 1
sequences:
  - number: 900
    name: write the set point
    header: '"@"'
    terminator: '"*" + CR'
    check: { code: LRC, form: ascii }
    Tr: 1s
    Tfr: 1s
    steps:
      - send: <h> + $(R(1),2) + "201" + $(R(2),4) + <c> + <t>
        receive: <h> + &(R(1),2) + "20100" + &(R(2),4) + <c> + <t>
        retries: 2
