# yaml-language-server: $schema=../../schemas/layout.schema.json
format: 1
name: Svantek
basis: No real file. Made-up files in the layout of SvanPC++ exports; what a stamp marks is not known, so the start is assumed.
signs:
  - [Date & time, "LAeq (TH) [dB]"]
log: {}
tables:
  - ignore_others: true
    columns:
      - { heading: No., is: unused }
      - { heading: Date & time, is: time }
      - { heading: "LAeq (TH) [dB]", gives: level }
      - { heading: "LAFmax (TH) [dB]", is: lmax, optional: true }
