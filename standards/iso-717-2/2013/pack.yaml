format: 1
id: iso-717-2
edition: "2013"
revision: 1
name: ISO 717-2:2013
title:
  en: "Acoustics. Rating of sound insulation in buildings and of building elements. Part 2: Impact sound insulation"
  zh: 声学 建筑和建筑构件隔声评价 第 2 部分：撞击声隔声
in_force: { from: 2013-03-01, until: 2020-11-30 }
provenance: secondary
rounding: half_up
remarks:
  - en: The dates in force stand for the months in which the editions were published, and are unverified.
    zh: 实施日期取各版本的出版月份，未经核实。
  - { en: The clause and table numbers were not checked against the printed standard., zh: 条款号和表号未与标准原文核对。 }
  - en: The quantities have the same keys as in GB/T 50121-2005, so that one sheet can be rated under both. Lpn and L'pnT are there only for that.
    zh: 测量量类型与 GB/T 50121-2005 使用相同的键，以便同一份数据按两个标准评价。Lpn 和 L'pnT 仅为此而列入。

include: [impact-rating, examples, released]
clauses:
  bandwidth: "4.3"
  impact_quantity: unknown
  impact_term: A.2.1
  impact_bandwidth: "4.3"
  impact_reference: table 3
  impact_measured: "4.3"
  impact_rating_1: "4.3.2"
  impact_rating_2: "4.3.1"
  impact_shifted_reference: "4.3"
  impact_deviations: "4.3"
  impact_deviation_sum: "4.3"
  impact_low_range: A.2.1
  impact_symbol: unknown
  covering_measured: "5, 6"
  covering_ci_delta: "A.2.2, A.2.3"
  covering_rating_lin: "A.2.2, A.2.3"
  floor_measured: unknown
  floor_covered_floor: unknown
  floor_equivalent_rating: unknown
  floor_rating: unknown
  floor_statement_1: unknown

choices:
  reference_floor:
    clause: "5, 6"
    label: { en: Reference floor, zh: 基准楼板 }
    values:
      heavy: { en: heavy floor, zh: 重质楼板 }
      light_1: { en: lightweight floor no. 1, zh: 1 号轻质楼板 }
      light_2: { en: lightweight floor no. 2, zh: 2 号轻质楼板 }
      light_3: { en: lightweight floor no. 3, zh: 3 号轻质楼板 }

parameters:
  input_step:
    clause: "4.3"
    label: { en: Precision of the measured values, zh: 测量量的精度 }
    value: 0.1
    unit: dB
  deviation_limit:
    clause: "4.3.1"
    label: { en: Greatest sum of deviations in third octaves, zh: 1/3 倍频程不利偏差之和的上限 }
    value: 32.0
    unit: dB
  octave_deviation_limit:
    clause: "4.3.2"
    label: { en: Greatest sum of deviations in octaves, zh: 倍频程不利偏差之和的上限 }
    value: 10.0
    unit: dB
  octave_deduction:
    clause: "4.3.2"
    label: { en: Deduction from an impact rating in octaves, zh: 倍频程撞击声单值评价量的扣减量 }
    value: 5
    unit: dB
  impact_term_offset:
    clause: A.2.1
    label: { en: Constant in the formula of CI, zh: CI 计算式中的常数 }
    value: 15
    unit: dB
  reference_covering_rating:
    clause: unknown
    label: { en: Rating of the reference covering, zh: 基准面层的计权撞击声改善量 }
    value: 19
    unit: dB
    provenance: inferred

