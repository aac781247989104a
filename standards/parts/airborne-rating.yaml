part: The airborne rating and its adaptation terms. The pack gives the curves, the spectra and the rounding.

include: rating

functions:
  adaptation_term:
    clause: $adaptation_term
    label: { en: "C or Ctr, unrounded", zh: 未修约的 C 或 Ctr }
    parameters: { values: spectrum, source: spectrum, rating: decibels }
    value: -energy_sum(source - pick(values, source)) - rating

pieces:
  airborne:
    title: { en: Rate airborne sound insulation, zh: 空气声隔声评价 }
    rules:
      bandwidth:
        clause: $bandwidth
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: $reference
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then airborne_octave_reference else airborne_reference
      measured:
        clause: $measured
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      shifted_reference:
        clause: $shifted_reference
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: rating + reference
      deviations:
        clause: $deviations
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(shifted_reference - measured, 0)
      deviation_sum:
        clause: $deviation_sum
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)
      c_exact: { clause: $c, label: { en: C unrounded, zh: 未修约的 C }, value: "adaptation_term(measured, pink_noise[bandwidth], rating)" }
      ctr_exact: { clause: $c, label: { en: Ctr unrounded, zh: 未修约的 Ctr }, value: "adaptation_term(measured, traffic_noise[bandwidth], rating)" }
      low_range:
        clause: $low_range
        label: { en: Measured down to 50 Hz, zh: 测量范围向下扩展到 50 Hz }
        value: covers(spectrum, pink_noise_50_3150[bandwidth])
      high_range:
        clause: $low_range
        label: { en: Measured up to 5000 Hz, zh: 测量范围向上扩展到 5000 Hz }
        value: covers(spectrum, between(pink_noise_50_5000[bandwidth], 100, 5000))
      c_50_3150_exact:
        clause: $c_50_3150
        label: { en: C50-3150 unrounded, zh: 未修约的 C50-3150 }
        when: low_range
        value: adaptation_term(round(spectrum, input_step), pink_noise_50_3150[bandwidth], rating)
      ctr_50_3150_exact:
        clause: $c_50_3150
        label: { en: "Ctr,50-3150 unrounded", zh: "未修约的 Ctr,50-3150" }
        when: low_range
        value: adaptation_term(round(spectrum, input_step), between(traffic_noise_50_5000[bandwidth], 50, 3150), rating)
      c_50_5000_exact:
        clause: $c_50_3150
        label: { en: C50-5000 unrounded, zh: 未修约的 C50-5000 }
        when: low_range and high_range
        value: adaptation_term(round(spectrum, input_step), pink_noise_50_5000[bandwidth], rating)
      ctr_50_5000_exact:
        clause: $c_50_3150
        label: { en: "Ctr,50-5000 unrounded", zh: "未修约的 Ctr,50-5000" }
        when: low_range and high_range
        value: adaptation_term(round(spectrum, input_step), traffic_noise_50_5000[bandwidth], rating)
      c_100_5000_exact:
        clause: $c_50_3150
        label: { en: C100-5000 unrounded, zh: 未修约的 C100-5000 }
        when: high_range
        value: adaptation_term(round(spectrum, input_step), between(pink_noise_50_5000[bandwidth], 100, 5000), rating)
      ctr_100_5000_exact:
        clause: $c_50_3150
        label: { en: "Ctr,100-5000 unrounded", zh: "未修约的 Ctr,100-5000" }
        when: high_range
        value: adaptation_term(round(spectrum, input_step), between(traffic_noise_50_5000[bandwidth], 100, 5000), rating)
      symbol: { clause: $symbol, label: { en: Symbol, zh: 符号 }, value: "airborne_quantities[quantity].symbol" }
      rating_name: { clause: $symbol, label: { en: Name of the rating, zh: 单值评价量名称 }, value: "airborne_quantities[quantity].name" }
      term_symbols:
        clause: $term_symbols
        label: { en: Symbols of the terms, zh: 各频谱修正量的符号 }
        cases:
          - { when: low_range and high_range, text: "C; Ctr; C50-3150; Ctr,50-3150; C50-5000; Ctr,50-5000; C100-5000; Ctr,100-5000" }
          - { when: low_range, text: "C; Ctr; C50-3150; Ctr,50-3150" }
          - { when: high_range, text: "C; Ctr; C100-5000; Ctr,100-5000" }
          - { text: C; Ctr }
    notes:
      bands_unused:
        clause: $bands_unused
        when: count(unused_bands(spectrum, low_range, high_range)) > 0
        text:
          en: "Not used: {join(unused_bands(spectrum, low_range, high_range), ', ')} Hz. An extended range needs all of 50, 63 and 80 Hz, or both 4000 and 5000 Hz (in octaves, 63 or 4000 Hz)."
          zh: "未采用的频带：{join(unused_bands(spectrum, low_range, high_range), '、')} Hz。扩展频率范围须包含 50、63、80 Hz 全部三个频带，或 4000、5000 Hz 两个频带（倍频程为 63 Hz 或 4000 Hz）。"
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
