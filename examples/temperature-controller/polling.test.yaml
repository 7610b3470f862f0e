- name: the temperature is read every second
  project: rungback.yaml
  steps:
    - within: { time: 100ms, expect: { Temperature: 0250 } }
    - set: { oven.temperature: 320 }
    - within: { time: 1.1s, expect: { Temperature: 0320, Overheated: on, NoAnswer: off } }

- name: a new set point reaches the controller
  project: rungback.yaml
  steps:
    - set: { SetPoint: 0180 }
    - within: { time: 200ms, expect: { oven.setPoint: 180 } }

- name: a controller with another unit number gives no answer
  project: rungback.yaml
  memory: { DM 0001: 0007 }
  steps:
    - throughout: { time: 11s, expect: { NoAnswer: off } }
    - within: { time: 2s, expect: { NoAnswer: on } }