curves:
  impact_reference:
    clause: table 3
    label: { en: Impact reference values in third octaves, zh: 撞击声隔声基准值（1/3 倍频程） }
    values: { 100: 2, 125: 2, 160: 2, 200: 2, 250: 2, 315: 2, 400: 1, 500: 0, 630: -1, 800: -2, 1000: -3, 1250: -6, 1600: -9, 2000: -12, 2500: -15, 3150: -18 }
    reading:
      en: The values are written relative to 500 Hz. The printed ones are 60 dB higher.
      zh: 各值以 500 Hz 为 0 dB 给出，比标准中印出的数值低 60 dB。
  impact_octave_reference:
    clause: table 3
    label: { en: Impact reference values in octaves, zh: 撞击声隔声基准值（倍频程） }
    values: { 125: 2, 250: 2, 500: 0, 1000: -3, 2000: -16 }
    reading:
      en: The values are written relative to 500 Hz. The printed ones are 65 dB higher.
      zh: 各值以 500 Hz 为 0 dB 给出，比标准中印出的数值低 65 dB。
  reference_covering:
    clause: unknown
    label: { en: Reference covering ΔLr, zh: 基准面层的撞击声改善量 ΔLr }
    values: { 100: 0, 125: 0, 160: 0, 200: 2, 250: 6, 315: 10, 400: 14, 500: 18, 630: 22, 800: 26, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 }
    provenance: inferred
    reading: { en: "Taken from annex D of GB/T 50121-2005, which follows ISO 717-2.", zh: 取自参照 ISO 717-2 编制的 GB/T 50121-2005 附录 D。 }

tables:
  impact_quantities:
    clause: unknown
    label: { en: Impact quantities and their ratings, zh: 撞击声隔声测量量及其单值评价量 }
    keys: { quantity: impact_quantity }
    columns: { symbol: wording, name: wording, element: boolean }
    rows:
      - { quantity: Ln, symbol: "Ln,w", element: true, name: { en: weighted normalized impact level, zh: 计权规范化撞击声压级 } }
      - { quantity: Lpn, symbol: "Lpn,w", element: true, name: { en: weighted normalized impact level, zh: 计权规范化撞击声压级 } }
      - { quantity: Ln_prime, symbol: "L'n,w", element: false, name: { en: weighted apparent normalized impact level, zh: 计权表观规范化撞击声压级 } }
      - { quantity: LpnT, symbol: "L'pnT,w", element: false, name: { en: weighted standardized impact level, zh: 计权标准化撞击声压级 } }
      - { quantity: LnT, symbol: "L'nT,w", element: false, name: { en: weighted standardized impact level, zh: 计权标准化撞击声压级 } }
  reference_floors:
    clause: "5, 6"
    label: { en: Impact levels of the reference floors, zh: 各基准楼板的规范化撞击声压级 }
    keys: [reference_floor]
    type: spectrum
    rows:
      - reference_floor: heavy
        value: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5,
                 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 }
      - reference_floor: [light_1, light_2]
        value: { 100: 78, 125: 78, 160: 78, 200: 78, 250: 78, 315: 78, 400: 76, 500: 74,
                 630: 72, 800: 69, 1000: 66, 1250: 63, 1600: 60, 2000: 57, 2500: 54, 3150: 51 }
      - reference_floor: light_3
        value: { 100: 69, 125: 72, 160: 75, 200: 78, 250: 78, 315: 78, 400: 78, 500: 78,
                 630: 78, 800: 76, 1000: 74, 1250: 72, 1600: 69, 2000: 66, 2500: 63, 3150: 60 }
  covering_symbols:
    clause: "5, 6"
    label: { en: Symbols for a covering on each floor, zh: 面层在各基准楼板上的评价量符号 }
    keys: [reference_floor]
    columns: { symbol: wording, term: wording }
    rows:
      - { reference_floor: heavy, symbol: ΔLw, term: "CI,Δ" }
      - { reference_floor: light_1, symbol: "ΔLt,1,w", term: "CIΔ,t" }
      - { reference_floor: light_2, symbol: "ΔLt,2,w", term: "CIΔ,t" }
      - { reference_floor: light_3, symbol: "ΔLt,3,w", term: "CIΔ,t" }

types:
  curve_step:
    type: number
    unit: dB
    one_of: [1, 0.1]
    default: 1
    label: { en: Step of the curve, zh: 基准曲线移动步长 }
    aliases: [步长]
    description: { en: "0.1 gives the rating and its terms to 0.1 dB, for stating an uncertainty.", zh: 取 0.1 时，单值评价量和频谱修正量精确到 0.1 dB，用于表述不确定度。 }

