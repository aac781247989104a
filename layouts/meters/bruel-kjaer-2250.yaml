# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: Brüel & Kjær 2250
basis: A real export.
signs:
  - [Project Name, Start Time, Elapsed Time]
log: { stamps: start }
tables:
  - ignore_others: true
    columns:
      - { heading: Project Name, is: unused } # not a station
      - { heading: Start Time, is: time }
      - { heading: Elapsed Time, is: duration }
      - { heading: LAeq, gives: level }
      - { heading: LAFmax, is: lmax, optional: true }
      - { heading: Momentary Overload, is: overload, optional: true }
      - { heading: exclude, is: marker, optional: true }
