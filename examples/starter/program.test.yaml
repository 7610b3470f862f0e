- name: the motor holds itself, and the lamp follows after 3 s
  project: rungback.yaml
  steps:
    - set: { Start: on }
    - run: 50ms
    - set: { Start: off }
    - throughout: { time: 2.8s, expect: { Motor: on, Lamp: off } }
    - within: { time: 300ms, expect-terminal: { Lamp: on } }
    - set: { Stop: on }
    - within: { time: 50ms, expect-terminal: { Motor: off, Lamp: off } }
