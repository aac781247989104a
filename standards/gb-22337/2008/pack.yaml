format: 1
id: gb-22337
edition: "2008"
revision: 2
name: GB 22337-2008
title: { en: Emission standard for community noise, zh: 社会生活环境噪声排放标准 }
in_force: { from: 2008-10-01 }
provenance: text
rounding: half_even
uses: { hj: hj-706@2014 }
remarks:
  - en: The correction table of 5.7 is that of HJ 706-2014, which is applied whole, with its rounding and its special cases.
    zh: 5.7 的修正表与 HJ 706-2014 相同；本规则包完整采用 HJ 706-2014，包括其修约规则和特殊情况的判定。

include: [premises, examples, released]
clauses:
  periods: "3.8"
  zones: table 1
  limit: "4.1.1"
  indoors: "4.1.3"
  room: "4.2.1"
  peak: "4.2.2"
  peak_measured: "4.2.2"
  meter: "5.1.1"
  calibration: "5.1.2"
  weather: "5.2.1"
  duration: "5.4.2, 5.4.3"
  record: "5.6"
  operation: "5.6"
  correction: "5.7"
  judging: "6.1"
  lmax: "6.2"

tables:
  boundary_limit:
    clause: "4.1.1, table 1"
    label: { en: Limit at the boundary, zh: 边界噪声排放限值 }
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
  room_limit:
    clause: "4.2.1, table 2"
    label: { en: Limit of structure-borne noise indoors, zh: 结构传播固定设备室内噪声排放限值（等效声级） }
    unit: dB
    keys: [zone, room, period]
    local: lower_only
    rows: [
      { zone: "0", room: [A, B], period: day, value: 40 },        { zone: "0", room: [A, B], period: night, value: 30 },
      { zone: "1", room: A, period: day, value: 40 },             { zone: "1", room: A, period: night, value: 30 },
      { zone: "1", room: B, period: day, value: 45 },             { zone: "1", room: B, period: night, value: 35 },
      { zone: ["2", "3", "4"], room: A, period: day, value: 45 }, { zone: ["2", "3", "4"], room: A, period: night, value: 35 },
      { zone: ["2", "3", "4"], room: B, period: day, value: 50 }, { zone: ["2", "3", "4"], room: B, period: night, value: 40 },
      ]
  room_band_limit:
    clause: "4.2.1, table 3"
    label: { en: Octave-band limits of structure-borne noise indoors, zh: 结构传播固定设备室内噪声排放限值（倍频带声压级） }
    type: spectrum
    keys: [zone, room, period]
    local: lower_only
    rows:
      - { zone: "0", room: [A, B], period: day, value: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 } }
      - { zone: "0", room: [A, B], period: night, value: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 } }
      - { zone: "1", room: A, period: day, value: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 } }
      - { zone: "1", room: A, period: night, value: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 } }
      - { zone: "1", room: B, period: day, value: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 } }
      - { zone: "1", room: B, period: night, value: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
      - { zone: ["2", "3", "4"], room: A, period: day, value: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 } }
      - { zone: ["2", "3", "4"], room: A, period: night, value: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
      - { zone: ["2", "3", "4"], room: B, period: day, value: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 } }
      - { zone: ["2", "3", "4"], room: B, period: night, value: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 } }

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    lengths: { night: 8 } # national law lets a city move the night, but not shorten or lengthen it

parameters:
  indoor_reduction:
    clause: "4.1.3"
    label: { en: Reduction of the limit for a point indoors, zh: 室内测量时限值的降低量 }
    value: 10
    unit: dB
    range: { from: 0, to: 60 }
    local: higher_only
  class_1_level: { value: 35 }
  drift_limit: { value: 0.5 }
  wind_limit: { value: 5 }
  least_duration: { value: 1 }
  room_peak_allowance:
    clause: "4.2.2"
    label: { en: How far Lmax of non-steady noise may exceed the limit indoors, zh: 室内非稳态噪声最大声级可超过限值的幅度 }
    value: 10
    unit: dB
    range: { from: 0, to: 60 }
    local: lower_only

procedures:
  boundary:
    include: [at_the_boundary, one_measurement]
    title: { en: Judge noise at the boundary of a business or venue, zh: 社会生活噪声排放源边界噪声评价 }
    description:
      en: Corrects the equivalent level for background and judges it against the limit of the zone.
      zh: 对等效声级作背景噪声修正，按所在功能区的限值评价。
    inputs: [
      measured, background, zone, { period: stated_period }, { time: start_time }, lmax, indoors, background_method,
      calibration_before, calibration_after, wind_speed, bad_weather,
      { date: record_date }, duration_min, { meter_class: stated_class },
      ]
    notes:
      lmax_not_limited:
        clause: "4.1.1, 5.4.1"
        when: present(lmax)
        text: { en: "This standard sets no limit on Lmax at the boundary, so it was not judged.", zh: 本标准未规定边界处最大声级的限值，故未作评价。 }
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, verdict]
    summary: [zone, period, measured, background, correction, reported, limit, excess, verdict]
    levels_in: dB(A)

  structure_borne:
    include: [in_a_room, maximum_level]
    inputs: [
      measured, background, measured_bands, background_bands, zone, room, { period: stated_period }, { time: start_time },
      lmax, steady, background_method, calibration_before, calibration_after, wind_speed, bad_weather,
      { date: record_date }, duration_min, { meter_class: stated_class },
      ]
    rules:
      lmax_required: { value: given(steady) and not steady }
      lmax_limit: { when: not steady, value: limit + room_peak_allowance }
      findings: { value: "known([corrected.statement, band_statement, peak_statement])" }
    checks:
      room_peak:
        clause: "4.2.2"
        label: { en: Maximum level, zh: 最大声级 }
        when: present(peak_verdict) or lmax_required
        needs: lmax
        value: peak_verdict
    notes:
      lmax_of_steady_noise:
        clause: "4.2.2"
        when: steady and present(lmax)
        text: { en: "Lmax is limited only for non-steady noise, so it was not judged.", zh: 最大声级限值只适用于非稳态噪声，故未作评价。 }
      taken_as_non_steady:
        clause: "4.2.2"
        when: present(peak_verdict) and peak_verdict == fail and not given(steady)
        text:
          en: Lmax fails the limit for non-steady noise. The noise is not marked as steady (steady); if it is, that limit does not apply.
          zh: 最大声级超过非稳态噪声的限值。记录未注明为稳态噪声（steady）；若为稳态噪声，则该限值不适用。
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, lmax_limit, band_limits, emission_bands, bands, verdict]
    summary: [zone, room, period, measured, background, correction, reported, limit, excess, lmax, lmax_limit, verdict]
    levels_in: dB(A)

  conditions: { include: period_and_drift }

types:
  steady:
    type: boolean
    default: false
    label: { en: Steady noise, zh: 稳态噪声 }
    description: { en: Lmax is judged unless the noise is marked as steady., zh: 除注明为稳态噪声外，均评价最大声级。 }
