# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: Noise Sentry
basis: A real export. It does not show what a stamp marks, so the start is assumed.
signs:
  - ["Time (Date hh:mm:ss.ms)"]
log: {}
tables:
  - ignore_others: true
    columns:
      - { heading: "Time (Date hh:mm:ss.ms)", is: time }
      - { heading: LEQ dB -A, gives: level }
      - { heading: L-Max dB -A, is: lmax, optional: true }
