- name: the tank settles on its set point, and follows a new one
  project: rungback.yaml
  steps:
    - within: { time: 5min, expect: { AtSetPoint: on } }
    - run: 3min
    - throughout: { time: 1min, expect: { Temperature: 0599..0601 } }
    - expect: { heater.out1: 10.9..11.3 }
    - set: { SetPoint: 0075 }
    - run: 8min
    - expect: { Temperature: 0749..0751, AtSetPoint: on }
