part: The ratings of floors and coverings. The pack gives the curves, the fit and the rounding.

include: rating

choices:
  impact_quantity:
    clause: $impact_quantity
    label: { en: Quantity, zh: 测量量类型 }
    aliases: [测量量名称, 评价量]
    values:
      Ln: { en: normalized impact level Ln, zh: 规范化撞击声压级 Ln, aliases: ["Ln,w", 规范化撞击声压级] }
      Lpn: { en: normalized impact level Lpn, zh: 规范化撞击声压级 Lpn }
      Ln_prime: { en: apparent normalized impact level L'n, zh: 表观规范化撞击声压级 L'n, aliases: [L'n, L′n] }
      LpnT: { en: standardized impact level L'pnT, zh: 标准化撞击声压级 L'pnT, aliases: [L'pnT, L′pnT] }
      LnT: { en: standardized impact level L'nT, zh: 标准化撞击声压级 L'nT, aliases: [L'nT, L′nT, "L'nT,w", 标准化撞击声压级] }

functions:
  impact_term:
    clause: $impact_term
    label: { en: "CI, unrounded", zh: 未修约的 CI }
    parameters: { values: spectrum, rating: decibels }
    value: energy_sum(values) - impact_term_offset - rating

pieces:
  impact:
    title: { en: Rate impact sound insulation, zh: 撞击声隔声评价 }
    rules:
      bandwidth:
        clause: $impact_bandwidth
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: $impact_reference
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then impact_octave_reference else impact_reference
      measured:
        clause: $impact_measured
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      rating:
        label: { en: Rating, zh: 单值评价量 }
        cases:
          - { clause: $impact_rating_1, when: bandwidth == 'octave', value: curve_position - octave_deduction }
          - { clause: $impact_rating_2, value: curve_position }
      shifted_reference:
        clause: $impact_shifted_reference
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: curve_position + reference
      deviations:
        clause: $impact_deviations
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(measured - shifted_reference, 0)
      deviation_sum:
        clause: $impact_deviation_sum
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)
      low_range:
        clause: $impact_low_range
        label: { en: Measured down to 50 Hz, zh: 测量范围向下扩展到 50 Hz }
        value: present(spectrum[63]) and (bandwidth == 'octave' or (present(spectrum[50]) and present(spectrum[80])))
      symbol: { clause: $impact_symbol, label: { en: Symbol, zh: 符号 }, value: "impact_quantities[quantity].symbol" }
      rating_name: { clause: $impact_symbol, label: { en: Name of the rating, zh: 单值评价量名称 }, value: "impact_quantities[quantity].name" }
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

  covering:
    title: { en: Rate a floor covering, zh: 楼板面层撞击声改善量评价 }
    rules:
      measured:
        clause: $covering_measured
        label: { en: Reduction in each band, zh: 各频带的撞击声压级改善量 }
        value: round(pick(spectrum, impact_reference), input_step)
      ci_delta: { clause: $covering_ci_delta, label: "CI,Δ", value: floor_term - covered_term }
      rating_lin: { clause: $covering_rating_lin, label: ΔLlin, value: rating + ci_delta }
    charts:
      reduction:
        certificate: true
        title: { en: Reduction of the impact level in each band, zh: 各频带的撞击声压级改善量 }
        axis: { en: Reduction of the impact level, zh: 撞击声压级改善量 }
        series:
          - { value: measured, otherwise: spectrum, label: { en: Reduction, zh: 改善量 } }
          - { value: covered_floor, style: table, label: { en: "Covered floor Ln,r", zh: "铺设后 Ln,r" } }

  bare_floor:
    title: { en: Rate a bare heavy floor and predict it with a covering, zh: 光裸重质楼板及其铺设面层后的撞击声评价 }
    description:
      en: The equivalent rating of a bare heavy floor and, given a covering's ΔLw, the rating of the two together. Not for lightweight floors.
      zh: 确定光裸重质楼板的等效计权规范化撞击声压级；给出面层的 ΔLw 时，计算铺设面层后的总值。不适用于轻型楼板。
    rules:
      measured:
        clause: $floor_measured
        label: { en: "Bare floor, Ln,0", zh: "光裸楼板 Ln,0" }
        value: round(pick(spectrum, impact_reference), input_step)
      covered_floor:
        clause: $floor_covered_floor
        label: { en: "With the reference covering, Ln,1", zh: "铺设基准面层后 Ln,1" }
        value: measured - reference_covering
      equivalent_rating:
        clause: $floor_equivalent_rating
        label: { en: "Equivalent rating Ln,eq,0,w", zh: "等效计权规范化撞击声压级 Ln,eq,0,w" }
        value: covered_rating + reference_covering_rating
      rating:
        clause: $floor_rating
        label: { en: "Rating with the covering, Ln,w", zh: "铺设面层后的计权规范化撞击声压级 Ln,w" }
        when: present(covering_rating)
        value: equivalent_rating - covering_rating
      statement:
        label: { en: Result, zh: 结果 }
        cases:
          - clause: $floor_statement_1
            when: present(rating)
            text: { en: "Ln,eq,0,w = {equivalent_rating} dB; with the covering, Ln,w = {rating} dB", zh: "Ln,eq,0,w = {equivalent_rating} dB；铺设面层后 Ln,w = {rating} dB" }
          - { clause: $floor_equivalent_rating, text: "Ln,eq,0,w = {equivalent_rating} dB" }
    outputs: [statement, equivalent_rating, rating, measured, covered_floor]
    charts:
      floor:
        certificate: true
        title: { en: The floor without and with the reference covering, zh: 光裸楼板及其铺设基准面层后的撞击声压级 }
        axis: { en: Normalized impact level, zh: 规范化撞击声压级 }
        series: [{ value: measured, otherwise: spectrum }, covered_floor]
