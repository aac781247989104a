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

include: [airborne-rating, impact-rating, examples, released]
clauses:
  bandwidth: "3.5.7"
  adaptation_term: "3.4.1, B.0.3"
  reference: "3.1.2"
  measured: "3.2.1"
  shifted_reference: "3.3.1, 3.3.2"
  deviations: "2.0.7, 3.2.1"
  deviation_sum: "3.2.1, 3.2.2"
  c: "3.4.1"
  low_range: "3.4.3, B.0.1"
  c_50_3150: B.0.3
  symbol: "3.5.2"
  term_symbols: B.0.4
  bands_unused: "3.4.3"
  impact_quantity: "4.1.1"
  impact_term: C.1.2
  impact_bandwidth: "4.1.2"
  impact_reference: "4.1.2"
  impact_measured: "4.2.1"
  impact_rating_1: "4.2.2"
  impact_rating_2: "4.2.1"
  impact_shifted_reference: "4.3.1, 4.3.2"
  impact_deviations: "2.0.7, 4.2.1"
  impact_deviation_sum: "4.2.1, 4.2.2"
  impact_low_range: "3.4.3, C.1.4"
  impact_symbol: "4.5.1"
  covering_measured: "4.2.1, 4.5.2"
  covering_ci_delta: "C.2.1, C.2.2"
  covering_rating_lin: C.2.3
  floor_measured: "4.2.1, D.0.3"
  floor_covered_floor: D.0.3
  floor_equivalent_rating: D.0.4
  floor_rating: "4.5.5, D.0.1, D.0.5"
  floor_statement_1: D.0.5

choices:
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

functions:
  impact_fit:
    clause: "4.2.1, 4.2.2"
    label: { en: Lowest position of the impact reference curve, zh: 撞击声基准曲线的最低位置 }
    parameters: { values: spectrum, reference: spectrum, allowed: decibels }
    value: lowest w where sum(max(values - reference - w, 0)) <= allowed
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
    include: airborne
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
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: "3.2.2", when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "3.2.1", value: deviation_limit }
      rating:
        clause: "3.2.1, 3.2.2"
        label: { en: Rating, zh: 单值评价量 }
        unit: dB
        value: highest w where sum(max(w + reference - measured, 0)) <= allowed_sum

      c: { clause: "3.4.2", label: C, value: rounded_term(c_exact) }
      ctr: { clause: "3.4.2", label: Ctr, value: rounded_term(ctr_exact) }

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
      curve: { clause: "3.3.1, 3.3.2" }

  impact:
    include: impact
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
      allowed_sum:
        label: { en: Greatest sum of deviations, zh: 不利偏差之和的上限 }
        cases:
          - { clause: "4.2.2", when: bandwidth == 'octave', value: octave_deviation_limit }
          - { clause: "4.2.1", value: deviation_limit }
      curve_position:
        clause: "4.2.1, 4.2.2"
        label: { en: Shifted curve at 500 Hz, zh: 移动后的基准曲线在 500 Hz 的值 }
        unit: dB
        value: impact_fit(measured, reference, allowed_sum)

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
      curve: { clause: "4.3.1, 4.3.2" }

  covering:
    include: covering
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
      reduction: { clause: "4.5.2" }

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
        clause: table D.0.2
        that: not is_octave(spectrum)
        input: spectrum
        message:
          en: The reference covering of table D.0.2 is given in third octaves only. Give the 16 bands from 100 to 3150 Hz.
          zh: 表 D.0.2 的基准面层只有 1/3 倍频程数值。请给出 100～3150 Hz 的 16 个频带。
    rules:
      covered_rating: { clause: D.0.4, label: "Ln,1,w", unit: dB, value: "impact_fit(covered_floor, impact_reference, deviation_limit)" }
