- name: timer 0 runs out after 0.6 s, and resets with its input
  project: rungback.yaml
  steps:
    - set: { Go0: on }
    - run: 0.5s
    - expect: { Out0: off, 002: 0001 }
    - run: 0.2s
    - expect: { Out0: on, 002: 0101 }
    - set: { Go0: off }
    - within: { time: 6ms, expect: { Done0: off, Out0: off } }

- name: timer 1 starts afresh when its input drops
  project: rungback.yaml
  steps:
    - set: { Go1: on }
    - run: 2s
    - set: { Go1: off }
    - run: 0.5s
    - set: { Go1: on }
    - run: 2.9s
    - expect: { Out1: off }
    - run: 0.2s
    - expect: { Out1: on, 002: 0202 }

- name: timers 2 and 3 run out after 20 s and 8 min
  project: rungback.yaml
  steps:
    - set: { Go23: on }
    - run: 19.9s
    - expect: { 005: 0000 }
    - run: 0.2s
    - expect: { 005: 0004 }
    - run: 458.9s
    - expect: { 005: 0004 }
    - run: 2s
    - expect: { 005: 000C, 002: 0C0C }
    - set: { Pause: on }
    - run: 1s
    - expect: { Out2: on }

- name: a pause holds timers 2 and 3, and no other
  project: rungback.yaml
  steps:
    - set: { Go23: on }
    - run: 5s
    - set: { Pause: on }
    - run: 595s
    - expect: { 002: 00CC, 005: 0000 }
    - set: { Go0: on }
    - run: 0.7s
    - expect: { Out0: on }
    - set: { Pause: off }
    - run: 14.9s
    - expect: { Out2: off }
    - run: 0.2s
    - expect: { Out2: on }

- name: a resistor can be turned while its timer runs
  project: rungback.yaml
  steps:
    - set: { Go23: on }
    - run: 12s
    - expect: { Out2: off }
    - set: { timers.resistor2: 0 }
    - within: { time: 5ms, expect: { Out2: on } }
