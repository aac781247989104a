# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: Larson Davis
basis: A real export of the 821. The form with date and time apart rests on none.
signs:
  - [Record Type, Date/Time]
  - [Record Type, Date, Time]
log: { stamps: start }
tables:
  - ignore_others: true
    columns:
      - { heading: Record Type, is: event }
      - { heading: Date/Time, is: time, optional: true }
      - { heading: Date, is: date, optional: true }
      - { heading: Time, is: time, optional: true }
      - { heading: LAeq, gives: level }
      - { heading: LAFmax, is: lmax, optional: true }
      - { heading: Overload, is: overload, optional: true }
      - { heading: Invalid, is: exclude, optional: true }
