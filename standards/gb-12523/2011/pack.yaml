format: 1
id: gb-12523
edition: "2011"
revision: 2
name: GB 12523-2011
title: { en: Emission standard of environment noise for boundary of construction site, zh: 建筑施工场界环境噪声排放标准 }
in_force: { from: 2012-07-01, until: 2025-12-31 }
replaces: [gb-12523@1990]
provenance: text
rounding: half_even
uses: { hj: hj-706@2014 }
remarks:
  - en: Background noise is corrected by HJ 706-2014, with its rounding and its special cases, whatever the date of the measurement.
    zh: 不论测量日期，背景噪声均按 HJ 706-2014 修正，包括其修约规则和特殊情况的判定。

include: [emission, calibration, weather, meter, fixed-duration, maximum-level, site-record, examples, released]
clauses:
  periods: "3.8"
  limit: "4.1"
  peak: "4.2"
  meter: "5.1.1"
  calibration: "5.1.2"
  weather: "5.2"
  duration: "5.4"
  peak_measured: "5.4"
  record: "5.6"
  operation: none # customary, but not in the list of 5.6
  correction: "5.7"
  judging: "6.1"
  lmax: "6.2"

tables:
  boundary_limit:
    clause: "4.1, table 1"
    label: { en: Limit at the boundary, zh: 场界环境噪声排放限值 }
    unit: dB
    keys: [period]
    local: lower_only
    rows: [
      { period: day, value: 70 }, { period: night, value: 55 },
      ]

periods:
  day_and_night: { starts: { day: "06:00", night: "22:00" } }

parameters:
  peak_allowance:
    clause: "4.2"
    label: { en: How far Lmax may exceed the limit at night, zh: 夜间最大声级可超过限值的幅度 }
    value: 15
    unit: dB
    range: { from: 0, to: 60 }
    local: lower_only
  indoor_reduction:
    clause: "4.3"
    label: { en: Reduction of the limit for a point indoors, zh: 室内测量时限值的降低量 }
    value: 10
    unit: dB
    range: { from: 0, to: 60 }
    local: higher_only
  drift_limit: { value: 0.5 }
  wind_limit: { value: 5 }
  measuring_time: { value: 20 }

procedures:
  boundary:
    include: [period, both_calibrations, drift, emission_unless_void, weather_required, class_2_meter, fixed_duration, night_peak]
    title: { en: Judge noise at a construction site's boundary, zh: 建筑施工场界噪声评价 }
    description:
      en: Corrects the 20-minute equivalent level for background and judges it, and at night the maximum level.
      zh: 对 20 min 等效声级作背景噪声修正并评价；夜间同时评价最大声级。
    inputs: [
      measured, background, { period: stated_period }, { time: start_time }, lmax, indoors, background_method, duration_min,
      calibration_before, calibration_after, wind_speed, bad_weather,
      { date: record_date }, { meter_class: stated_class },
      ]
    rules:
      outdoor_limit: { clause: "4.1", label: { en: Limit outdoors, zh: 室外限值 }, value: "boundary_limit[judged_period]" }
      limit:
        cases:
          - { clause: "4.3", when: indoors, value: outdoor_limit - indoor_reduction }
          - { clause: "4.1", value: outdoor_limit }
      lmax_required: { value: judged_period == 'night' }
      lmax_limit: { when: judged_period == 'night', value: limit + peak_allowance }
      findings: { value: "known([corrected.statement, peak_statement])" }
      setting: { text: "{judged_period}" }
    notes:
      lmax_indoors_matters:
        clause: "4.3"
        when: present(peak_verdict) and peak_verdict == fail and lmax <= outdoor_limit + peak_allowance
        text:
          en: Lmax is judged against the limit as reduced for a point indoors. Against the unreduced limit it would be judged differently.
          zh: 最大声级以室内测量降低后的限值为基准评价。若以未降低的限值为基准，评价会不同。
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, lmax_limit, verdict]
    summary: [period, measured, background, correction, reported, limit, excess, lmax, lmax_limit, verdict]
    levels_in: dB(A)
