- name: at 20 kHz a piece is cut every half second
  project: rungback.yaml
  steps:
    - set: { encoder.frequency: 20000 }
    - throughout: { time: 490ms, expect: { Pieces: 0000 } }
    - within: { time: 20ms, expect: { encoder.reached: on } }
    - run: 4.8s
    - expect: { Pieces: 0010 }
