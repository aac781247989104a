format: 1
id: gbj-121
edition: "1988"
revision: 1
name: GBJ 121-88
title: { en: Rating standard of sound insulation in buildings, zh: 建筑隔声评价标准 }
in_force: { until: 2005-09-30 }
provenance: inferred
partial: { en: "Airborne and impact ratings, as the foreword and commentary of GB/T 50121-2005 describe them.", zh: 仅含空气声和撞击声单值评价量，依据 GB/T 50121-2005 的前言和条文说明推得。 }
rounding: half_even
uses: { gb: gb-t-50121@2005 } # only for the names and symbols of the quantities
remarks:
  - en: This edition has no adaptation terms and no grades.
    zh: 本版本没有频谱修正量，也不分级。

include: [rating, examples, released]
clauses:
  bandwidth: appendix 1

parameters:
  input_step:
    clause: unknown
    label: { en: Precision of the measured values, zh: 测量量的精度 }
    value: 0.5
    unit: dB
  deviation_limit:
    clause: "2.0.3, 3.0.3"
    label: { en: Greatest sum of deviations in third octaves, zh: 1/3 倍频程不利偏差之和的上限 }
    value: 32.0
    unit: dB
    reading: { en: Taken to be the same as in GB/T 50121-2005., zh: 视为与 GB/T 50121-2005 相同。 }
  octave_deviation_limit:
    clause: appendix 1
    label: { en: Greatest sum of deviations in octaves, zh: 倍频程不利偏差之和的上限 }
    value: 10.0
    unit: dB
    reading: { en: Taken to be the same as in GB/T 50121-2005., zh: 视为与 GB/T 50121-2005 相同。 }
  deviation_cap:
    clause: "2.0.3 item 3, 3.0.3 item 3"
    label: { en: Cap on a single deviation in third octaves, zh: 单个 1/3 倍频程不利偏差的上限 }
    value: 8
    unit: dB
  octave_deviation_cap:
    clause: appendix 1 item 4
    label: { en: Cap on a single deviation in octaves, zh: 单个倍频程不利偏差的上限 }
    value: 5
    unit: dB

curves: # the octave values are those of the third-octave curves
  airborne_reference:
    clause: unknown
    label: { en: Airborne reference values in third octaves, zh: 空气声隔声基准值（1/3 倍频程） }
    values: { 100: -19, 125: -16, 160: -13, 200: -10, 250: -7, 315: -4, 400: -1, 500: 0, 630: 1, 800: 2, 1000: 3, 1250: 4, 1600: 4, 2000: 4, 2500: 4, 3150: 4 }
  airborne_octave_reference:
    clause: appendix 1
    label: { en: Airborne reference values in octaves, zh: 空气声隔声基准值（倍频程） }
    values: { 125: -16, 250: -7, 500: 0, 1000: 3, 2000: 4 }
  impact_reference:
    clause: unknown
    label: { en: Impact reference values in third octaves, zh: 撞击声隔声基准值（1/3 倍频程） }
    values: { 100: 2, 125: 2, 160: 2, 200: 2, 250: 2, 315: 2, 400: 1, 500: 0, 630: -1, 800: -2, 1000: -3, 1250: -6, 1600: -9, 2000: -12, 2500: -15, 3150: -18 }
  impact_octave_reference:
    clause: appendix 1
    label: { en: Impact reference values in octaves, zh: 撞击声隔声基准值（倍频程） }
    values: { 125: 2, 250: 2, 500: 0, 1000: -3, 2000: -12 }

