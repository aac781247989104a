format: 1
id: iso-717-1
edition: "2013"
revision: 1
name: ISO 717-1:2013
title:
  en: "Acoustics. Rating of sound insulation in buildings and of building elements. Part 1: Airborne sound insulation"
  zh: 声学 建筑和建筑构件隔声评价 第 1 部分：空气声隔声
in_force: { from: 2013-03-01, until: 2020-11-30 }
provenance: secondary
rounding: half_up
remarks:
  - en: The dates in force stand for the months in which the editions were published, and are unverified.
    zh: 实施日期取各版本的出版月份，未经核实。
  - { en: The clause and table numbers were not checked against the printed standard., zh: 条款号和表号未与标准原文核对。 }
  - en: The quantities have the same keys as in GB/T 50121-2005, so that one sheet can be rated under both. Rtr, Rθ and DnT,tr are there only for that.
    zh: 测量量类型与 GB/T 50121-2005 使用相同的键，以便同一份数据按两个标准评价。Rtr、Rθ 和 DnT,tr 仅为此而列入。

include: [airborne-rating, examples, released]
clauses:
  bandwidth: "4.4"
  adaptation_term: "4.5"
  reference: table 3
  measured: "4.4"
  shifted_reference: "4.4"
  deviations: "4.4"
  deviation_sum: "4.4"
  c: "4.5"
  low_range: annex B
  c_50_3150: annex B
  symbol: unknown
  term_symbols: annex B
  bands_unused: annex B

