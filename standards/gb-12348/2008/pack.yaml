format: 1
id: gb-12348
edition: "2008"
revision: 2
name: GB 12348-2008
title: { en: Emission standard for industrial enterprises noise at boundary, zh: 工业企业厂界环境噪声排放标准 }
in_force: { from: 2008-10-01 }
provenance: text
rounding: half_even
uses: { hj: hj-706@2014 }
remarks:
  - en: The correction table of 5.7 is that of HJ 706-2014, which is applied whole, with its rounding and its special cases.
    zh: 5.7 的修正表与 HJ 706-2014 相同；本规则包完整采用 HJ 706-2014，包括其修约规则和特殊情况的判定。

include: [premises, examples, released]
clauses:
  periods: "3.6"
  zones: table 1
  limit: "4.1.1"
  peak: "4.1.2, 4.1.3"
  indoors: "4.1.5"
  room: "4.2"
  meter: "5.1.1"
  calibration: "5.1.2"
  weather: "5.2.1"
  peak_measured: "5.4.1"
  duration: "5.4.2, 5.4.3"
  record: "5.6"
  operation: "5.6"
  correction: "5.7"
  judging: "6.1"
  lmax: "6.2"

tables:
  boundary_limit:
    clause: "4.1.1, table 1"
    label: { en: Limit at the boundary, zh: 厂界环境噪声排放限值 }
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
  peak_allowance:
    clause: "4.1.2, 4.1.3"
    label: { en: How far Lmax may exceed the limit at night, zh: 夜间最大声级可超过限值的幅度 }
    unit: dB
    keys: [peaks]
    local: lower_only
    rows:
      - { peaks: frequent, value: 10, clause: "4.1.2" }
      - { peaks: sporadic, value: 15, clause: "4.1.3" }
  room_limit:
    clause: "4.2, table 2"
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
    clause: "4.2, table 3"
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
    clause: "4.1.5"
    label: { en: Reduction of the limit for a point indoors, zh: 室内测量时限值的降低量 }
    value: 10
    unit: dB
    range: { from: 0, to: 60 }
    local: higher_only
  class_1_level: { value: 35 }
  drift_limit: { value: 0.5 }
  wind_limit: { value: 5 }
  least_duration: { value: 1 }

choices:
  peaks:
    clause: "4.1.2, 4.1.3"
    label: { en: Kind of peaks, zh: 频发或偶发 }
    aliases: [频发/偶发, 噪声类型, 噪声特征]
    values:
      frequent: { en: frequent, zh: 频发, aliases: [频发噪声] }
      sporadic: { en: sporadic, zh: 偶发, aliases: [偶发噪声] }

functions:
  judge_peak:
    clause: "4.1.2, 4.1.3"
    label: { en: Verdict on a maximum level at night, zh: 夜间最大声级的评价 }
    parameters: { lmax: level, limit: level, peaks: { type: peaks, optional: true } }
    cases:
      - { when: present(peaks), value: "if lmax <= limit + peak_allowance[peaks] then pass else fail" }
      - { when: "lmax <= limit + min(peak_allowance['frequent'], peak_allowance['sporadic'])", value: pass }
      - { when: "lmax > limit + max(peak_allowance['frequent'], peak_allowance['sporadic'])", value: fail }
      - { value: undetermined }

procedures:
  boundary:
    include: [at_the_boundary, night_peak]
    title: { en: Judge noise at a factory boundary, zh: 厂界环境噪声评价 }
    description:
      en: Corrects the equivalent level for background and judges it, and at night the maximum level, against the limit of the zone.
      zh: 对等效声级作背景噪声修正，按所在功能区的限值评价；夜间同时评价最大声级。
    inputs: [
      measured, background, zone, { period: stated_period }, { time: start_time },
      lmax, { peaks: { type: peaks, optional: true } }, indoors, background_method,
      calibration_before, calibration_after, wind_speed, bad_weather,
      { date: record_date }, duration_min, { meter_class: stated_class },
      ]
    rules:
      lmax_required: { value: judged_period == 'night' and present(peaks) }
      lmax_limit: { when: judged_period == 'night' and present(peaks), value: "limit + peak_allowance[peaks]" }
      peak_verdict: { when: valid and judged_period == 'night' and present(lmax), value: "judge_peak(lmax, limit, peaks)" }
      findings: { value: "known([corrected.statement, peak_statement])" }
    conditions:
      lmax: { when: judged_period == 'night' and not lmax_required }
    checks:
      night_peak:
        message:
          en: "Lmax is {lmax - limit} dB over the night limit. Frequent noise may be {peak_allowance['frequent']} dB over, and sporadic noise {peak_allowance['sporadic']} dB."
          zh: "最大声级超过夜间限值 {lmax - limit} dB。频发噪声允许超过 {peak_allowance['frequent']} dB，偶发噪声允许超过 {peak_allowance['sporadic']} dB。"
    notes:
      peaks_needed:
        clause: "4.1.2, 4.1.3"
        when: present(peak_verdict) and peak_verdict == undetermined
        text:
          en: Whether Lmax passes depends on whether the noise is frequent or sporadic (peaks), which is not stated.
          zh: 最大声级是否达标取决于噪声是频发还是偶发。记录未注明该项（peaks）。
      lmax_rounding_matters:
        when: present(peak_verdict) and judge_peak(round(lmax, 1), limit, peaks) != peak_verdict
        text:
          en: "Lmax is judged as measured ({lmax} dB). Rounded to {round(lmax, 1)} dB first, it would be judged differently."
          zh: "最大声级按测量值（{lmax} dB）评价。若先修约为 {round(lmax, 1)} dB，评价会不同。"
      lmax_indoors_matters:
        clause: "4.1.5"
        when: present(peak_verdict) and judge_peak(lmax, outdoor_limit, peaks) != peak_verdict
        text:
          en: Lmax is judged against the limit as reduced for a point indoors. Against the unreduced limit it would be judged differently.
          zh: 最大声级以室内测量降低后的限值为基准评价。若以未降低的限值为基准，评价会不同。
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, lmax_limit, verdict]
    summary: [zone, period, measured, background, correction, reported, limit, excess, lmax, lmax_limit, verdict]
    levels_in: dB(A)

  structure_borne:
    include: in_a_room
    inputs: [
      measured, background, measured_bands, background_bands, zone, room, { period: stated_period }, { time: start_time },
      background_method, calibration_before, calibration_after, wind_speed, bad_weather,
      { date: record_date }, duration_min, { meter_class: stated_class },
      ]
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, band_limits, emission_bands, bands, verdict]
    summary: [zone, room, period, measured, background, correction, reported, limit, excess, verdict]
    levels_in: dB(A)

  conditions: { include: period_and_drift }