procedures:
  airborne:
    title: { en: Rate airborne sound insulation, zh: 空气声隔声评价 }
    description:
      en: The single-number rating, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定单值评价量。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [R, Rθ, "Dn,e", R', R'45°, "R'tr,s", Rtr, Dn, DnT, "Dls,2m,nT", "Dtr,2m,nT", "DnT,tr", 隔声量, 表观隔声量, 标准化声压级差, 规范化声压级差, 测量值]
      quantity: { type: gb.airborne_quantity, default: R }
    rules:
      bandwidth:
        clause: appendix 1
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: unknown
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then airborne_octave_reference else airborne_reference
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: appendix 1, when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "2.0.3", value: deviation_limit }
      allowed_deviation:
        label: { en: Greatest single deviation, zh: 单个频带不利偏差的上限 }
        cases:
          - { clause: appendix 1 item 4, when: bandwidth == 'octave', value: octave_deviation_cap }
          - { clause: 2.0.3 item 3, value: deviation_cap }
      measured:
        clause: unknown
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      position_by_sum:
        clause: "2.0.3"
        label: { en: Position that the sum of deviations allows, zh: 不利偏差之和所允许的曲线位置 }
        unit: dB
        value: highest w where sum(max(w + reference - measured, 0)) <= allowed_sum
      position_by_cap:
        clause: "2.0.3 item 3, appendix 1 item 4"
        label: { en: Position that the cap on a single deviation allows, zh: 单个不利偏差上限所允许的曲线位置 }
        unit: dB
        value: highest w where max(w + reference - measured) <= allowed_deviation
      capped:
        clause: "2.0.3 item 3, appendix 1 item 4"
        label: { en: The cap on a single deviation decides, zh: 由单个不利偏差上限决定 }
        value: position_by_cap < position_by_sum
      rating:
        label: { en: Rating, zh: 单值评价量 }
        cases:
          - { clause: appendix 1 item 4, when: capped and bandwidth == 'octave', value: position_by_cap }
          - { clause: 2.0.3 item 3, when: capped, value: position_by_cap }
          - { clause: "2.0.3", value: position_by_sum }
      shifted_reference:
        clause: "2.0.3"
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: rating + reference
      deviations:
        clause: "2.0.3"
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(shifted_reference - measured, 0)
      deviation_sum:
        clause: "2.0.3"
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)
      symbol:
        label: { en: Symbol, zh: 符号 }
        cases:
          - { clause: appendix 1, when: bandwidth == 'octave', text: "{gb.airborne_quantities[quantity].symbol}(oct)" }
          - { clause: unknown, value: "gb.airborne_quantities[quantity].symbol" }
      statement: { clause: unknown, label: { en: Result, zh: 结果 }, text: "{symbol} = {rating} dB" }
    notes:
      cap_decides:
        clause: "2.0.3 item 3, appendix 1 item 4"
        when: capped
        text:
          en: "The cap of {allowed_deviation} dB on a single deviation sets this rating. The sum of deviations alone would allow {position_by_sum} dB."
          zh: "该评价量由单个频带不利偏差不大于 {allowed_deviation} dB 的限制决定。若只看不利偏差之和，则为 {position_by_sum} dB。"
    outputs: [statement, rating, symbol, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        axis_from: quantity
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }
        shade: { where: shifted_reference, exceeds: measured, label: { en: Unfavourable deviations, zh: 不利偏差 } }

  impact:
    title: { en: Rate impact sound insulation, zh: 撞击声隔声评价 }
    description:
      en: The single-number rating, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定单值评价量。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [Ln, Lpn, L'n, L'pnT, L'nT, LnT, 撞击声压级, 规范化撞击声压级, 标准化撞击声压级, 测量值]
      quantity: { type: gb.impact_quantity, default: Ln }
    rules:
      bandwidth:
        clause: appendix 1
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: unknown
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then impact_octave_reference else impact_reference
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: appendix 1, when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "3.0.3", value: deviation_limit }
      allowed_deviation:
        label: { en: Greatest single deviation, zh: 单个频带不利偏差的上限 }
        cases:
          - { clause: appendix 1 item 4, when: bandwidth == 'octave', value: octave_deviation_cap }
          - { clause: 3.0.3 item 3, value: deviation_cap }
      measured:
        clause: unknown
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      position_by_sum:
        clause: "3.0.3"
        label: { en: Position that the sum of deviations allows, zh: 不利偏差之和所允许的曲线位置 }
        unit: dB
        value: lowest w where sum(max(measured - reference - w, 0)) <= allowed_sum
      position_by_cap:
        clause: "3.0.3 item 3, appendix 1 item 4"
        label: { en: Position that the cap on a single deviation allows, zh: 单个不利偏差上限所允许的曲线位置 }
        unit: dB
        value: lowest w where max(measured - reference - w) <= allowed_deviation
      capped:
        clause: "3.0.3 item 3, appendix 1 item 4"
        label: { en: The cap on a single deviation decides, zh: 由单个不利偏差上限决定 }
        value: position_by_cap > position_by_sum
      curve_position:
        label: { en: Shifted curve at 500 Hz, zh: 移动后的基准曲线在 500 Hz 的值 }
        cases:
          - { clause: appendix 1 item 4, when: capped and bandwidth == 'octave', value: position_by_cap }
          - { clause: 3.0.3 item 3, when: capped, value: position_by_cap }
          - { clause: "3.0.3", value: position_by_sum }
      rating:
        clause: "3.0.3, appendix 1"
        label: { en: Rating, zh: 单值评价量 }
        value: curve_position # octaves lose no 5 dB in this edition
      shifted_reference:
        clause: "3.0.3"
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: curve_position + reference
      deviations:
        clause: "3.0.3"
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(measured - shifted_reference, 0)
      deviation_sum:
        clause: "3.0.3"
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)
      symbol:
        label: { en: Symbol, zh: 符号 }
        cases:
          - { clause: appendix 1, when: bandwidth == 'octave', text: "{gb.impact_quantities[quantity].symbol}(oct)" }
          - { clause: unknown, value: "gb.impact_quantities[quantity].symbol" }
      statement: { clause: unknown, label: { en: Result, zh: 结果 }, text: "{symbol} = {rating} dB" }
    notes:
      cap_decides:
        clause: "3.0.3 item 3, appendix 1 item 4"
        when: capped
        text:
          en: "The cap of {allowed_deviation} dB on a single deviation sets this rating. The sum of deviations alone would allow {position_by_sum} dB."
          zh: "该评价量由单个频带不利偏差不大于 {allowed_deviation} dB 的限制决定。若只看不利偏差之和，则为 {position_by_sum} dB。"
    outputs: [statement, rating, symbol, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        axis_from: quantity
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }
        shade: { where: measured, exceeds: shifted_reference, label: { en: Unfavourable deviations, zh: 不利偏差 } }
