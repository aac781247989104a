# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: NTi XL2
basis: Real exports of a broadband log and of a third-octave log.
signs:
  - [LAeq_dt]
  - [Date, Time, Timer]
log: { stamps: end, summary: whole log period }
details:
  - { label: Log-Interval, is: duration }
tables:
  - ignore_others: true
    columns:
      - { heading: Date, is: date }
      - { heading: Time, is: time }
      - { heading: LAeq_dt, gives: level }
      - { heading: LAeq, is: unused } # a running total
      - { heading: LAFmax_dt, is: lmax, optional: true }
      - { heading: Overload, is: overload, optional: true }
      - { heading: Pause, is: exclude, optional: true }
  - ignore_others: true
    columns:
      - { heading: Date, is: date }
      - { heading: Time, is: time }
      - { heading: [LZeq_dt, "{band}"], gives: level, unit: dB(Z) }
      - { heading: Overload, is: overload, optional: true }
      - { heading: Pause, is: exclude, optional: true }
