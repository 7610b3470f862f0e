- name: a level crosses the link
  project: rungback.yaml
  steps:
    - set: { sensor.in1: 12 }
    - send: { to: pt, message: { enter: Speed, value: 42 } }
    - within: { time: 1s, expect: { b/LR 00: 07D0, DM 0300: 0042, DM 0011: 0250 } }
    - throughout: { time: 100ms, expect: { Level: 07CF..07D1 } }
    - expect-state: { running: yes, error: none }
