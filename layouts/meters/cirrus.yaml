# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: Cirrus
basis: Real exports. They do not show what a stamp marks, so the start is assumed.
signs:
  - [Date, Time, LAeqI, LAPeak]
log: {}
tables:
  - ignore_others: true
    columns:
      - { heading: Date, is: date }
      - { heading: Time, is: time }
      - { heading: LAeq, gives: level }
      - { heading: LAFMax, is: lmax, optional: true }