functions:
  impact_fit:
    clause: "4.3"
    label: { en: Lowest position of the impact reference curve, zh: 撞击声基准曲线的最低位置 }
    parameters: { values: spectrum, reference: spectrum, allowed: decibels, step: decibels }
    value: lowest w from -100 to 200 by step where sum(max(values - reference - w, 0)) <= allowed
  unused_bands:
    clause: A.2.1
    label: { en: Low bands outside the ranges that were rated, zh: 不在所评价频率范围内的低频带 }
    parameters: { values: spectrum, low: boolean }
    value: for f in frequencies(values) where f < (if low then 50 else 100) give f

procedures:
  impact:
    include: impact
    description:
      en: The single-number rating and CI of a floor, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定楼板的单值评价量和频谱修正量 CI。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [Ln, Lpn, L'n, L'pnT, L'nT, LnT, 撞击声压级, 规范化撞击声压级, 标准化撞击声压级, 测量值]
      quantity: { type: impact_quantity, default: Ln }
      step: curve_step
    requires:
      thirds_for_elements:
        clause: unknown
        that: not (impact_quantities[quantity].element and is_octave(spectrum))
        input: spectrum
        message:
          en: "The {quantity} belongs to an element, which is rated from third octaves only. Give third octaves or, for a field test, set quantity (such as LnT)."
          zh: "{quantity} 是建筑构件的测量量，只能用 1/3 倍频程评价。请给出 1/3 倍频程数据；若为现场测量，请指定 quantity（如 LnT）。"
    rules:
      allowed_sum:
        clause: "4.3"
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        value: if bandwidth == 'octave' then octave_deviation_limit else deviation_limit
      curve_position:
        clause: "4.3"
        label: { en: Shifted curve at 500 Hz, zh: 移动后的基准曲线在 500 Hz 的值 }
        unit: dB
        value: impact_fit(measured, reference, allowed_sum, step)

      ci_exact:
        clause: A.2.1
        label: { en: CI unrounded, zh: 未修约的 CI }
        value: impact_term(between(measured, 100, 2500), rating)
      ci: { clause: A.2.1, label: CI, value: "round(ci_exact, step)" }
      ci_50_2500_exact:
        clause: A.2.1
        label: { en: "CI,50-2500 unrounded", zh: "未修约的 CI,50-2500" }
        when: low_range
        value: impact_term(round(between(spectrum, 50, 2500), input_step), rating)
      ci_50_2500: { clause: A.2.1, label: "CI,50-2500", when: present(ci_50_2500_exact), value: "round(ci_50_2500_exact, step)" }

      rating_with_terms:
        clause: unknown
        label: { en: Rating with its terms, zh: 单值评价量及频谱修正量 }
        cases:
          - when: present(ci_50_2500) and bandwidth == 'octave'
            text: "{symbol} (CI; CI,63-2000) = {fixed(rating, step)} ({fixed(ci, step)}; {fixed(ci_50_2500, step)}) dB"
          - when: present(ci_50_2500)
            text: "{symbol} (CI; CI,50-2500) = {fixed(rating, step)} ({fixed(ci, step)}; {fixed(ci_50_2500, step)}) dB"
          - text: "{symbol} (CI) = {fixed(rating, step)} ({fixed(ci, step)}) dB"
      statement:
        clause: unknown
        label: { en: Result, zh: 结果 }
        cases:
          - { when: "impact_quantities[quantity].element", value: rating_with_terms }
          - { text: { en: "{rating_with_terms} ({bandwidth})", zh: "{rating_with_terms}（{bandwidth}）" } }
    notes:
      bands_unused:
        clause: A.2.1
        when: count(unused_bands(spectrum, low_range)) > 0
        text:
          en: "Not used: {join(unused_bands(spectrum, low_range), ', ')} Hz. The extended range needs all of 50, 63 and 80 Hz (in octaves, 63 Hz)."
          zh: "未采用的频带：{join(unused_bands(spectrum, low_range), '、')} Hz。扩展频率范围须包含 50、63、80 Hz 全部三个频带（倍频程为 63 Hz）。"
    outputs: [statement, rating, ci, ci_50_2500, symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
  covering:
    include: covering
    description:
      en: The weighted reduction of a covering on the heavy or a lightweight reference floor, from third octaves of 100 to 3150 Hz.
      zh: 由 100～3150 Hz 各 1/3 倍频程的撞击声压级改善量，确定面层在重质或轻质基准楼板上的计权改善量。
    inputs:
      spectrum:
        type: spectrum
        range: { from: -30, to: 100 }
        label: { en: Reduction of impact level, zh: 撞击声压级改善量 }
        aliases: [ΔL, ΔLp, 改善量, 撞击声改善量, 测量量, 测量值]
      reference_floor: { type: reference_floor, default: heavy }
      step: curve_step
    requires:
      thirds_only:
        clause: "5, 6"
        that: not is_octave(spectrum)
        input: spectrum
        message:
          en: This rating is made from third octaves only. Give the 16 bands from 100 to 3150 Hz.
          zh: 该评价量只能用 1/3 倍频程确定。请给出 100～3150 Hz 的 16 个频带。
    rules:
      floor_levels: { clause: "5, 6", label: { en: "Reference floor, Ln,r,0", zh: "基准楼板 Ln,r,0" }, value: "reference_floors[reference_floor]" }
      covered_floor:
        clause: "5, 6"
        label: { en: "Reference floor with the covering, Ln,r", zh: "铺设面层后的基准楼板 Ln,r" }
        value: floor_levels - measured
      covered_rating:
        clause: "5, 6"
        label: "Ln,r,w"
        unit: dB
        value: impact_fit(covered_floor, impact_reference, deviation_limit, step)
      floor_rating: { clause: "5, 6", label: "Ln,r,0,w", unit: dB, value: "impact_fit(floor_levels, impact_reference, deviation_limit, step)" }
      rating: { clause: "5, 6", label: { en: Weighted reduction, zh: 计权撞击声压级改善量 }, value: floor_rating - covered_rating }
      floor_term:
        clause: "A.2.2, A.2.3"
        label: "CI,r,0"
        value: round(impact_term(between(floor_levels, 100, 2500), floor_rating), step)
      covered_term_exact:
        clause: A.2.1
        label: { en: "CI,r unrounded", zh: "未修约的 CI,r" }
        value: impact_term(between(covered_floor, 100, 2500), covered_rating)
      covered_term: { clause: A.2.1, label: "CI,r", value: "round(covered_term_exact, step)" }
      symbol: { clause: "5, 6", label: { en: Symbol, zh: 符号 }, value: "covering_symbols[reference_floor].symbol" }
      statement:
        clause: unknown
        label: { en: Result, zh: 结果 }
        text: "{symbol} ({covering_symbols[reference_floor].term}) = {fixed(rating, step)} ({fixed(ci_delta, step)}) dB"
    outputs: [statement, rating, ci_delta, rating_lin, symbol, floor_rating, floor_term, covered_rating, measured, covered_floor]
  bare_floor:
    include: bare_floor
    inputs:
      spectrum:
        type: band_values
        label: { en: Impact level of the bare floor, zh: 光裸楼板的规范化撞击声压级 }
        aliases: ["Ln,0", Ln, 规范化撞击声压级, 测量量, 测量值]
      covering_rating:
        type: decibels
        optional: true
        whole: true
        range: { from: -10, to: 70 }
        label: { en: Rating of the covering, zh: 面层的计权撞击声压级改善量 }
        aliases: [ΔLw, 计权撞击声压级改善量]
    requires:
      thirds_only:
        clause: unknown
        that: not is_octave(spectrum)
        input: spectrum
        message:
          en: This rating is made from third octaves only. Give the 16 bands from 100 to 3150 Hz.
          zh: 该评价量只能用 1/3 倍频程确定。请给出 100～3150 Hz 的 16 个频带。
    rules:
      covered_rating: { clause: unknown, label: "Ln,1,w", unit: dB, value: "impact_fit(covered_floor, impact_reference, deviation_limit, 1)" }