choices:
  airborne_quantity:
    clause: unknown
    label: { en: Quantity, zh: 测量量类型 }
    aliases: [测量量名称, 评价量]
    values:
      R: { en: sound reduction index R, zh: 隔声量 R, aliases: [Rw, 隔声量] }
      R_theta: { en: sound reduction index at an angle Rθ, zh: θ 入射角下的隔声量 Rθ, aliases: [Rθ] }
      Dne: { en: "element-normalized level difference Dn,e", zh: "小构件的规范化声压级差 Dn,e", aliases: ["Dn,e"] }
      R_prime: { en: apparent sound reduction index R', zh: 表观隔声量 R', aliases: [R', R′, 表观隔声量] }
      R_prime_45: { en: apparent sound reduction index R'45°, zh: 表观隔声量 R'45°, aliases: [R'45°, R'45] }
      R_prime_tr_s: { en: "apparent sound reduction index R'tr,s", zh: "表观隔声量 R'tr,s", aliases: ["R'tr,s"] }
      Rtr: { en: traffic noise reduction index Rtr, zh: 交通噪声隔声量 Rtr, aliases: [交通噪声隔声量] }
      Dn: { en: normalized level difference Dn, zh: 规范化声压级差 Dn, aliases: [规范化声压级差] }
      DnT: { en: standardized level difference DnT, zh: 标准化声压级差 DnT, aliases: ["DnT,w", 标准化声压级差] }
      D2mnT: { en: "standardized level difference D2m,nT", zh: "标准化声压级差 D2m,nT", aliases: ["D2m,nT"] } # of a facade, whatever the source
      Dls2mnT: { en: "standardized level difference Dls,2m,nT", zh: "标准化声压级差 Dls,2m,nT", aliases: ["Dls,2m,nT"] }
      Dtr2mnT: { en: "standardized level difference Dtr,2m,nT", zh: "标准化声压级差 Dtr,2m,nT", aliases: ["Dtr,2m,nT"] }
      DnTtr: { en: "standardized traffic noise level difference DnT,tr", zh: "交通噪声标准化声压级差 DnT,tr", aliases: ["DnT,tr"] }

parameters:
  input_step:
    clause: "4.4"
    label: { en: Precision of the measured values, zh: 测量量的精度 }
    value: 0.1
    unit: dB
  deviation_limit:
    clause: "4.4"
    label: { en: Greatest sum of deviations in third octaves, zh: 1/3 倍频程不利偏差之和的上限 }
    value: 32.0
    unit: dB
  octave_deviation_limit:
    clause: "4.4"
    label: { en: Greatest sum of deviations in octaves, zh: 倍频程不利偏差之和的上限 }
    value: 10.0
    unit: dB

curves:
  airborne_reference:
    clause: table 3
    label: { en: Airborne reference values in third octaves, zh: 空气声隔声基准值（1/3 倍频程） }
    values: { 100: -19, 125: -16, 160: -13, 200: -10, 250: -7, 315: -4, 400: -1, 500: 0, 630: 1, 800: 2, 1000: 3, 1250: 4, 1600: 4, 2000: 4, 2500: 4, 3150: 4 }
    reading:
      en: The values are written relative to 500 Hz. The printed ones are 52 dB higher.
      zh: 各值以 500 Hz 为 0 dB 给出，比标准中印出的数值低 52 dB。
  airborne_octave_reference:
    clause: table 3
    label: { en: Airborne reference values in octaves, zh: 空气声隔声基准值（倍频程） }
    values: { 125: -16, 250: -7, 500: 0, 1000: 3, 2000: 4 }
    reading:
      en: The values are written relative to 500 Hz. The printed ones are 52 dB higher.
      zh: 各值以 500 Hz 为 0 dB 给出，比标准中印出的数值低 52 dB。

tables:
  airborne_quantities:
    clause: unknown
    label: { en: Airborne quantities and their ratings, zh: 空气声隔声测量量及其单值评价量 }
    keys: { quantity: airborne_quantity }
    columns: { symbol: wording, name: wording, element: boolean }
    rows:
      - { quantity: R, symbol: Rw, element: true, name: { en: weighted sound reduction index, zh: 计权隔声量 } }
      - { quantity: R_theta, symbol: "Rθ,w", element: true, name: { en: weighted sound reduction index at an angle θ, zh: θ 入射角下的计权隔声量 } }
      - { quantity: Dne, symbol: "Dn,e,w", element: true, name: { en: weighted element-normalized level difference, zh: 小构件的计权规范化声压级差 } }
      - { quantity: R_prime, symbol: R'w, element: false, name: { en: weighted apparent sound reduction index, zh: 计权表观隔声量 } }
      - { quantity: R_prime_45, symbol: "R'45°,w", element: false, name: { en: weighted apparent sound reduction index, zh: 计权表观隔声量 } }
      - { quantity: R_prime_tr_s, symbol: "R'tr,s,w", element: false, name: { en: weighted apparent sound reduction index, zh: 计权表观隔声量 } }
      - { quantity: Rtr, symbol: "Rtr,w", element: false, name: { en: weighted traffic noise reduction index, zh: 计权交通噪声隔声量 } }
      - { quantity: Dn, symbol: "Dn,w", element: false, name: { en: weighted normalized level difference, zh: 计权规范化声压级差 } }
      - { quantity: DnT, symbol: "DnT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: D2mnT, symbol: "D2m,nT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: Dls2mnT, symbol: "Dls,2m,nT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: Dtr2mnT, symbol: "Dtr,2m,nT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: DnTtr, symbol: "DnT,tr,w", element: false, name: { en: weighted standardized traffic noise level difference, zh: 计权交通噪声标准化声压级差 } }
  pink_noise:
    clause: table 4
    label: { en: "Spectrum 1, for C", zh: 用于计算 C 的频谱 1 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 100: -29, 125: -26, 160: -23, 200: -21, 250: -19, 315: -17, 400: -15, 500: -13,
                 630: -12, 800: -11, 1000: -10, 1250: -9, 1600: -9, 2000: -9, 2500: -9, 3150: -9 }
      - { bandwidth: octave, value: { 125: -21, 250: -14, 500: -8, 1000: -5, 2000: -4 } }
  traffic_noise:
    clause: table 4
    label: { en: "Spectrum 2, for Ctr", zh: 用于计算 Ctr 的频谱 2 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 100: -20, 125: -20, 160: -18, 200: -16, 250: -15, 315: -14, 400: -13, 500: -12,
                 630: -11, 800: -9, 1000: -8, 1250: -9, 1600: -10, 2000: -11, 2500: -13, 3150: -15 }
      - { bandwidth: octave, value: { 125: -14, 250: -10, 500: -7, 1000: -4, 2000: -6 } }
  pink_noise_50_3150:
    clause: table B.1
    label: { en: "Spectrum 1, for C50-3150", zh: 用于计算 C50-3150 的频谱 1 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -40, 63: -36, 80: -33, 100: -29, 125: -26, 160: -23, 200: -21, 250: -19, 315: -17, 400: -15, 500: -13,
                 630: -12, 800: -11, 1000: -10, 1250: -9, 1600: -9, 2000: -9, 2500: -9, 3150: -9 }
      - { bandwidth: octave, value: { 63: -31, 125: -21, 250: -14, 500: -8, 1000: -5, 2000: -4 } }
  pink_noise_50_5000:
    clause: table B.1
    label: { en: "Spectrum 1, for C50-5000 and C100-5000", zh: 用于计算 C50-5000 和 C100-5000 的频谱 1 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -41, 63: -37, 80: -34, 100: -30, 125: -27, 160: -24, 200: -22, 250: -20, 315: -18, 400: -16, 500: -14,
                 630: -13, 800: -12, 1000: -11, 1250: -10, 1600: -10, 2000: -10, 2500: -10, 3150: -10, 4000: -10, 5000: -10 }
      - { bandwidth: octave, value: { 63: -32, 125: -22, 250: -15, 500: -9, 1000: -6, 2000: -5, 4000: -5 } }
  traffic_noise_50_5000:
    clause: table B.1
    label: { en: "Spectrum 2, for Ctr in any extended range", zh: 用于计算各扩展频率范围 Ctr 的频谱 2 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -25, 63: -23, 80: -21, 100: -20, 125: -20, 160: -18, 200: -16, 250: -15, 315: -14, 400: -13, 500: -12,
                 630: -11, 800: -9, 1000: -8, 1250: -9, 1600: -10, 2000: -11, 2500: -13, 3150: -15, 4000: -16, 5000: -18 }
      - { bandwidth: octave, value: { 63: -18, 125: -14, 250: -10, 500: -7, 1000: -4, 2000: -6, 4000: -11 } }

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
  unused_bands:
    clause: annex B
    label: { en: Bands outside the ranges that were rated, zh: 不在所评价频率范围内的频带 }
    parameters: { values: spectrum, low: boolean, high: boolean }
    value: for f in frequencies(values) where f < (if low then 50 else 100) or f > (if high then 5000 else 3150) give f

procedures:
  airborne:
    include: airborne
    description:
      en: The single-number rating and adaptation terms, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定单值评价量和频谱修正量。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [R, Rθ, "Dn,e", R', R'45°, "R'tr,s", Rtr, Dn, DnT, "D2m,nT", "Dls,2m,nT", "Dtr,2m,nT", "DnT,tr", 隔声量, 表观隔声量, 标准化声压级差, 规范化声压级差, 测量值]
      quantity: { type: airborne_quantity, default: R }
      step: curve_step
    requires:
      thirds_for_elements:
        clause: unknown
        that: not (airborne_quantities[quantity].element and is_octave(spectrum))
        input: spectrum
        message:
          en: "The {quantity} belongs to an element, which is rated from third octaves only. Give third octaves or, for a field test, set quantity (such as DnT)."
          zh: "{quantity} 是建筑构件的测量量，只能用 1/3 倍频程评价。请给出 1/3 倍频程数据；若为现场测量，请指定 quantity（如 DnT）。"
    rules:
      allowed_sum:
        clause: "4.4"
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        value: if bandwidth == 'octave' then octave_deviation_limit else deviation_limit
      rating:
        clause: "4.4"
        label: { en: Rating, zh: 单值评价量 }
        unit: dB
        value: highest w from -40 to 160 by step where sum(max(w + reference - measured, 0)) <= allowed_sum

      c: { clause: "4.5", label: C, value: "round(c_exact, step)" }
      ctr: { clause: "4.5", label: Ctr, value: "round(ctr_exact, step)" }

      c_50_3150: { clause: annex B, label: C50-3150, when: present(c_50_3150_exact), value: "round(c_50_3150_exact, step)" }
      ctr_50_3150: { clause: annex B, label: "Ctr,50-3150", when: present(ctr_50_3150_exact), value: "round(ctr_50_3150_exact, step)" }
      c_50_5000: { clause: annex B, label: C50-5000, when: present(c_50_5000_exact), value: "round(c_50_5000_exact, step)" }
      ctr_50_5000: { clause: annex B, label: "Ctr,50-5000", when: present(ctr_50_5000_exact), value: "round(ctr_50_5000_exact, step)" }
      c_100_5000: { clause: annex B, label: C100-5000, when: present(c_100_5000_exact), value: "round(c_100_5000_exact, step)" }
      ctr_100_5000: { clause: annex B, label: "Ctr,100-5000", when: present(ctr_100_5000_exact), value: "round(ctr_100_5000_exact, step)" }

      rating_with_terms:
        clause: unknown
        label: { en: Rating with its terms, zh: 单值评价量及频谱修正量 }
        text: >-
          {symbol} ({term_symbols}) = {fixed(rating, step)}
          ({join(for term in known([c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000]) give fixed(term, step), '; ')}) dB
      statement:
        clause: "4.4"
        label: { en: Result, zh: 结果 }
        cases:
          - { when: "airborne_quantities[quantity].element", value: rating_with_terms }
          - { text: { en: "{rating_with_terms} ({bandwidth})", zh: "{rating_with_terms}（{bandwidth}）" } }
    outputs: [statement, rating, c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000,
              symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    summary: [statement, rating, c, ctr, deviation_sum]
