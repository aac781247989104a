# Stands for a user's file of format 1, and is never edited. The form is made up.
format: 1
name: Lab form
file: { separator: comma, decimal: point, date_order: ymd }
details:
  - { label: 功能区, gives: zone }
  - { label: 风速, gives: wind_speed, unit: m/s, optional: true }
tables:
  - heading_rows: 1
    gather: true
    columns:
      - { heading: 日期, is: date, fill_down: true }
      - { heading: 项目, is: labels }
      - { heading: "{name}", gives: measured, unit: "dB(A)" }
    labels:
      - { label: 开, gives: measured }
      - { label: 关, gives: background }
      - { label: 内控, is: skipped }
    captions:
      - { gives: period }
