format: 1
id: gb-t-50121
edition: "2005"
revision: 1
name: GB/T 50121-2005
title: { en: Rating standard of sound insulation in buildings, zh: 建筑隔声评价标准 }
in_force: { from: 2005-10-01 }
replaces: [gbj-121@1988]
provenance: text
rounding: half_even # GB 8170, by the commentary to 3.4.2 and C.1.3
remarks:
  - en: The graphical methods of 3.3 and 4.3 give the same ratings as the numerical methods of 3.2 and 4.2, which this pack follows.
    zh: 3.3、4.3 的曲线比较法与 3.2、4.2 的数值计算法结果相同，本规则包采用数值计算法。

choices:
  bandwidth:
    clause: "3.5.7"
    label: { en: Bands, zh: 频带 }
    values:
      third_octave: { en: third-octave bands, zh: 1/3 倍频程 }
      octave: { en: octave bands, zh: 倍频程 }
  airborne_quantity:
    clause: "3.1.1"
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
      Dls2mnT: { en: "standardized level difference Dls,2m,nT", zh: "标准化声压级差 Dls,2m,nT", aliases: ["Dls,2m,nT"] }
      Dtr2mnT: { en: "standardized level difference Dtr,2m,nT", zh: "标准化声压级差 Dtr,2m,nT", aliases: ["Dtr,2m,nT"] }
      DnTtr: { en: "standardized traffic noise level difference DnT,tr", zh: "交通噪声标准化声压级差 DnT,tr", aliases: ["DnT,tr"] }
  impact_quantity:
    clause: "4.1.1"
    label: { en: Quantity, zh: 测量量类型 }
    aliases: [测量量名称, 评价量]
    values:
      Ln: { en: normalized impact level Ln, zh: 规范化撞击声压级 Ln, aliases: ["Ln,w", 规范化撞击声压级] }
      Lpn: { en: normalized impact level Lpn, zh: 规范化撞击声压级 Lpn }
      Ln_prime: { en: apparent normalized impact level L'n, zh: 表观规范化撞击声压级 L'n, aliases: [L'n, L′n] }
      LpnT: { en: standardized impact level L'pnT, zh: 标准化撞击声压级 L'pnT, aliases: [L'pnT, L′pnT] }
      LnT: { en: standardized impact level L'nT, zh: 标准化撞击声压级 L'nT, aliases: [L'nT, L′nT, "L'nT,w", 标准化撞击声压级] }
  covering_quantity:
    clause: "4.4.1"
    label: { en: Quantity, zh: 测量量类型 }
    aliases: [测量量名称, 评价量]
    values:
      delta_L: { en: reduction of impact level ΔL, zh: 撞击声压级改善量 ΔL, aliases: [ΔL] }
      delta_Lp: { en: reduction of impact level ΔLp, zh: 撞击声压级改善量 ΔLp, aliases: [ΔLp] }
  use:
    clause: table 5.1.1
    label: { en: Use, zh: 构件用途 }
    aliases: [用途, 构件类型]
    values:
      partition: { en: inner partition, zh: 内部分隔构件, aliases: [分隔构件, 内隔墙, 隔墙, 分户墙] }
      envelope: { en: building envelope, zh: 围护构件, aliases: [外围护结构, 外墙, 外窗] }
  term:
    clause: "3.4.2"
    label: { en: Adaptation term, zh: 频谱修正量 }
    values:
      C: { en: C, zh: C }
      Ctr: { en: Ctr, zh: Ctr }
  noise_source:
    clause: table A.0.1
    label: { en: Noise source, zh: 噪声源种类 }
    aliases: [噪声源]
    values:
      living: { en: "living (talk, music, radio, television)", zh: 日常活动 }
      children: { en: children playing, zh: 儿童游戏 }
      fast_rail: { en: railway at medium or high speed, zh: 中高速轨道交通 }
      highway: { en: highway above 80 km/h, zh: 高速公路交通（大于 80 km/h）, aliases: [高速公路] }
      near_jet: { en: jet aircraft nearby, zh: 近距离喷气飞机 }
      high_frequency_plant: { en: plant with mostly middle and high frequencies, zh: 以中高频噪声为主的设施 }
      urban_traffic: { en: urban road traffic, zh: 城市交通噪声, aliases: [城市交通] }
      slow_rail: { en: railway at low speed, zh: 低速轨道交通 }
      propeller_aircraft: { en: propeller aircraft, zh: 螺旋桨飞机 }
      distant_jet: { en: jet aircraft far away, zh: 远距离喷气飞机 }
      disco: { en: disco music, zh: Disco 音乐 }
      low_frequency_plant: { en: plant with mostly low and middle frequencies, zh: 以低中频噪声为主的设施 }

parameters:
  input_step:
    clause: "3.2.1, 4.2.1"
    label: { en: Precision of the measured values, zh: 测量量的精度 }
    value: 0.1
    unit: dB
  deviation_limit:
    clause: "3.2.1, 4.2.1"
    label: { en: Greatest sum of deviations in third octaves, zh: 1/3 倍频程不利偏差之和的上限 }
    value: 32.0
    unit: dB
  octave_deviation_limit:
    clause: "3.2.2, 4.2.2"
    label: { en: Greatest sum of deviations in octaves, zh: 倍频程不利偏差之和的上限 }
    value: 10.0
    unit: dB
  octave_deduction:
    clause: "4.2.2, 4.3.2"
    label: { en: Deduction from an impact rating in octaves, zh: 倍频程撞击声单值评价量的扣减量 }
    value: 5
    unit: dB
    reading:
      en: In our copy, 4.2.2 takes 5 dB off in its sentence and again in its formula. It is taken off once, as in 4.3.2 and the commentary.
      zh: 所据文本中，4.2.2 的文字和公式各减了一次 5 dB。按 4.3.2 和条文说明，只减一次。
  round_twice:
    clause: "3.4.2, C.1.3"
    label: { en: Round a term to 0.1 dB before rounding it to 1 dB, zh: 频谱修正量先修约到 0.1 dB 再修约为整数 }
    type: boolean
    value: true
    local: free
    reading:
      en: A term is worked to 0.1 dB and that figure is rounded, half to even, so -4.505 gives -4. Rounded once it would give -5.
      zh: 频谱修正量先算到 0.1 dB，再按“五成双”修约为整数，故 -4.505 得 -4；若一次修约则得 -5。
  impact_term_offset:
    clause: C.1.2
    label: { en: Constant in the formula of CI, zh: CI 计算式中的常数 }
    value: 15
    unit: dB
  reference_floor_rating:
    clause: "2.0.11, 4.4.3"
    label: { en: Rating of the reference floor, zh: 基准楼板的计权规范化撞击声压级 }
    value: 78
    unit: dB
  reference_floor_term:
    clause: C.2.2
    label: { en: CI of the reference floor, zh: 基准楼板的频谱修正量 }
    value: -10
    unit: dB
  reference_covering_rating:
    clause: "2.0.13, D.0.2, D.0.4"
    label: { en: Rating of the reference covering, zh: 基准面层的计权撞击声改善量 }
    value: 19
    unit: dB

curves:
  airborne_reference:
    clause: "3.1.2, table 3.1.2"
    label: { en: Airborne reference values in third octaves, zh: 空气声隔声基准值（1/3 倍频程） }
    values: { 100: -19, 125: -16, 160: -13, 200: -10, 250: -7, 315: -4, 400: -1, 500: 0, 630: 1, 800: 2, 1000: 3, 1250: 4, 1600: 4, 2000: 4, 2500: 4, 3150: 4 }
  airborne_octave_reference:
    clause: "3.1.2, table 3.1.2"
    label: { en: Airborne reference values in octaves, zh: 空气声隔声基准值（倍频程） }
    values: { 125: -16, 250: -7, 500: 0, 1000: 3, 2000: 4 }
    reading:
      en: In every table of our copy, an octave value stands on the first of its three rows. The row 100 holds the octave at 125 Hz.
      zh: 所据文本中，各表的倍频程数值位于每三行的第一行，“100”一行即 125 Hz 倍频程。
  impact_reference:
    clause: "4.1.2, table 4.1.2"
    label: { en: Impact reference values in third octaves, zh: 撞击声隔声基准值（1/3 倍频程） }
    values: { 100: 2, 125: 2, 160: 2, 200: 2, 250: 2, 315: 2, 400: 1, 500: 0, 630: -1, 800: -2, 1000: -3, 1250: -6, 1600: -9, 2000: -12, 2500: -15, 3150: -18 }
  impact_octave_reference:
    clause: "4.1.2, table 4.1.2"
    label: { en: Impact reference values in octaves, zh: 撞击声隔声基准值（倍频程） }
    values: { 125: 2, 250: 2, 500: 0, 1000: -3, 2000: -16 }
  heavy_reference_floor:
    clause: "4.4.2, table 4.4.2"
    label: { en: "Reference floor Ln,r,0", zh: "基准楼板的规范化撞击声压级 Ln,r,0" }
    values: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5,
              630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 }
  reference_covering:
    clause: "D.0.2, table D.0.2"
    label: { en: Reference covering ΔLr, zh: 基准面层的撞击声改善量 ΔLr }
    values: { 100: 0, 125: 0, 160: 0, 200: 2, 250: 6, 315: 10, 400: 14, 500: 18, 630: 22, 800: 26, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 }

tables:
  airborne_quantities:
    clause: "3.1.1, 3.5.2, table 3.1.1-1, table 3.1.1-2"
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
      - { quantity: Dls2mnT, symbol: "Dls,2m,nT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: Dtr2mnT, symbol: "Dtr,2m,nT,w", element: false, name: { en: weighted standardized level difference, zh: 计权标准化声压级差 } }
      - { quantity: DnTtr, symbol: "DnT,tr,w", element: false, name: { en: weighted standardized traffic noise level difference, zh: 计权交通噪声标准化声压级差 } }
  impact_quantities:
    clause: "4.1.1, 4.5.1, table 4.1.1-1, table 4.1.1-2"
    label: { en: Impact quantities and their ratings, zh: 撞击声隔声测量量及其单值评价量 }
    keys: { quantity: impact_quantity }
    columns: { symbol: wording, name: wording, element: boolean }
    rows:
      - { quantity: Ln, symbol: "Ln,w", element: true, name: { en: weighted normalized impact level, zh: 计权规范化撞击声压级 } }
      - { quantity: Lpn, symbol: "Lpn,w", element: true, name: { en: weighted normalized impact level, zh: 计权规范化撞击声压级 } }
      - { quantity: Ln_prime, symbol: "L'n,w", element: false, name: { en: weighted apparent normalized impact level, zh: 计权表观规范化撞击声压级 } }
      - { quantity: LpnT, symbol: "L'pnT,w", element: false, name: { en: weighted standardized impact level, zh: 计权标准化撞击声压级 } }
      - { quantity: LnT, symbol: "L'nT,w", element: false, name: { en: weighted standardized impact level, zh: 计权标准化撞击声压级 } }
  covering_quantities:
    clause: "4.4.1, table 4.4.1"
    label: { en: Quantities of a floor covering and their ratings, zh: 撞击声改善量及其单值评价量 }
    keys: { quantity: covering_quantity }
    columns: { symbol: wording, name: wording }
    rows:
      - { quantity: delta_L, symbol: ΔLw, name: { en: weighted reduction of impact level, zh: 计权撞击声压级改善量 } }
      - { quantity: delta_Lp, symbol: "ΔLp,w", name: { en: weighted reduction of impact level, zh: 计权撞击声压级改善量 } }

  pink_noise:
    clause: "3.1.3, table 3.1.3"
    label: { en: "Spectrum 1, for C", zh: 用于计算 C 的频谱 1 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 100: -29, 125: -26, 160: -23, 200: -21, 250: -19, 315: -17, 400: -15, 500: -13,
                 630: -12, 800: -11, 1000: -10, 1250: -9, 1600: -9, 2000: -9, 2500: -9, 3150: -9 }
      - { bandwidth: octave, value: { 125: -21, 250: -14, 500: -8, 1000: -5, 2000: -4 } }
  traffic_noise:
    clause: "3.1.3, table 3.1.3"
    label: { en: "Spectrum 2, for Ctr", zh: 用于计算 Ctr 的频谱 2 }
    reading:
      en: Where our copy reads Cr, Cn or Cα, it means Ctr.
      zh: 所据文本中的 Cr、Cn、Cα 均指 Ctr。
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 100: -20, 125: -20, 160: -18, 200: -16, 250: -15, 315: -14, 400: -13, 500: -12,
                 630: -11, 800: -9, 1000: -8, 1250: -9, 1600: -10, 2000: -11, 2500: -13, 3150: -15 }
      - { bandwidth: octave, value: { 125: -14, 250: -10, 500: -7, 1000: -4, 2000: -6 } }
  pink_noise_50_3150:
    clause: "B.0.2, table B.0.2"
    label: { en: "Spectrum 1, for C50-3150", zh: 用于计算 C50-3150 的频谱 1 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -40, 63: -36, 80: -33, 100: -29, 125: -26, 160: -23, 200: -21, 250: -19, 315: -17, 400: -15, 500: -13,
                 630: -12, 800: -11, 1000: -10, 1250: -9, 1600: -9, 2000: -9, 2500: -9, 3150: -9 }
      - { bandwidth: octave, value: { 63: -31, 125: -21, 250: -14, 500: -8, 1000: -5, 2000: -4 } }
  pink_noise_50_5000:
    clause: "B.0.2, table B.0.2"
    label: { en: "Spectrum 1, for C50-5000 and C100-5000", zh: 用于计算 C50-5000 和 C100-5000 的频谱 1 }
    reading:
      en: Our copy reads 30 at 100 Hz. It is -30; only then does the spectrum sum to 0 dB, as the commentary says it does.
      zh: 所据文本中 100 Hz 处为 30，应为 -30；只有这样，频谱总声级才如条文说明所述为 0 dB。
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -41, 63: -37, 80: -34, 100: -30, 125: -27, 160: -24, 200: -22, 250: -20, 315: -18, 400: -16, 500: -14,
                 630: -13, 800: -12, 1000: -11, 1250: -10, 1600: -10, 2000: -10, 2500: -10, 3150: -10, 4000: -10, 5000: -10 }
      - { bandwidth: octave, value: { 63: -32, 125: -22, 250: -15, 500: -9, 1000: -6, 2000: -5, 4000: -5 } }
  traffic_noise_50_5000:
    clause: "B.0.2, table B.0.2"
    label: { en: "Spectrum 2, for Ctr in any extended range", zh: 用于计算各扩展频率范围 Ctr 的频谱 2 }
    keys: [bandwidth]
    type: spectrum
    rows:
      - bandwidth: third_octave
        value: { 50: -25, 63: -23, 80: -21, 100: -20, 125: -20, 160: -18, 200: -16, 250: -15, 315: -14, 400: -13, 500: -12,
                 630: -11, 800: -9, 1000: -8, 1250: -9, 1600: -10, 2000: -11, 2500: -13, 3150: -15, 4000: -16, 5000: -18 }
      - { bandwidth: octave, value: { 63: -18, 125: -14, 250: -10, 500: -7, 1000: -4, 2000: -6, 4000: -11 } }

  term_for_source:
    clause: "A.0.1, table A.0.1"
    label: { en: Adaptation term by noise source, zh: 各类噪声源宜采用的频谱修正量 }
    keys: [noise_source]
    type: term
    rows:
      - { noise_source: [living, children, fast_rail, highway, near_jet, high_frequency_plant], value: C }
      - { noise_source: [urban_traffic, slow_rail, propeller_aircraft, distant_jet, disco, low_frequency_plant], value: Ctr }
  term_for_use:
    clause: table 5.1.1
    label: { en: Adaptation term by use (note 2), zh: 按用途采用的频谱修正量（注 2） }
    keys: [use]
    type: term
    rows:
      - { use: partition, value: C }
      - { use: envelope, value: Ctr }

  element_grade:
    clause: table 5.1.1
    label: { en: Grade of an element by Rw + C or Rw + Ctr, zh: 建筑构件空气声隔声性能分级 }
    key_unit: dB
    rows:
      - { from: 20, below: 25, value: 1 }
      - { from: 25, below: 30, value: 2 }
      - { from: 30, below: 35, value: 3 }
      - { from: 35, below: 40, value: 4 }
      - { from: 40, below: 45, value: 5 }
      - { from: 45, below: 50, value: 6 }
      - { from: 50, below: 55, value: 7 }
      - { from: 55, below: 60, value: 8 }
      - { from: 60, value: 9 }
  building_grade: # both columns of the table have these ranges
    clause: table 5.1.2
    label: { en: "Grade of a building by DnT,w + C or Rtr,w + Ctr", zh: 建筑物空气声隔声性能分级 }
    key_unit: dB
    rows:
      - { from: 15, below: 20, value: 1 }
      - { from: 20, below: 25, value: 2 }
      - { from: 25, below: 30, value: 3 }
      - { from: 30, below: 35, value: 4 }
      - { from: 35, below: 40, value: 5 }
      - { from: 40, below: 45, value: 6 }
      - { from: 45, below: 50, value: 7 }
      - { from: 50, below: 55, value: 8 }
      - { from: 55, value: 9 }
  element_impact_grade:
    clause: table 5.2.1
    label: { en: "Grade of a floor element by Ln,w", zh: 楼板构件撞击声隔声性能分级 }
    key_unit: dB
    rows:
      - { above: 70, to: 75, value: 1 }
      - { above: 65, to: 70, value: 2 }
      - { above: 60, to: 65, value: 3 }
      - { above: 55, to: 60, value: 4 }
      - { above: 50, to: 55, value: 5 }
      - { above: 45, to: 50, value: 6 }
      - { above: 40, to: 45, value: 7 }
      - { to: 40, value: 8 }
  building_impact_grade:
    clause: table 5.2.2
    label: { en: "Grade of a floor in a building by L'nT,w", zh: 建筑物中楼板撞击声隔声性能分级 }
    key_unit: dB
    rows:
      - { above: 75, to: 80, value: 1 }
      - { above: 70, to: 75, value: 2 }
      - { above: 65, to: 70, value: 3 }
      - { above: 60, to: 65, value: 4 }
      - { above: 55, to: 60, value: 5 }
      - { above: 50, to: 55, value: 6 }
      - { above: 45, to: 50, value: 7 }
      - { to: 45, value: 8 }

types:
  decibels: { type: number, unit: dB }
  band_values: { type: spectrum, range: { from: -20, to: 130 } }

functions:
  adaptation_term:
    clause: "3.4.1, B.0.3"
    label: { en: "C or Ctr, unrounded", zh: 未修约的 C 或 Ctr }
    parameters: { values: spectrum, source: spectrum, rating: decibels }
    value: -energy_sum(source - pick(values, source)) - rating
  impact_fit:
    clause: "4.2.1, 4.2.2"
    label: { en: Lowest position of the impact reference curve, zh: 撞击声基准曲线的最低位置 }
    parameters: { values: spectrum, reference: spectrum, allowed: decibels }
    value: lowest w where sum(max(values - reference - w, 0)) <= allowed
  impact_term:
    clause: C.1.2
    label: { en: "CI, unrounded", zh: 未修约的 CI }
    parameters: { values: spectrum, rating: decibels }
    value: energy_sum(values) - impact_term_offset - rating
  rounded_term:
    clause: "3.4.2, C.1.3"
    label: { en: A term as a whole number, zh: 修约为整数的频谱修正量 }
    parameters: { exact: decibels }
    value: round(if round_twice then round(exact, 0.1) else exact, 1)
  otherwise_rounded_term:
    clause: "3.4.2, C.1.3"
    label: { en: A term under the other reading of the rounding, zh: 按另一种理解修约的频谱修正量 }
    parameters: { exact: decibels }
    value: round(if round_twice then exact else round(exact, 0.1), 1)
  written_sum:
    clause: "4.5.3, 4.5.4, C.1.5"
    label: { en: A rating and its term written as a sum, zh: 写成二者之和的单值评价量与频谱修正量 }
    parameters: { rating: decibels, addend: decibels }
    cases:
      - { when: addend < 0, text: "{rating} + ({addend}) dB" }
      - { text: "{rating} + {addend} dB" }
  unused_bands:
    clause: "3.4.3"
    label: { en: Bands outside the ranges that were rated, zh: 不在所评价频率范围内的频带 }
    parameters: { values: spectrum, low: boolean, high: boolean }
    value: for f in frequencies(values) where f < (if low then 50 else 100) or f > (if high then 5000 else 3150) give f

procedures:
  airborne:
    title: { en: Rate airborne sound insulation, zh: 空气声隔声评价 }
    description:
      en: The single-number rating, adaptation terms and grade, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定单值评价量、频谱修正量和等级。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [R, Rθ, "Dn,e", R', R'45°, "R'tr,s", Rtr, Dn, DnT, "Dls,2m,nT", "Dtr,2m,nT", "DnT,tr", 隔声量, 表观隔声量, 标准化声压级差, 规范化声压级差, 测量值]
      quantity: { type: airborne_quantity, default: R }
      use:
        type: use
        optional: true
        description: { en: "Needed for the grade of an element: a partition is graded with C, an envelope with Ctr.", zh: 构件分级时需要：内部分隔构件用 C，围护构件用 Ctr。 }
      noise_source:
        type: noise_source
        optional: true
        description: { en: Chooses the term that is added to the rating., zh: 用于选择与单值评价量相加的频谱修正量。 }
    requires:
      thirds_for_elements:
        clause: "3.5.4"
        that: not (airborne_quantities[quantity].element and is_octave(spectrum))
        input: spectrum
        message:
          en: "The {quantity} belongs to an element, which 3.5.4 rates from third octaves only. Give third octaves or, for a field test, set quantity (such as DnT)."
          zh: "{quantity} 是建筑构件的测量量，按 3.5.4 只能用 1/3 倍频程评价。请给出 1/3 倍频程数据；若为现场测量，请指定 quantity（如 DnT）。"
    rules:
      bandwidth:
        clause: "3.5.7"
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: "3.1.2"
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then airborne_octave_reference else airborne_reference
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: "3.2.2", when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "3.2.1", value: deviation_limit }
      measured:
        clause: "3.2.1"
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      rating:
        clause: "3.2.1, 3.2.2"
        label: { en: Rating, zh: 单值评价量 }
        unit: dB
        value: highest w where sum(max(w + reference - measured, 0)) <= allowed_sum
      shifted_reference:
        clause: "3.3.1, 3.3.2"
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: rating + reference
      deviations:
        clause: "2.0.7, 3.2.1"
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(shifted_reference - measured, 0)
      deviation_sum:
        clause: "3.2.1, 3.2.2"
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)

      c_exact: { clause: "3.4.1", label: { en: C unrounded, zh: 未修约的 C }, value: "adaptation_term(measured, pink_noise[bandwidth], rating)" }
      ctr_exact: { clause: "3.4.1", label: { en: Ctr unrounded, zh: 未修约的 Ctr }, value: "adaptation_term(measured, traffic_noise[bandwidth], rating)" }
      c: { clause: "3.4.2", label: C, value: rounded_term(c_exact) }
      ctr: { clause: "3.4.2", label: Ctr, value: rounded_term(ctr_exact) }

      low_range:
        clause: "3.4.3, B.0.1"
        label: { en: Measured down to 50 Hz, zh: 测量范围向下扩展到 50 Hz }
        value: covers(spectrum, pink_noise_50_3150[bandwidth])
      high_range:
        clause: "3.4.3, B.0.1"
        label: { en: Measured up to 5000 Hz, zh: 测量范围向上扩展到 5000 Hz }
        value: covers(spectrum, between(pink_noise_50_5000[bandwidth], 100, 5000))
      c_50_3150_exact:
        clause: B.0.3
        label: { en: C50-3150 unrounded, zh: 未修约的 C50-3150 }
        when: low_range
        value: adaptation_term(round(spectrum, input_step), pink_noise_50_3150[bandwidth], rating)
      ctr_50_3150_exact:
        clause: B.0.3
        label: { en: "Ctr,50-3150 unrounded", zh: "未修约的 Ctr,50-3150" }
        when: low_range
        value: adaptation_term(round(spectrum, input_step), between(traffic_noise_50_5000[bandwidth], 50, 3150), rating)
      c_50_5000_exact:
        clause: B.0.3
        label: { en: C50-5000 unrounded, zh: 未修约的 C50-5000 }
        when: low_range and high_range
        value: adaptation_term(round(spectrum, input_step), pink_noise_50_5000[bandwidth], rating)
      ctr_50_5000_exact:
        clause: B.0.3
        label: { en: "Ctr,50-5000 unrounded", zh: "未修约的 Ctr,50-5000" }
        when: low_range and high_range
        value: adaptation_term(round(spectrum, input_step), traffic_noise_50_5000[bandwidth], rating)
      c_100_5000_exact:
        clause: B.0.3
        label: { en: C100-5000 unrounded, zh: 未修约的 C100-5000 }
        when: high_range
        value: adaptation_term(round(spectrum, input_step), between(pink_noise_50_5000[bandwidth], 100, 5000), rating)
      ctr_100_5000_exact:
        clause: B.0.3
        label: { en: "Ctr,100-5000 unrounded", zh: "未修约的 Ctr,100-5000" }
        when: high_range
        value: adaptation_term(round(spectrum, input_step), between(traffic_noise_50_5000[bandwidth], 100, 5000), rating)
      c_50_3150: { clause: B.0.3, label: C50-3150, when: present(c_50_3150_exact), value: rounded_term(c_50_3150_exact) }
      ctr_50_3150: { clause: B.0.3, label: "Ctr,50-3150", when: present(ctr_50_3150_exact), value: rounded_term(ctr_50_3150_exact) }
      c_50_5000: { clause: B.0.3, label: C50-5000, when: present(c_50_5000_exact), value: rounded_term(c_50_5000_exact) }
      ctr_50_5000: { clause: B.0.3, label: "Ctr,50-5000", when: present(ctr_50_5000_exact), value: rounded_term(ctr_50_5000_exact) }
      c_100_5000: { clause: B.0.3, label: C100-5000, when: present(c_100_5000_exact), value: rounded_term(c_100_5000_exact) }
      ctr_100_5000: { clause: B.0.3, label: "Ctr,100-5000", when: present(ctr_100_5000_exact), value: rounded_term(ctr_100_5000_exact) }
      exact_terms:
        clause: "3.4.1, B.0.3"
        label: { en: All terms unrounded, zh: 未修约的各频谱修正量 }
        value: known([c_exact, ctr_exact, c_50_3150_exact, ctr_50_3150_exact, c_50_5000_exact, ctr_50_5000_exact, c_100_5000_exact, ctr_100_5000_exact])

      grade_term:
        label: { en: Term for the grade, zh: 分级所用的频谱修正量 }
        type: term
        reading:
          en: Only the quantities that the grade tables name have a grade. DnT is graded between two rooms, and Rtr between a room and outdoors.
          zh: 只对分级表中列出的量分级。DnT 用于建筑物内部两个空间之间，Rtr 用于内部空间与外部空间之间。
        cases:
          - { clause: "5.1.1", when: quantity == 'R' and present(use), value: "term_for_use[use]" }
          - { clause: "5.1.2", when: quantity == 'DnT' and (use otherwise 'partition') == 'partition', value: "'C'" }
          - { clause: "5.1.2", when: quantity == 'Rtr' and (use otherwise 'envelope') == 'envelope', value: "'Ctr'" }
      graded_value:
        clause: "5.1.1, 5.1.2"
        label: { en: Value that is graded, zh: 分级所依据的数值 }
        when: present(grade_term)
        value: rating + (if grade_term == 'C' then c else ctr)
      grade:
        label: { en: Grade, zh: 等级 }
        cases:
          - { clause: "5.1.1", when: present(graded_value) and quantity == 'R', value: "element_grade[graded_value]" }
          - { clause: "5.1.2", when: present(graded_value), value: "building_grade[graded_value]" }
      grade_basis:
        label: { en: Graded on, zh: 分级依据 }
        when: present(graded_value)
        cases:
          - clause: "5.1.1"
            when: quantity == 'R'
            text: { en: "{symbol} + {grade_term} = {graded_value} dB, as an element (table 5.1.1)", zh: "{symbol} + {grade_term} = {graded_value} dB，按建筑构件（表 5.1.1）" }
          - clause: "5.1.2"
            text: { en: "{symbol} + {grade_term} = {graded_value} dB, in a building (table 5.1.2)", zh: "{symbol} + {grade_term} = {graded_value} dB，按建筑物（表 5.1.2）" }

      term:
        label: { en: Term that applies, zh: 适用的频谱修正量 }
        type: term
        cases:
          - { clause: "3.5.6, A.0.1", when: present(noise_source), value: "term_for_source[noise_source]" }
          - { clause: table 5.1.1, when: present(use), value: "term_for_use[use]" }
          - { clause: table 5.1.2, value: grade_term }
      adapted_rating:
        clause: "3.5.5"
        label: { en: Rating plus that term, zh: 单值评价量与该修正量之和 }
        when: present(term)
        value: rating + (if term == 'C' then c else ctr)
      symbol: { clause: "3.5.2", label: { en: Symbol, zh: 符号 }, value: "airborne_quantities[quantity].symbol" }
      rating_name: { clause: "3.5.2", label: { en: Name of the rating, zh: 单值评价量名称 }, value: "airborne_quantities[quantity].name" }
      term_symbols:
        clause: B.0.4
        label: { en: Symbols of the terms, zh: 各频谱修正量的符号 }
        cases:
          - { when: low_range and high_range, text: "C; Ctr; C50-3150; Ctr,50-3150; C50-5000; Ctr,50-5000; C100-5000; Ctr,100-5000" }
          - { when: low_range, text: "C; Ctr; C50-3150; Ctr,50-3150" }
          - { when: high_range, text: "C; Ctr; C100-5000; Ctr,100-5000" }
          - { text: C; Ctr }
      rating_with_terms:
        clause: "3.5.1, 3.5.3, B.0.5"
        label: { en: Rating with its terms, zh: 单值评价量及频谱修正量 }
        text: "{symbol} ({term_symbols}) = {rating} ({join([c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000], '; ')}) dB"
      rating_as_sum:
        clause: "3.5.5"
        label: { en: Rating as a sum, zh: 以和的形式表述的单值评价量 }
        cases:
          - { when: present(adapted_rating), text: "{symbol} + {term} = {adapted_rating} dB" }
          - { text: { en: "{symbol} + C = {rating + c} dB, {symbol} + Ctr = {rating + ctr} dB", zh: "{symbol} + C = {rating + c} dB，{symbol} + Ctr = {rating + ctr} dB" } }
      statement:
        label: { en: Result, zh: 结果 }
        cases:
          - { clause: "3.5.3, B.0.5", when: "airborne_quantities[quantity].element", value: rating_with_terms }
          - clause: "3.5.5, 3.5.7, B.0.5"
            when: low_range or high_range
            text: { en: "{rating_as_sum}; {rating_with_terms} ({bandwidth})", zh: "{rating_as_sum}；{rating_with_terms}（{bandwidth}）" }
          - clause: "3.5.5, 3.5.7"
            text: { en: "{rating_as_sum} ({bandwidth})", zh: "{rating_as_sum}（{bandwidth}）" }
    notes:
      bands_unused:
        clause: "3.4.3"
        when: count(unused_bands(spectrum, low_range, high_range)) > 0
        text:
          en: "Not used: {join(unused_bands(spectrum, low_range, high_range), ', ')} Hz. An extended range needs all of 50, 63 and 80 Hz, or both 4000 and 5000 Hz (in octaves, 63 or 4000 Hz)."
          zh: "未采用的频带：{join(unused_bands(spectrum, low_range, high_range), '、')} Hz。扩展频率范围须包含 50、63、80 Hz 全部三个频带，或 4000、5000 Hz 两个频带（倍频程为 63 Hz 或 4000 Hz）。"
      rounding_matters:
        clause: "3.4.2"
        when: any(for exact in exact_terms give rounded_term(exact) != otherwise_rounded_term(exact))
        text:
          en: "A term can be rounded through 0.1 dB or at once, and here the two differ. The other way gives ({term_symbols}) = ({join(for exact in exact_terms give otherwise_rounded_term(exact), '; ')}) dB."
          zh: "频谱修正量先修约到 0.1 dB 与一次修约，在此结果不同。按另一种方式为 ({term_symbols}) = ({join(for exact in exact_terms give otherwise_rounded_term(exact), '; ')}) dB。"
      misprint_corrected:
        clause: table B.0.2
        when: high_range and bandwidth == 'third_octave'
        text:
          en: The terms C up to 5000 Hz use -30 dB at 100 Hz, where our copy reads 30.
          zh: 扩展到 5000 Hz 的 C 在 100 Hz 处取 -30 dB（所据文本中为 30）。
      term_not_chosen:
        clause: "3.5.5, 3.5.6"
        when: not airborne_quantities[quantity].element and not present(term)
        text:
          en: A building is described with one term. Both are shown, since neither the source (noise_source) nor the use (use) is stated.
          zh: 表述建筑物的隔声性能只用一个频谱修正量。因未注明噪声源种类（noise_source）或构件用途（use），两个均予列出。
      terms_differ:
        clause: "A.0.1, 5.1.1, 5.1.2"
        when: present(term) and present(grade_term) and term != grade_term
        text:
          en: "The noise source calls for {term}, but the grade table prescribes {grade_term}, and the grade follows the table."
          zh: "按噪声源宜采用 {term}，而分级表规定采用 {grade_term}；等级按分级表确定。"
      grade_needs_use:
        clause: "5.1.1"
        when: quantity == 'R' and not present(use)
        text:
          en: There is no grade, since the element's use is not stated. A partition is graded by Rw + C, and an envelope by Rw + Ctr.
          zh: 未注明构件用途（use），故不分级。内部分隔构件（partition）按 Rw + C 分级，围护构件（envelope）按 Rw + Ctr 分级。
      not_graded:
        clause: "5.1.1, 5.1.2"
        when: quantity != 'R' and not present(grade_term)
        text:
          en: There is no grade. The tables grade only R, DnT between two rooms, and Rtr of the envelope.
          zh: 不分级：分级表只适用于 R、内部两个空间之间的 DnT 以及围护结构的 Rtr。
      below_lowest_grade:
        clause: "5.1.1, 5.1.2"
        when: present(graded_value) and not present(grade)
        text:
          en: "There is no grade: {graded_value} dB is below the range of grade 1."
          zh: "没有等级：{graded_value} dB 低于 1 级的下限。"
    outputs: [statement, rating, c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000, term, adapted_rating, grade, grade_basis,
              symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    summary: [statement, rating, c, ctr, grade, deviation_sum]
    charts:
      curve:
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        clause: "3.3.1, 3.3.2"
        axis_from: quantity
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }
        shade: { where: shifted_reference, exceeds: measured, label: { en: Unfavourable deviations, zh: 不利偏差 } }

  impact:
    title: { en: Rate impact sound insulation, zh: 撞击声隔声评价 }
    description:
      en: The single-number rating, CI and grade of a floor, from third octaves of 100 to 3150 Hz or octaves of 125 to 2000 Hz.
      zh: 由 100～3150 Hz 的 1/3 倍频程或 125～2000 Hz 的倍频程测量量，确定楼板的单值评价量、频谱修正量 CI 和等级。
    inputs:
      spectrum:
        type: band_values
        label: { en: Measured values, zh: 测量量 }
        aliases: [Ln, Lpn, L'n, L'pnT, L'nT, LnT, 撞击声压级, 规范化撞击声压级, 标准化撞击声压级, 测量值]
      quantity: { type: impact_quantity, default: Ln }
    requires:
      thirds_for_elements:
        clause: table 4.1.1-1
        that: not (impact_quantities[quantity].element and is_octave(spectrum))
        input: spectrum
        message:
          en: "The {quantity} belongs to an element, which table 4.1.1-1 rates from third octaves only. Give third octaves or, for a field test, set quantity (such as LnT)."
          zh: "{quantity} 是楼板构件的测量量，按表 4.1.1-1 只能用 1/3 倍频程评价。请给出 1/3 倍频程数据；若为现场测量，请指定 quantity（如 LnT）。"
    rules:
      bandwidth:
        clause: "4.1.2"
        label: { en: Rated from, zh: 评价所用频带 }
        type: bandwidth
        value: if is_octave(spectrum) then 'octave' else 'third_octave'
      reference:
        clause: "4.1.2"
        label: { en: Reference values, zh: 基准值 }
        value: if bandwidth == 'octave' then impact_octave_reference else impact_reference
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: "4.2.2", when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "4.2.1", value: deviation_limit }
      measured:
        clause: "4.2.1"
        label: { en: Measured values, zh: 测量量 }
        value: round(pick(spectrum, reference), input_step)
      curve_position:
        clause: "4.2.1, 4.2.2"
        label: { en: Shifted curve at 500 Hz, zh: 移动后的基准曲线在 500 Hz 的值 }
        unit: dB
        value: impact_fit(measured, reference, allowed_sum)
      rating:
        label: { en: Rating, zh: 单值评价量 }
        cases:
          - { clause: "4.2.2", when: bandwidth == 'octave', value: curve_position - octave_deduction }
          - { clause: "4.2.1", value: curve_position }
      shifted_reference:
        clause: "4.3.1, 4.3.2"
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: curve_position + reference
      deviations:
        clause: "2.0.7, 4.2.1"
        label: { en: Unfavourable deviations, zh: 不利偏差 }
        value: max(measured - shifted_reference, 0)
      deviation_sum:
        clause: "4.2.1, 4.2.2"
        label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }
        value: sum(deviations)

      ci_exact:
        clause: "C.1.1, C.1.2"
        label: { en: CI unrounded, zh: 未修约的 CI }
        value: impact_term(measured, rating)
        reading:
          en: >-
            The clause names no bands. All the rated bands are summed (100 to 3150 Hz, or octaves of 125 to 2000 Hz), since only that gives the
            reference floor the -10 of C.2.2. ISO 717-2 stops at 2500 Hz. Where our copy reads C1, it means CI.
          zh: 条文未规定频率范围。现对参与评价的全部频带求和（100～3150 Hz，倍频程为 125～2000 Hz），因为只有这样基准楼板才得到 C.2.2 中的 -10；ISO 717-2 只算到 2500 Hz。所据文本中的 C1 即 CI。
      ci: { clause: C.1.3, label: CI, value: rounded_term(ci_exact) }
      ci_to_2500:
        clause: C.1.2
        label: { en: CI if the sum stopped at 2500 Hz, zh: 只算到 2500 Hz 时的 CI }
        value: rounded_term(impact_term(between(measured, 100, 2500), rating))
      low_range:
        clause: "3.4.3, C.1.4"
        label: { en: Measured down to 50 Hz, zh: 测量范围向下扩展到 50 Hz }
        value: present(spectrum[63]) and (bandwidth == 'octave' or (present(spectrum[50]) and present(spectrum[80])))
      high_range:
        clause: "3.4.3, C.1.4"
        label: { en: Measured up to 5000 Hz, zh: 测量范围向上扩展到 5000 Hz }
        value: present(spectrum[4000]) and (bandwidth == 'octave' or present(spectrum[5000]))
      ci_50_3150_exact:
        clause: C.1.4
        label: { en: "CI,50-3150 unrounded", zh: "未修约的 CI,50-3150" }
        when: low_range
        value: impact_term(round(between(spectrum, 50, 3150), input_step), rating)
        reading:
          en: The extended ranges are those of 3.4.3. The clause's CI,63-3150 is taken as the symbol for octaves, whose lowest band is 63 Hz.
          zh: 扩展频率范围按 3.4.3。条文中的 CI,63-3150 理解为倍频程（最低频带为 63 Hz）所用的符号。
      ci_50_5000_exact:
        clause: C.1.4
        label: { en: "CI,50-5000 unrounded", zh: "未修约的 CI,50-5000" }
        when: low_range and high_range
        value: impact_term(round(between(spectrum, 50, 5000), input_step), rating)
      ci_100_5000_exact:
        clause: C.1.4
        label: { en: "CI,100-5000 unrounded", zh: "未修约的 CI,100-5000" }
        when: high_range
        value: impact_term(round(between(spectrum, 100, 5000), input_step), rating)
      ci_50_3150: { clause: C.1.4, label: "CI,50-3150", when: present(ci_50_3150_exact), value: rounded_term(ci_50_3150_exact) }
      ci_50_5000: { clause: C.1.4, label: "CI,50-5000", when: present(ci_50_5000_exact), value: rounded_term(ci_50_5000_exact) }
      ci_100_5000: { clause: C.1.4, label: "CI,100-5000", when: present(ci_100_5000_exact), value: rounded_term(ci_100_5000_exact) }
      exact_terms:
        clause: "C.1.2, C.1.4"
        label: { en: All terms unrounded, zh: 未修约的各频谱修正量 }
        value: known([ci_exact, ci_50_3150_exact, ci_50_5000_exact, ci_100_5000_exact])

      grade:
        label: { en: Grade, zh: 等级 }
        reading:
          en: Only the quantities that the grade tables name have a grade.
          zh: 只对分级表中列出的量分级。
        cases:
          - { clause: "5.2.1", when: quantity == 'Ln', value: "element_impact_grade[rating]" }
          - { clause: "5.2.2", when: quantity == 'LnT', value: "building_impact_grade[rating]" }
      grade_basis:
        label: { en: Graded on, zh: 分级依据 }
        cases:
          - clause: "5.2.1"
            when: quantity == 'Ln'
            text: { en: "{symbol} = {rating} dB, as an element (table 5.2.1)", zh: "{symbol} = {rating} dB，按楼板构件（表 5.2.1）" }
          - clause: "5.2.2"
            when: quantity == 'LnT'
            text: { en: "{symbol} = {rating} dB, in a building (table 5.2.2)", zh: "{symbol} = {rating} dB，按建筑物中的楼板（表 5.2.2）" }

      symbol: { clause: "4.5.1", label: { en: Symbol, zh: 符号 }, value: "impact_quantities[quantity].symbol" }
      rating_name: { clause: "4.5.1", label: { en: Name of the rating, zh: 单值评价量名称 }, value: "impact_quantities[quantity].name" }
      lowest_band: { clause: C.1.4, label: { en: Lowest extended band, zh: 扩展范围的最低频带 }, unit: Hz, value: if bandwidth == 'octave' then 63 else 50 }
      core_sum: { clause: C.1.5, label: { en: Rating with CI, zh: 单值评价量与 CI }, text: "{symbol} + CI = {written_sum(rating, ci)}" }
      extended_sum:
        clause: "C.1.4, C.1.5"
        label: { en: Rating with the term of the widest range, zh: 单值评价量与最宽频率范围的修正量 }
        cases:
          - { when: present(ci_50_5000), text: "{symbol} + CI,{lowest_band}-5000 = {written_sum(rating, ci_50_5000)}" }
          - { when: present(ci_50_3150), text: "{symbol} + CI,{lowest_band}-3150 = {written_sum(rating, ci_50_3150)}" }
          - { when: present(ci_100_5000), text: "{symbol} + CI,100-5000 = {written_sum(rating, ci_100_5000)}" }
      statement:
        clause: "4.5.1, 4.5.3, C.1.5"
        label: { en: Result, zh: 结果 }
        cases:
          - when: impact_quantities[quantity].element
            text: { en: "{symbol} = {rating} dB; {join([core_sum, extended_sum], '; ')}", zh: "{symbol} = {rating} dB；{join([core_sum, extended_sum], '；')}" }
          - text:
              en: "{symbol} = {rating} dB; {join([core_sum, extended_sum], '; ')} ({bandwidth})"
              zh: "{symbol} = {rating} dB；{join([core_sum, extended_sum], '；')}（{bandwidth}）"
    notes:
      bands_unused:
        clause: "3.4.3, C.1.4"
        when: count(unused_bands(spectrum, low_range, high_range)) > 0
        text:
          en: "Not used: {join(unused_bands(spectrum, low_range, high_range), ', ')} Hz. An extended range needs all of 50, 63 and 80 Hz, or both 4000 and 5000 Hz (in octaves, 63 or 4000 Hz)."
          zh: "未采用的频带：{join(unused_bands(spectrum, low_range, high_range), '、')} Hz。扩展频率范围须包含 50、63、80 Hz 全部三个频带，或 4000、5000 Hz 两个频带（倍频程为 63 Hz 或 4000 Hz）。"
      deducted_once:
        clause: "4.2.2, 4.3.2"
        when: bandwidth == 'octave'
        text:
          en: "The {octave_deduction} dB for octaves is taken off once, as in 4.3.2. Read word for word, our copy of 4.2.2 takes it off twice and gives {rating - octave_deduction} dB."
          zh: "倍频程的 {octave_deduction} dB 按 4.3.2 只减一次。若照所据文本 4.2.2 的字面减两次，则为 {rating - octave_deduction} dB。"
      rounding_matters:
        clause: C.1.3
        when: any(for exact in exact_terms give rounded_term(exact) != otherwise_rounded_term(exact))
        text:
          en: "A term can be rounded through 0.1 dB or at once, and here the two differ. The other way, CI and any extended terms are {join(for exact in exact_terms give otherwise_rounded_term(exact), '; ')} dB."
          zh: "频谱修正量先修约到 0.1 dB 与一次修约，在此结果不同。按另一种方式，CI 及各扩展范围的修正量依次为 {join(for exact in exact_terms give otherwise_rounded_term(exact), '; ')} dB。"
      range_matters:
        clause: C.1.2
        when: ci_to_2500 != ci
        text:
          en: "CI sums 100 to 3150 Hz. The clause names no range, and stopping at 2500 Hz would give {ci_to_2500} dB."
          zh: "CI 按 100～3150 Hz 求和。条文未规定频率范围，若只算到 2500 Hz 则为 {ci_to_2500} dB。"
      not_graded:
        clause: "5.2.1, 5.2.2"
        when: not present(grade_basis)
        text: { en: There is no grade. The tables grade only Ln and L'nT., zh: 不分级：分级表只适用于 Ln 和 L'nT。 }
      below_lowest_grade:
        clause: "5.2.1, 5.2.2"
        when: present(grade_basis) and not present(grade)
        text: { en: "There is no grade: {rating} dB is above the range of grade 1.", zh: "没有等级：{rating} dB 高于 1 级的上限。" }
    outputs: [statement, rating, ci, ci_50_3150, ci_50_5000, ci_100_5000, grade, grade_basis,
              symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    summary: [statement, rating, ci, grade, deviation_sum]
    charts:
      curve:
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        clause: "4.3.1, 4.3.2"
        axis_from: quantity
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }
        shade: { where: measured, exceeds: shifted_reference, label: { en: Unfavourable deviations, zh: 不利偏差 } }

  covering:
    title: { en: Rate a floor covering, zh: 楼板面层撞击声改善量评价 }
    description:
      en: ΔLw, CI,Δ and ΔLlin of a covering for heavy floors, from its reduction of the impact level in third octaves of 100 to 3150 Hz.
      zh: 由 100～3150 Hz 各 1/3 倍频程的撞击声压级改善量，确定重质楼板面层的 ΔLw、CI,Δ 和 ΔLlin。
    inputs:
      spectrum:
        type: spectrum
        range: { from: -30, to: 100 }
        label: { en: Reduction of impact level, zh: 撞击声压级改善量 }
        aliases: [ΔL, ΔLp, 改善量, 撞击声改善量, 测量量, 测量值]
      quantity: { type: covering_quantity, default: delta_L }
    requires:
      thirds_only:
        clause: table 4.4.1
        that: not is_octave(spectrum)
        input: spectrum
        message:
          en: Table 4.4.1 rates a covering from third octaves only. Give the 16 bands from 100 to 3150 Hz.
          zh: 按表 4.4.1，面层只能用 1/3 倍频程评价。请给出 100～3150 Hz 的 16 个频带。
    rules:
      measured:
        clause: "4.2.1, 4.5.2"
        label: { en: Reduction in each band, zh: 各频带的撞击声压级改善量 }
        value: round(pick(spectrum, impact_reference), input_step)
      covered_floor:
        clause: "4.4.3"
        label: { en: "Reference floor with the covering, Ln,r", zh: "铺设面层后的基准楼板 Ln,r" }
        value: heavy_reference_floor - measured
      covered_rating:
        clause: "4.4.3"
        label: "Ln,r,w"
        unit: dB
        value: impact_fit(covered_floor, impact_reference, deviation_limit)
      floor_rating: { clause: "4.4.3", label: "Ln,r,0,w", value: reference_floor_rating }
      rating: { clause: "4.4.3", label: { en: Weighted reduction ΔLw, zh: 计权撞击声压级改善量 ΔLw }, value: floor_rating - covered_rating }
      floor_term: { clause: C.2.2, label: "CI,r,0", value: reference_floor_term }
      covered_term_exact: { clause: "C.1.2, C.2.2", label: { en: "CI,r unrounded", zh: "未修约的 CI,r" }, value: "impact_term(covered_floor, covered_rating)" }
      covered_term: { clause: "C.1.3, C.2.2", label: "CI,r", value: rounded_term(covered_term_exact) }
      ci_delta: { clause: "C.2.1, C.2.2", label: "CI,Δ", value: floor_term - covered_term }
      rating_lin: { clause: C.2.3, label: ΔLlin, value: rating + ci_delta }
      ci_delta_to_2500:
        clause: "C.1.2, C.2.2"
        label: { en: "CI,Δ if the sum stopped at 2500 Hz", zh: "只算到 2500 Hz 时的 CI,Δ" }
        value: floor_term - rounded_term(impact_term(between(covered_floor, 100, 2500), covered_rating))
      symbol: { clause: "4.4.1", label: { en: Symbol, zh: 符号 }, value: "covering_quantities[quantity].symbol" }
      rating_name: { clause: "4.4.1", label: { en: Name of the rating, zh: 单值评价量名称 }, value: "covering_quantities[quantity].name" }
      statement:
        clause: "4.5.2, 4.5.4"
        label: { en: Result, zh: 结果 }
        text:
          en: "{symbol} = {rating} dB; {symbol} + CI,Δ = {written_sum(rating, ci_delta)}"
          zh: "{symbol} = {rating} dB；{symbol} + CI,Δ = {written_sum(rating, ci_delta)}"
    notes:
      rounding_matters:
        clause: C.1.3
        when: covered_term != otherwise_rounded_term(covered_term_exact)
        text:
          en: "A term can be rounded through 0.1 dB or at once, and here the two differ. The other way, CI,Δ is {floor_term - otherwise_rounded_term(covered_term_exact)} dB."
          zh: "频谱修正量先修约到 0.1 dB 与一次修约，在此结果不同。按另一种方式，CI,Δ 为 {floor_term - otherwise_rounded_term(covered_term_exact)} dB。"
      range_matters:
        clause: C.1.2
        when: ci_delta_to_2500 != ci_delta
        text:
          en: "CI,r sums 100 to 3150 Hz. The clause names no range, and stopping at 2500 Hz would make CI,Δ {ci_delta_to_2500} dB."
          zh: "CI,r 按 100～3150 Hz 求和。条文未规定频率范围，若只算到 2500 Hz，则 CI,Δ 为 {ci_delta_to_2500} dB。"
    outputs: [statement, rating, ci_delta, rating_lin, symbol, rating_name, covered_rating, measured, covered_floor]
    charts:
      reduction:
        title: { en: Reduction of the impact level in each band, zh: 各频带的撞击声压级改善量 }
        clause: "4.5.2"
        axis: { en: Reduction of the impact level, zh: 撞击声压级改善量 }
        series:
          - { value: measured, otherwise: spectrum, label: { en: Reduction, zh: 改善量 } }
          - { value: covered_floor, style: table, label: { en: "Covered floor Ln,r", zh: "铺设后 Ln,r" } }

  bare_floor:
    title: { en: Rate a bare heavy floor and predict it with a covering, zh: 光裸重质楼板及其铺设面层后的撞击声评价 }
    description:
      en: The equivalent rating of a bare heavy floor and, given a covering's ΔLw, the rating of the two together. Not for lightweight floors.
      zh: 确定光裸重质楼板的等效计权规范化撞击声压级；给出面层的 ΔLw 时，计算铺设面层后的总值。不适用于轻型楼板。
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
        clause: table D.0.2
        that: not is_octave(spectrum)
        input: spectrum
        message:
          en: The reference covering of table D.0.2 is given in third octaves only. Give the 16 bands from 100 to 3150 Hz.
          zh: 表 D.0.2 的基准面层只有 1/3 倍频程数值。请给出 100～3150 Hz 的 16 个频带。
    rules:
      measured:
        clause: "4.2.1, D.0.3"
        label: { en: "Bare floor, Ln,0", zh: "光裸楼板 Ln,0" }
        value: round(pick(spectrum, impact_reference), input_step)
      covered_floor:
        clause: D.0.3
        label: { en: "With the reference covering, Ln,1", zh: "铺设基准面层后 Ln,1" }
        value: measured - reference_covering
      covered_rating: { clause: D.0.4, label: "Ln,1,w", unit: dB, value: "impact_fit(covered_floor, impact_reference, deviation_limit)" }
      equivalent_rating:
        clause: D.0.4
        label: { en: "Equivalent rating Ln,eq,0,w", zh: "等效计权规范化撞击声压级 Ln,eq,0,w" }
        value: covered_rating + reference_covering_rating
      rating:
        clause: "4.5.5, D.0.1, D.0.5"
        label: { en: "Rating with the covering, Ln,w", zh: "铺设面层后的计权规范化撞击声压级 Ln,w" }
        when: present(covering_rating)
        value: equivalent_rating - covering_rating
      statement:
        label: { en: Result, zh: 结果 }
        cases:
          - clause: D.0.5
            when: present(rating)
            text: { en: "Ln,eq,0,w = {equivalent_rating} dB; with the covering, Ln,w = {rating} dB", zh: "Ln,eq,0,w = {equivalent_rating} dB；铺设面层后 Ln,w = {rating} dB" }
          - { clause: D.0.4, text: "Ln,eq,0,w = {equivalent_rating} dB" }
    outputs: [statement, equivalent_rating, rating, measured, covered_floor]
    charts:
      floor:
        title: { en: The floor without and with the reference covering, zh: 光裸楼板及其铺设基准面层后的撞击声压级 }
        axis: { en: Normalized impact level, zh: 规范化撞击声压级 }
        series: [{ value: measured, otherwise: spectrum }, covered_floor]

details:
  # Not demanded by the rating standard, but a rating means nothing without them.
  specimen: { label: { en: What was measured, zh: 试件或被测对象 }, description: { en: "Construction, size and mounting", zh: 构造、尺寸与安装方式 } }
  test_method: { label: { en: How it was measured, zh: 测量方法 }, description: { en: "Standard, rooms, instruments and date", zh: 测量标准、房间、仪器与日期 } }

examples:
  # The spectra are made up, or built from the curves of the standard.
  # Airborne ratings and terms
  - name: An element is stated with both terms, and with its curve band by band
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -5, deviation_sum: 26.6, grade: 6, shifted_reference: { 100: 32, 125: 35, 160: 38, 200: 41, 250: 44, 315: 47, 400: 50, 500: 51, 630: 52, 800: 53, 1000: 54, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, deviations: { 100: 0.6, 125: 2, 160: 1.2, 200: 1.5, 250: 2.8, 315: 2.4, 400: 3.1, 500: 1.7, 630: 1, 800: 0.2, 1000: 0, 1250: 0, 1600: 0, 2000: 3.4, 2500: 5.1, 3150: 1.6 }, c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none, statement: "Rw (C; Ctr) = 51 (-2; -5) dB", rating_name: { en: "weighted sound reduction index", zh: "计权隔声量" } }
    notes: []
  - name: Deviations of exactly 32.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 48, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Deviations of 32.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 47.9, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: In octaves, deviations of exactly 10.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 48, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: In octaves, deviations of 10.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 47.9, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 49, deviation_sum: 5.1 }
  - name: A value of 47.95 rounds to 48.0 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.95, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: A value of 47.94 rounds to 47.9 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.94, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: One deep dip is not capped
    procedure: airborne
    given: { spectrum: { 100: 33, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53, 800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 42, 3150: 56 } }
    expect: { rating: 53, c: -4, ctr: -6, deviation_sum: 30 }
  - name: A C of -2.527 becomes -2.5 and then -2, with a note
    procedure: airborne
    given: { spectrum: { 100: 32.7, 125: 27.8, 160: 36.1, 200: 39.5, 250: 43.1, 315: 45.7, 400: 47.9, 500: 49.4, 630: 49.7, 800: 51.6, 1000: 52.9, 1250: 55.3, 1600: 54.6, 2000: 50.1, 2500: 51.9, 3150: 54.8 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -7, deviation_sum: 29.9 }
    notes: [rounding_matters]
  - name: A C of -2.557 becomes -2.6 and then -3
    procedure: airborne
    given: { spectrum: { 100: 32.4, 125: 27.3, 160: 38.3, 200: 39.7, 250: 41.3, 315: 43.2, 400: 48.7, 500: 49.6, 630: 49.6, 800: 54.6, 1000: 54.3, 1250: 56, 1600: 57.2, 2000: 51.3, 2500: 50.9, 3150: 53.2 }, use: partition }
    expect: { rating: 51, c: -3, ctr: -7, deviation_sum: 30.2 }
  - name: An element cannot be rated from octaves
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 } }
    refused: "3.5.4"
  - name: A missing band is refused by its frequency
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    refused: "630"

  # Annex B
  - name: From 50 to 5000 Hz there are six more terms
    procedure: airborne
    given: { spectrum: { 50: 22.5, 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2, 5000: 58.9 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -5, c_50_3150: -2, ctr_50_3150: -10, c_50_5000: -2, ctr_50_5000: -10, c_100_5000: -1, ctr_100_5000: -5 }
  - name: From 50 to 3150 Hz the statement takes the form of B.0.5
    procedure: airborne
    given: { spectrum: { 50: 22.5, 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { c_50_3150: -2, ctr_50_3150: -10, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none, statement: "Rw (C; Ctr; C50-3150; Ctr,50-3150) = 51 (-2; -5; -2; -10) dB" }
  - name: From 100 to 5000 Hz there are two more terms
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2, 5000: 58.9 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: -1, ctr_100_5000: -5 }
    notes: [misprint_corrected]
  - name: Half of the low range gives no term, and a note
    procedure: airborne
    given: { spectrum: { 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none }
    notes: [bands_unused]
  - name: Half of the high range gives no term, and a note
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none }
    notes: [bands_unused]
  - name: Octaves extend to 63 and 4000 Hz
    procedure: airborne
    given: { spectrum: { 63: 25.2, 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53, 4000: 51.7 }, quantity: DnT }
    expect: { rating: 50, c: -2, ctr: -5, c_50_3150: -2, ctr_50_3150: -9, c_50_5000: -2, ctr_50_5000: -9, c_100_5000: -1, ctr_100_5000: -5 }

  # Buildings, and annex A
  - name: A building is stated as one sum, with its bands
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT }
    expect: { rating: 50, grade: 7, statement: { en: "DnT,w + C = 48 dB (octave bands)", zh: "DnT,w + C = 48 dB（倍频程）" } }
    notes: []
  - name: Highway noise calls for C
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: Dls2mnT, noise_source: highway }
    expect: { grade: none, term: C, adapted_rating: 48 }
    notes: [not_graded]
  - name: Urban traffic calls for Ctr
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: Dtr2mnT, noise_source: urban_traffic }
    expect: { grade: none, term: Ctr, adapted_rating: 45 }
    notes: [not_graded]
  - name: The noise source changes the stated sum but not the grade
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT, noise_source: disco }
    expect: { grade: 7, statement: "DnT,w + Ctr = 45 dB (octave bands)" }
    notes: [terms_differ]
  - name: With nothing to choose a term by, both sums are stated
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: R_prime }
    expect: { grade: none, statement: "R'w + C = 48 dB, R'w + Ctr = 45 dB (octave bands)" }
    notes: [term_not_chosen, not_graded]
  - name: DnT of an envelope has no grade
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT, use: envelope }
    expect: { grade: none, term: Ctr }
    notes: [not_graded]

  # Table 5.1.1
  - name: An element has no grade until its use is given
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    expect: { grade: none }
    notes: [grade_needs_use]
  - name: An envelope is graded with Ctr
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: envelope }
    expect: { rating: 51, ctr: -5, grade: 6 }
    notes: []
  - name: Rw + C of 19 dB has no grade
    procedure: airborne
    given: { spectrum: { 100: 19, 125: 19, 160: 19, 200: 19, 250: 19, 315: 19, 400: 19, 500: 19, 630: 19, 800: 19, 1000: 19, 1250: 19, 1600: 19, 2000: 19, 2500: 19, 3150: 19 }, use: partition }
    expect: { grade: none, adapted_rating: 19 }
    notes: [below_lowest_grade]
  - name: Rw + C of 20 dB is grade 1
    procedure: airborne
    given: { spectrum: { 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20, 800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20 }, use: partition }
    expect: { grade: 1, adapted_rating: 20 }
  - name: Rw + C of 24 dB is grade 1
    procedure: airborne
    given: { spectrum: { 100: 24, 125: 24, 160: 24, 200: 24, 250: 24, 315: 24, 400: 24, 500: 24, 630: 24, 800: 24, 1000: 24, 1250: 24, 1600: 24, 2000: 24, 2500: 24, 3150: 24 }, use: partition }
    expect: { grade: 1, adapted_rating: 24 }
  - name: Rw + C of 25 dB is grade 2
    procedure: airborne
    given: { spectrum: { 100: 25, 125: 25, 160: 25, 200: 25, 250: 25, 315: 25, 400: 25, 500: 25, 630: 25, 800: 25, 1000: 25, 1250: 25, 1600: 25, 2000: 25, 2500: 25, 3150: 25 }, use: partition }
    expect: { grade: 2, adapted_rating: 25 }
  - name: Rw + C of 29 dB is grade 2
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 29, 160: 29, 200: 29, 250: 29, 315: 29, 400: 29, 500: 29, 630: 29, 800: 29, 1000: 29, 1250: 29, 1600: 29, 2000: 29, 2500: 29, 3150: 29 }, use: partition }
    expect: { grade: 2, adapted_rating: 29 }
  - name: Rw + C of 30 dB is grade 3
    procedure: airborne
    given: { spectrum: { 100: 30, 125: 30, 160: 30, 200: 30, 250: 30, 315: 30, 400: 30, 500: 30, 630: 30, 800: 30, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 }, use: partition }
    expect: { grade: 3, adapted_rating: 30 }
  - name: Rw + C of 34 dB is grade 3
    procedure: airborne
    given: { spectrum: { 100: 34, 125: 34, 160: 34, 200: 34, 250: 34, 315: 34, 400: 34, 500: 34, 630: 34, 800: 34, 1000: 34, 1250: 34, 1600: 34, 2000: 34, 2500: 34, 3150: 34 }, use: partition }
    expect: { grade: 3, adapted_rating: 34 }
  - name: Rw + C of 35 dB is grade 4
    procedure: airborne
    given: { spectrum: { 100: 35, 125: 35, 160: 35, 200: 35, 250: 35, 315: 35, 400: 35, 500: 35, 630: 35, 800: 35, 1000: 35, 1250: 35, 1600: 35, 2000: 35, 2500: 35, 3150: 35 }, use: partition }
    expect: { grade: 4, adapted_rating: 35 }
  - name: Rw + C of 39 dB is grade 4
    procedure: airborne
    given: { spectrum: { 100: 39, 125: 39, 160: 39, 200: 39, 250: 39, 315: 39, 400: 39, 500: 39, 630: 39, 800: 39, 1000: 39, 1250: 39, 1600: 39, 2000: 39, 2500: 39, 3150: 39 }, use: partition }
    expect: { grade: 4, adapted_rating: 39 }
  - name: Rw + C of 40 dB is grade 5
    procedure: airborne
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40, 800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40 }, use: partition }
    expect: { grade: 5, adapted_rating: 40 }
  - name: Rw + C of 44 dB is grade 5
    procedure: airborne
    given: { spectrum: { 100: 44, 125: 44, 160: 44, 200: 44, 250: 44, 315: 44, 400: 44, 500: 44, 630: 44, 800: 44, 1000: 44, 1250: 44, 1600: 44, 2000: 44, 2500: 44, 3150: 44 }, use: partition }
    expect: { grade: 5, adapted_rating: 44 }
  - name: Rw + C of 45 dB is grade 6
    procedure: airborne
    given: { spectrum: { 100: 45, 125: 45, 160: 45, 200: 45, 250: 45, 315: 45, 400: 45, 500: 45, 630: 45, 800: 45, 1000: 45, 1250: 45, 1600: 45, 2000: 45, 2500: 45, 3150: 45 }, use: partition }
    expect: { grade: 6, adapted_rating: 45 }
  - name: Rw + C of 49 dB is grade 6
    procedure: airborne
    given: { spectrum: { 100: 49, 125: 49, 160: 49, 200: 49, 250: 49, 315: 49, 400: 49, 500: 49, 630: 49, 800: 49, 1000: 49, 1250: 49, 1600: 49, 2000: 49, 2500: 49, 3150: 49 }, use: partition }
    expect: { grade: 6, adapted_rating: 49 }
  - name: Rw + C of 50 dB is grade 7
    procedure: airborne
    given: { spectrum: { 100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50, 630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50 }, use: partition }
    expect: { grade: 7, adapted_rating: 50 }
  - name: Rw + C of 54 dB is grade 7
    procedure: airborne
    given: { spectrum: { 100: 54, 125: 54, 160: 54, 200: 54, 250: 54, 315: 54, 400: 54, 500: 54, 630: 54, 800: 54, 1000: 54, 1250: 54, 1600: 54, 2000: 54, 2500: 54, 3150: 54 }, use: partition }
    expect: { grade: 7, adapted_rating: 54 }
  - name: Rw + C of 55 dB is grade 8
    procedure: airborne
    given: { spectrum: { 100: 55, 125: 55, 160: 55, 200: 55, 250: 55, 315: 55, 400: 55, 500: 55, 630: 55, 800: 55, 1000: 55, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, use: partition }
    expect: { grade: 8, adapted_rating: 55 }
  - name: Rw + C of 59 dB is grade 8
    procedure: airborne
    given: { spectrum: { 100: 59, 125: 59, 160: 59, 200: 59, 250: 59, 315: 59, 400: 59, 500: 59, 630: 59, 800: 59, 1000: 59, 1250: 59, 1600: 59, 2000: 59, 2500: 59, 3150: 59 }, use: partition }
    expect: { grade: 8, adapted_rating: 59 }
  - name: Rw + C of 60 dB is grade 9
    procedure: airborne
    given: { spectrum: { 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60, 800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60 }, use: partition }
    expect: { grade: 9, adapted_rating: 60 }

  # Table 5.1.2
  - name: DnT,w + C of 14 dB has no grade
    procedure: airborne
    given: { spectrum: { 125: -2, 250: 7, 500: 14, 1000: 17, 2000: 18 }, quantity: DnT }
    expect: { grade: none, adapted_rating: 14 }
  - name: DnT,w + C of 15 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: -1, 250: 8, 500: 15, 1000: 18, 2000: 19 }, quantity: DnT }
    expect: { grade: 1, adapted_rating: 15 }
  - name: DnT,w + C of 19 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: 3, 250: 12, 500: 19, 1000: 22, 2000: 23 }, quantity: DnT }
    expect: { grade: 1, adapted_rating: 19 }
  - name: DnT,w + C of 20 dB is grade 2
    procedure: airborne
    given: { spectrum: { 125: 4, 250: 13, 500: 20, 1000: 23, 2000: 24 }, quantity: DnT }
    expect: { grade: 2, adapted_rating: 20 }
  - name: DnT,w + C of 24 dB is grade 2
    procedure: airborne
    given: { spectrum: { 125: 8, 250: 17, 500: 24, 1000: 27, 2000: 28 }, quantity: DnT }
    expect: { grade: 2, adapted_rating: 24 }
  - name: DnT,w + C of 25 dB is grade 3
    procedure: airborne
    given: { spectrum: { 125: 9, 250: 18, 500: 25, 1000: 28, 2000: 29 }, quantity: DnT }
    expect: { grade: 3, adapted_rating: 25 }
  - name: DnT,w + C of 29 dB is grade 3
    procedure: airborne
    given: { spectrum: { 125: 13, 250: 22, 500: 29, 1000: 32, 2000: 33 }, quantity: DnT }
    expect: { grade: 3, adapted_rating: 29 }
  - name: DnT,w + C of 30 dB is grade 4
    procedure: airborne
    given: { spectrum: { 125: 14, 250: 23, 500: 30, 1000: 33, 2000: 34 }, quantity: DnT }
    expect: { grade: 4, adapted_rating: 30 }
  - name: DnT,w + C of 34 dB is grade 4
    procedure: airborne
    given: { spectrum: { 125: 18, 250: 27, 500: 34, 1000: 37, 2000: 38 }, quantity: DnT }
    expect: { grade: 4, adapted_rating: 34 }
  - name: DnT,w + C of 35 dB is grade 5
    procedure: airborne
    given: { spectrum: { 125: 19, 250: 28, 500: 35, 1000: 38, 2000: 39 }, quantity: DnT }
    expect: { grade: 5, adapted_rating: 35 }
  - name: DnT,w + C of 39 dB is grade 5
    procedure: airborne
    given: { spectrum: { 125: 23, 250: 32, 500: 39, 1000: 42, 2000: 43 }, quantity: DnT }
    expect: { grade: 5, adapted_rating: 39 }
  - name: DnT,w + C of 40 dB is grade 6
    procedure: airborne
    given: { spectrum: { 125: 24, 250: 33, 500: 40, 1000: 43, 2000: 44 }, quantity: DnT }
    expect: { grade: 6, adapted_rating: 40 }
  - name: DnT,w + C of 44 dB is grade 6
    procedure: airborne
    given: { spectrum: { 125: 28, 250: 37, 500: 44, 1000: 47, 2000: 48 }, quantity: DnT }
    expect: { grade: 6, adapted_rating: 44 }
  - name: DnT,w + C of 45 dB is grade 7
    procedure: airborne
    given: { spectrum: { 125: 29, 250: 38, 500: 45, 1000: 48, 2000: 49 }, quantity: DnT }
    expect: { grade: 7, adapted_rating: 45 }
  - name: DnT,w + C of 49 dB is grade 7
    procedure: airborne
    given: { spectrum: { 125: 33, 250: 42, 500: 49, 1000: 52, 2000: 53 }, quantity: DnT }
    expect: { grade: 7, adapted_rating: 49 }
  - name: DnT,w + C of 50 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 34, 250: 43, 500: 50, 1000: 53, 2000: 54 }, quantity: DnT }
    expect: { grade: 8, adapted_rating: 50 }
  - name: DnT,w + C of 54 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 38, 250: 47, 500: 54, 1000: 57, 2000: 58 }, quantity: DnT }
    expect: { grade: 8, adapted_rating: 54 }
  - name: DnT,w + C of 55 dB is grade 9
    procedure: airborne
    given: { spectrum: { 125: 39, 250: 48, 500: 55, 1000: 58, 2000: 59 }, quantity: DnT }
    expect: { grade: 9, adapted_rating: 55 }
  - name: Rtr,w + Ctr of 14 dB has no grade
    procedure: airborne
    given: { spectrum: { 125: 2, 250: 11, 500: 18, 1000: 21, 2000: 22 }, quantity: Rtr }
    expect: { grade: none, adapted_rating: 14 }
  - name: Rtr,w + Ctr of 15 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: 3, 250: 12, 500: 19, 1000: 22, 2000: 23 }, quantity: Rtr }
    expect: { grade: 1, adapted_rating: 15 }
  - name: Rtr,w + Ctr of 54 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 42, 250: 51, 500: 58, 1000: 61, 2000: 62 }, quantity: Rtr }
    expect: { grade: 8, adapted_rating: 54 }
  - name: Rtr,w + Ctr of 55 dB is grade 9
    procedure: airborne
    given: { spectrum: { 125: 43, 250: 52, 500: 59, 1000: 62, 2000: 63 }, quantity: Rtr }
    expect: { grade: 9, adapted_rating: 55 }

  # Impact ratings and annex C
  - name: A floor is stated as a sum that is not worked out
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { rating: 68, ci: -4, deviation_sum: 25, grade: 2, shifted_reference: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 69, 500: 68, 630: 67, 800: 66, 1000: 65, 1250: 62, 1600: 59, 2000: 56, 2500: 53, 3150: 50 }, deviations: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 1.3, 500: 2.1, 630: 2.4, 800: 2, 1000: 1.7, 1250: 2.9, 1600: 3.3, 2000: 3.8, 2500: 3.4, 3150: 2.1 }, statement: "Ln,w = 68 dB; Ln,w + CI = 68 + (-4) dB" }
  - name: Deviations of exactly 32.0 dB are allowed
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54.3, 160: 54, 200: 54, 250: 53.7, 315: 54, 400: 53, 500: 52, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Deviations of 32.1 dB move the curve one step
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54.3, 160: 54, 200: 54, 250: 53.7, 315: 54, 400: 53, 500: 52.1, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 51, deviation_sum: 16.1 }
  - name: In octaves, deviations of exactly 10.0 dB are allowed
    procedure: impact
    given: { spectrum: { 125: 54.3, 250: 53.7, 500: 52, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 45, deviation_sum: 10 }
  - name: In octaves, deviations of 10.1 dB move the curve one step
    procedure: impact
    given: { spectrum: { 125: 54.3, 250: 53.7, 500: 52.1, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 46, deviation_sum: 5.1 }
  - name: Octaves lose 5 dB once, and the curve is drawn before the loss
    procedure: impact
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 }, quantity: LnT }
    expect: { rating: 55, ci: 0, deviation_sum: 9.6, shifted_reference: { 125: 62, 250: 62, 500: 60, 1000: 57, 2000: 44 }, statement: "L'nT,w = 55 dB; L'nT,w + CI = 55 + 0 dB (octave bands)" }
    notes: [deducted_once]
  - name: The reference floor is 78 dB with a CI of -10, as the standard says
    procedure: impact
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 } }
    expect: { rating: 78, ci: -10, deviation_sum: 30 }
    notes: [range_matters, below_lowest_grade]
  - name: A CI of -2.525 becomes -2.5 and then -2, with a note
    procedure: impact
    given: { spectrum: { 100: 64.7, 125: 65.3, 160: 68.6, 200: 68.7, 250: 68.9, 315: 71.4, 400: 69.6, 500: 69.5, 630: 71.3, 800: 66.8, 1000: 66.7, 1250: 64, 1600: 61.3, 2000: 58.8, 2500: 55.3, 3150: 50.2 } }
    expect: { rating: 67, ci: -2, deviation_sum: 30.9 }
    notes: [rounding_matters]
  - name: CI extends to the bands that were measured
    procedure: impact
    given: { spectrum: { 50: 68.2, 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1, 4000: 48.6, 5000: 44 } }
    expect: { ci: -4, ci_50_3150: -3, ci_50_5000: -3, ci_100_5000: -4 }
  - name: In octaves the extended CI starts at 63 Hz
    procedure: impact
    given: { spectrum: { 63: 72.8, 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 }, quantity: LnT }
    expect: { ci: 0, ci_50_3150: 4, ci_50_5000: none, ci_100_5000: none, statement: "L'nT,w = 55 dB; L'nT,w + CI = 55 + 0 dB; L'nT,w + CI,63-3150 = 55 + 4 dB (octave bands)" }
  - name: Half of the low range gives no extended CI, and a note
    procedure: impact
    given: { spectrum: { 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { ci: -4, ci_50_3150: none, ci_50_5000: none, ci_100_5000: none }
    notes: [bands_unused]
  - name: A floor element cannot be rated from octaves
    procedure: impact
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 } }
    refused: "4.1.1-1"
  - name: L'n has a rating but no grade
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 }, quantity: Ln_prime }
    expect: { rating: 68, grade: none, symbol: "L'n,w" }
    notes: [not_graded]

  # Table 5.2.1
  - name: Ln,w of 76 dB has no grade
    procedure: impact
    given: { spectrum: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 70, 500: 70, 630: 70, 800: 70, 1000: 70, 1250: 70, 1600: 70, 2000: 70, 2500: 70, 3150: 70 }, quantity: Ln }
    expect: { rating: 76, grade: none }
  - name: Ln,w of 75 dB is grade 1
    procedure: impact
    given: { spectrum: { 100: 69, 125: 69, 160: 69, 200: 69, 250: 69, 315: 69, 400: 69, 500: 69, 630: 69, 800: 69, 1000: 69, 1250: 69, 1600: 69, 2000: 69, 2500: 69, 3150: 69 }, quantity: Ln }
    expect: { rating: 75, grade: 1 }
  - name: Ln,w of 71 dB is grade 1
    procedure: impact
    given: { spectrum: { 100: 65, 125: 65, 160: 65, 200: 65, 250: 65, 315: 65, 400: 65, 500: 65, 630: 65, 800: 65, 1000: 65, 1250: 65, 1600: 65, 2000: 65, 2500: 65, 3150: 65 }, quantity: Ln }
    expect: { rating: 71, grade: 1 }
  - name: Ln,w of 70 dB is grade 2
    procedure: impact
    given: { spectrum: { 100: 64, 125: 64, 160: 64, 200: 64, 250: 64, 315: 64, 400: 64, 500: 64, 630: 64, 800: 64, 1000: 64, 1250: 64, 1600: 64, 2000: 64, 2500: 64, 3150: 64 }, quantity: Ln }
    expect: { rating: 70, grade: 2 }
  - name: Ln,w of 66 dB is grade 2
    procedure: impact
    given: { spectrum: { 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60, 800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60 }, quantity: Ln }
    expect: { rating: 66, grade: 2 }
  - name: Ln,w of 65 dB is grade 3
    procedure: impact
    given: { spectrum: { 100: 59, 125: 59, 160: 59, 200: 59, 250: 59, 315: 59, 400: 59, 500: 59, 630: 59, 800: 59, 1000: 59, 1250: 59, 1600: 59, 2000: 59, 2500: 59, 3150: 59 }, quantity: Ln }
    expect: { rating: 65, grade: 3 }
  - name: Ln,w of 61 dB is grade 3
    procedure: impact
    given: { spectrum: { 100: 55, 125: 55, 160: 55, 200: 55, 250: 55, 315: 55, 400: 55, 500: 55, 630: 55, 800: 55, 1000: 55, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, quantity: Ln }
    expect: { rating: 61, grade: 3 }
  - name: Ln,w of 60 dB is grade 4
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54, 160: 54, 200: 54, 250: 54, 315: 54, 400: 54, 500: 54, 630: 54, 800: 54, 1000: 54, 1250: 54, 1600: 54, 2000: 54, 2500: 54, 3150: 54 }, quantity: Ln }
    expect: { rating: 60, grade: 4 }
  - name: Ln,w of 56 dB is grade 4
    procedure: impact
    given: { spectrum: { 100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50, 630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50 }, quantity: Ln }
    expect: { rating: 56, grade: 4 }
  - name: Ln,w of 55 dB is grade 5
    procedure: impact
    given: { spectrum: { 100: 49, 125: 49, 160: 49, 200: 49, 250: 49, 315: 49, 400: 49, 500: 49, 630: 49, 800: 49, 1000: 49, 1250: 49, 1600: 49, 2000: 49, 2500: 49, 3150: 49 }, quantity: Ln }
    expect: { rating: 55, grade: 5 }
  - name: Ln,w of 51 dB is grade 5
    procedure: impact
    given: { spectrum: { 100: 45, 125: 45, 160: 45, 200: 45, 250: 45, 315: 45, 400: 45, 500: 45, 630: 45, 800: 45, 1000: 45, 1250: 45, 1600: 45, 2000: 45, 2500: 45, 3150: 45 }, quantity: Ln }
    expect: { rating: 51, grade: 5 }
  - name: Ln,w of 50 dB is grade 6
    procedure: impact
    given: { spectrum: { 100: 44, 125: 44, 160: 44, 200: 44, 250: 44, 315: 44, 400: 44, 500: 44, 630: 44, 800: 44, 1000: 44, 1250: 44, 1600: 44, 2000: 44, 2500: 44, 3150: 44 }, quantity: Ln }
    expect: { rating: 50, grade: 6 }
  - name: Ln,w of 46 dB is grade 6
    procedure: impact
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40, 800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40 }, quantity: Ln }
    expect: { rating: 46, grade: 6 }
  - name: Ln,w of 45 dB is grade 7
    procedure: impact
    given: { spectrum: { 100: 39, 125: 39, 160: 39, 200: 39, 250: 39, 315: 39, 400: 39, 500: 39, 630: 39, 800: 39, 1000: 39, 1250: 39, 1600: 39, 2000: 39, 2500: 39, 3150: 39 }, quantity: Ln }
    expect: { rating: 45, grade: 7 }
  - name: Ln,w of 41 dB is grade 7
    procedure: impact
    given: { spectrum: { 100: 35, 125: 35, 160: 35, 200: 35, 250: 35, 315: 35, 400: 35, 500: 35, 630: 35, 800: 35, 1000: 35, 1250: 35, 1600: 35, 2000: 35, 2500: 35, 3150: 35 }, quantity: Ln }
    expect: { rating: 41, grade: 7 }
  - name: Ln,w of 40 dB is grade 8
    procedure: impact
    given: { spectrum: { 100: 34, 125: 34, 160: 34, 200: 34, 250: 34, 315: 34, 400: 34, 500: 34, 630: 34, 800: 34, 1000: 34, 1250: 34, 1600: 34, 2000: 34, 2500: 34, 3150: 34 }, quantity: Ln }
    expect: { rating: 40, grade: 8 }

  # Table 5.2.2
  - name: L'nT,w of 81 dB has no grade
    procedure: impact
    given: { spectrum: { 125: 90, 250: 90, 500: 88, 1000: 85, 2000: 72 }, quantity: LnT }
    expect: { rating: 81, grade: none }
  - name: L'nT,w of 80 dB is grade 1
    procedure: impact
    given: { spectrum: { 125: 89, 250: 89, 500: 87, 1000: 84, 2000: 71 }, quantity: LnT }
    expect: { rating: 80, grade: 1 }
  - name: L'nT,w of 76 dB is grade 1
    procedure: impact
    given: { spectrum: { 125: 85, 250: 85, 500: 83, 1000: 80, 2000: 67 }, quantity: LnT }
    expect: { rating: 76, grade: 1 }
  - name: L'nT,w of 75 dB is grade 2
    procedure: impact
    given: { spectrum: { 125: 84, 250: 84, 500: 82, 1000: 79, 2000: 66 }, quantity: LnT }
    expect: { rating: 75, grade: 2 }
  - name: L'nT,w of 71 dB is grade 2
    procedure: impact
    given: { spectrum: { 125: 80, 250: 80, 500: 78, 1000: 75, 2000: 62 }, quantity: LnT }
    expect: { rating: 71, grade: 2 }
  - name: L'nT,w of 70 dB is grade 3
    procedure: impact
    given: { spectrum: { 125: 79, 250: 79, 500: 77, 1000: 74, 2000: 61 }, quantity: LnT }
    expect: { rating: 70, grade: 3 }
  - name: L'nT,w of 66 dB is grade 3
    procedure: impact
    given: { spectrum: { 125: 75, 250: 75, 500: 73, 1000: 70, 2000: 57 }, quantity: LnT }
    expect: { rating: 66, grade: 3 }
  - name: L'nT,w of 65 dB is grade 4
    procedure: impact
    given: { spectrum: { 125: 74, 250: 74, 500: 72, 1000: 69, 2000: 56 }, quantity: LnT }
    expect: { rating: 65, grade: 4 }
  - name: L'nT,w of 61 dB is grade 4
    procedure: impact
    given: { spectrum: { 125: 70, 250: 70, 500: 68, 1000: 65, 2000: 52 }, quantity: LnT }
    expect: { rating: 61, grade: 4 }
  - name: L'nT,w of 60 dB is grade 5
    procedure: impact
    given: { spectrum: { 125: 69, 250: 69, 500: 67, 1000: 64, 2000: 51 }, quantity: LnT }
    expect: { rating: 60, grade: 5 }
  - name: L'nT,w of 56 dB is grade 5
    procedure: impact
    given: { spectrum: { 125: 65, 250: 65, 500: 63, 1000: 60, 2000: 47 }, quantity: LnT }
    expect: { rating: 56, grade: 5 }
  - name: L'nT,w of 55 dB is grade 6
    procedure: impact
    given: { spectrum: { 125: 64, 250: 64, 500: 62, 1000: 59, 2000: 46 }, quantity: LnT }
    expect: { rating: 55, grade: 6 }
  - name: L'nT,w of 51 dB is grade 6
    procedure: impact
    given: { spectrum: { 125: 60, 250: 60, 500: 58, 1000: 55, 2000: 42 }, quantity: LnT }
    expect: { rating: 51, grade: 6 }
  - name: L'nT,w of 50 dB is grade 7
    procedure: impact
    given: { spectrum: { 125: 59, 250: 59, 500: 57, 1000: 54, 2000: 41 }, quantity: LnT }
    expect: { rating: 50, grade: 7 }
  - name: L'nT,w of 46 dB is grade 7
    procedure: impact
    given: { spectrum: { 125: 55, 250: 55, 500: 53, 1000: 50, 2000: 37 }, quantity: LnT }
    expect: { rating: 46, grade: 7 }
  - name: L'nT,w of 45 dB is grade 8
    procedure: impact
    given: { spectrum: { 125: 54, 250: 54, 500: 52, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 45, grade: 8 }

  # Coverings and annex D
  - name: The reference covering is 19 dB, as the standard says
    procedure: covering
    given: { spectrum: { 100: 0, 125: 0, 160: 0, 200: 2, 250: 6, 315: 10, 400: 14, 500: 18, 630: 22, 800: 26, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 } }
    expect: { rating: 19, ci_delta: -10, rating_lin: 9, statement: "ΔLw = 19 dB; ΔLw + CI,Δ = 19 + (-10) dB" }
  - name: A covering that does nothing is 0 dB throughout
    procedure: covering
    given: { spectrum: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 0, 500: 0, 630: 0, 800: 0, 1000: 0, 1250: 0, 1600: 0, 2000: 0, 2500: 0, 3150: 0 } }
    expect: { rating: 0, ci_delta: 0, rating_lin: 0 }
    notes: [range_matters]
  - name: A soft covering is rated on the reference floor
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, quantity: delta_Lp }
    expect: { rating: 20, ci_delta: -10, rating_lin: 10, symbol: "ΔLp,w" }
  - name: A covering cannot be rated from octaves
    procedure: covering
    given: { spectrum: { 125: 2, 250: 5, 500: 12, 1000: 21, 2000: 31 } }
    refused: "4.4.1"
  - name: The reference floor is its own equivalent
    procedure: bare_floor
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 } }
    expect: { equivalent_rating: 78, rating: none, statement: "Ln,eq,0,w = 78 dB" }
  - name: A covering's rating comes off the equivalent rating
    procedure: bare_floor
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 }, covering_rating: 17 }
    expect: { equivalent_rating: 76, rating: 59 }
  - name: A bare floor cannot be rated from octaves
    procedure: bare_floor
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 } }
    refused: "third octaves"
