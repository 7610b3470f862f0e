- name: the terminal starts the line, and the outfeed holds the infeed back
  project: rungback.yaml
  steps:
    - run: 1s
    - expect: { infeed/HasRoom: on, infeed/Belt: off }
    - send: { to: infeed/terminal, message: { touch: Start } }
    - within: { time: 200ms, expect-terminal: { infeed/Belt: on } }
    - within: { time: 10s, expect: { outfeed/Waiting: 0003, infeed/Belt: off } }
    - throughout: { time: 20s, expect: { outfeed/Waiting: 0001..0003 } }
    - expect: { infeed/Packed: 0010..0013 }

- name: the infeed sees the outfeed drop out and return
  project: rungback.yaml
  steps:
    - run: 1s
    - expect: { AR 08: 0003, 238: 0099 }
    - plc: outfeed
    - power: off
    - within: { time: 100ms, expect: { infeed/AR 08: 0001, infeed/238: 00D9 } }
    - power: on
    - within: { time: 200ms, expect: { infeed/AR 08: 0003, outfeed/25202: on } }
