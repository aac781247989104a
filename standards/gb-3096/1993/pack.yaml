format: 1
id: gb-3096
edition: "1993"
revision: 2
name: GB 3096-93
title: { en: Standard of environmental noise of urban area, zh: 城市区域环境噪声标准 }
in_force: { from: 1994-03-01, until: 2008-09-30 }
provenance: secondary
partial: { en: "The limits, without the rules for choosing points and measuring.", zh: 仅含限值，不含布点和测量方法的规定。 }
rounding: half_even

include: [zones-0-to-4, ambient, examples, released]
clauses: { periods: unknown, zones: "3", limit: "3", judging: "3", peak: "5", peak_measured: "5", lmax: "5" }

tables:
  ambient_limit:
    clause: "3"
    label: { en: Limit of ambient noise, zh: 环境噪声限值 }
    unit: dB
    keys: [zone, period]
    local: lower_only
    rows: [
      { zone: "0", period: day, value: 50 }, { zone: "0", period: night, value: 40 },
      { zone: "1", period: day, value: 55 }, { zone: "1", period: night, value: 45 },
      { zone: "2", period: day, value: 60 }, { zone: "2", period: night, value: 50 },
      { zone: "3", period: day, value: 65 }, { zone: "3", period: night, value: 55 },
      { zone: "4", period: day, value: 70 }, { zone: "4", period: night, value: 55 },
      ]

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    provenance: inferred
    reading:
      en: This edition's own hours are not at hand. Those of the later national standards are used; give period where others applied.
      zh: 未取得本版本对时段的规定，现采用后续国家标准的时段；当时另有规定的，请直接给出时段（period）。

parameters:
  peak_allowance:
    clause: "5"
    label: { en: How far Lmax of sudden noise may exceed the limit at night, zh: 夜间突发噪声最大声级可超过限值的幅度 }
    value: 15
    unit: dB
    range: { from: 0, to: 60 }
    local: lower_only
  suburban_reduction:
    clause: "4.1"
    label: { en: Reduction for zone 0 in suburbs and the country, zh: 城郊和乡村 0 类区限值的降低量 }
    value: 5
    unit: dB

types:
  suburban: { type: boolean, default: false, label: { en: In a suburb or the country, zh: 位于城郊或乡村 } }

procedures:
  ambient:
    include: [ambient, one_period]
    inputs: [
      { level: ambient_level }, zone, { period: stated_period }, { time: start_time }, lmax,
      { date: record_date }, duration_min, suburban,
      ]
    rules:
      limit:
        cases:
          - { clause: "4.1", when: zone == '0' and suburban, value: "ambient_limit[zone, judged_period] - suburban_reduction" }
          - { clause: "3", value: "ambient_limit[zone, judged_period]" }
    conditions:
      suburban: { clause: "4.1", label: { en: Suburb or town, zh: 是否位于城郊或乡村 }, when: zone == '0', needs: suburban }
