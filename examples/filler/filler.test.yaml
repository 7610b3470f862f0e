- name: bottles are filled and counted
  project: rungback.yaml
  steps:
    - within: { time: 3s, expect-terminal: { FillValve: on } }
    - run: 25s
    - expect: { Bottles: 0005, Fault: off }

- name: a dip in the air supply stops the line until it is reset
  project: rungback.yaml
  steps:
    - throughout: { time: 31s, expect: { Fault: off } }
    - within: { time: 1s, expect: { Fault: on } }
    - run: 5s
    - expect-state: { running: yes, error: 12, message: FILLING STALLED }
    - set: { Reset: on }
    - run: 100ms
    - set: { Reset: off, Start: on }
    - within: { time: 5s, expect: { Bottles: 0006 } }
    - expect-state: { error: none }
