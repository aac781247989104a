format: 1
id: gb-t-3222.1
edition: "2006"
revision: 2
name: GB/T 3222.1-2006
title:
  en: "Description, measurement and assessment of environmental noise, part 1: basic quantities and assessment procedures"
  zh: 声学 环境噪声的描述、测量与评价 第1部分：基本参量与评价方法
in_force: { from: 2006-12-01 }
provenance: text
superseded:
  en: GB/T 3222.1-2006 has a later edition, GB/T 3222.1-2022 (ISO 1996-1:2016), which no pack covers. Check which edition your work must follow.
  zh: GB/T 3222.1-2006 已有新版 GB/T 3222.1-2022（ISO 1996-1:2016），尚无对应的规则包。请确认应执行的版本。
rounding: half_even
remarks:
  - { en: Identical to ISO 1996-1:2003. It sets no limits., zh: 等同采用 ISO 1996-1:2003。本标准不规定限值。 }

include: [rating-levels, single-sounds, annoyance, conversions, monitor, examples, released]

choices:
  source:
    clause: table A.1
    label: { en: Source, zh: 声源类型 }
    aliases: [声源, 声源种类, 噪声源]
    values:
      road: { en: road traffic, zh: 道路交通, aliases: [道路, 公路] }
      aircraft: { en: aircraft, zh: 飞机, aliases: [航空] }
      rail: { en: railway, zh: 铁路, aliases: [轨道交通] }
      industry: { en: industry, zh: 工业 }
  character:
    clause: "3.4.9, 3.5.2, 3.5.3, table A.1"
    label: { en: Character, zh: 声源特性 }
    aliases: [声音特性, 噪声特性]
    values:
      "none": { en: no special character, zh: 无特殊特性, aliases: [无] }
      regular_impulsive: { en: regular impulsive, zh: 常规脉冲 }
      highly_impulsive: { en: highly impulsive, zh: 高脉冲 }
      tonal: { en: prominent tone, zh: 显著单频, aliases: [有调声, 单频] }
  period:
    clause: table A.1
    label: { en: Period, zh: 时段 }
    aliases: [时间段]
    values:
      day: { en: day, zh: 昼间 }
      evening: { en: evening, zh: 晚间 }
      night: { en: night, zh: 夜间 }
      weekend_day: { en: weekend day, zh: 周末昼间 }
  ldn_period:
    clause: "6.5"
    label: { en: Period of Ldn, zh: Ldn 的时段 }
    values:
      day: { en: day, zh: 昼间 }
      night: { en: night, zh: 夜间 }
  lden_period:
    clause: "6.5"
    label: { en: Period of Lden, zh: Lden 的时段 }
    values:
      day: { en: day, zh: 昼间 }
      evening: { en: evening, zh: 晚间 }
      night: { en: night, zh: 夜间 }
  averaging:
    clause: "D.3.1, D.3.2, D.3.3"
    label: { en: What the level stands for, zh: 声级代表的时段 }
    values:
      long_term: { en: a long-term average, zh: 长期平均, aliases: [年平均] }
      short_period: { en: "a weekend, a season or busy days", zh: 周末、单个季度或繁忙日 }
      temporary: { en: a passing situation such as building work, zh: 施工等短期情形 }

periods:
  ldn_hours:
    clause: "6.5, D.2"
    label: { en: Day and night of Ldn, zh: Ldn 的昼间、夜间划分 }
    type: ldn_period
    starts: { day: "07:00", night: "22:00" }
    local: free
    reading:
      en: The authority sets the hours. The default is that of footnote 2 to annex D, 15 h from 07:00.
      zh: 时段由主管部门规定。默认值取自附录 D 脚注 2：昼间自 07:00 起共 15 h。
  lden_hours:
    clause: "6.5"
    label: { en: "Day, evening and night of Lden", zh: Lden 的昼间、晚间、夜间划分 }
    type: lden_period
    starts: { day: "07:00", evening: "19:00", night: "23:00" }
    local: free
    reading:
      en: The authority sets the hours, and the standard suggests none. The default is the customary 12, 4 and 8 h from 07:00.
      zh: 时段由主管部门规定，标准未给出推荐值。默认按惯例自 07:00 起依次为 12 h、4 h、8 h。

parameters:
  reference_pressure:
    clause: "3.1.1, 3.1.5"
    label: { en: Reference sound pressure, zh: 基准声压 }
    value: 0.00002
    unit: Pa
  event_depth:
    clause: "5.1.2"
    label: { en: Depth below the maximum that bounds an event, zh: 界定事件持续时间的最大声级以下范围 }
    value: 10
    unit: dB
    range: { from: 1, to: 40 }
    local: free
    reading:
      en: The clause gives 10 dB as an example. A sample exactly that far below the maximum belongs to the event.
      zh: 10 dB 是条文给出的示例。恰好比最大声级低 10 dB 的采样计入事件。

  # Table A.1. Where it prints a range, the authority chooses; the default is the end nearest to road traffic.
  road_adjustment: { clause: table A.1, label: { en: Adjustment for road traffic, zh: 道路交通修正量 }, value: 0, unit: dB }
  aircraft_adjustment:
    clause: table A.1
    label: { en: Adjustment for aircraft, zh: 飞机修正量 }
    value: 3
    unit: dB
    range: { from: 3, to: 6 }
    local: free
  rail_adjustment:
    clause: table A.1
    label: { en: Adjustment for railways, zh: 铁路修正量 }
    value: -3
    unit: dB
    range: { from: -6, to: -3 }
    local: free
  industry_adjustment: { clause: table A.1, label: { en: Adjustment for industry, zh: 工业修正量 }, value: 0, unit: dB }
  regular_impulsive_adjustment: { clause: table A.1, label: { en: Adjustment for regular impulsive sound, zh: 常规脉冲修正量 }, value: 5, unit: dB }
  highly_impulsive_adjustment: { clause: table A.1, label: { en: Adjustment for highly impulsive sound, zh: 高脉冲修正量 }, value: 12, unit: dB }
  tonal_adjustment:
    clause: table A.1
    label: { en: Adjustment for a prominent tone, zh: 显著单频修正量 }
    value: 3
    unit: dB
    range: { from: 3, to: 6 }
    local: free
  # A.1 lets the authority do without the adjustments for the time of day, so their ranges reach down to 0.
  evening_adjustment:
    clause: "A.1, table A.1"
    label: { en: Adjustment for the evening, zh: 晚间修正量 }
    value: 5
    unit: dB
    range: { from: 0, to: 5 }
    local: free
  night_adjustment:
    clause: "A.1, table A.1"
    label: { en: Adjustment for the night, zh: 夜间修正量 }
    value: 10
    unit: dB
    range: { from: 0, to: 10 }
    local: free
  weekend_adjustment:
    clause: "A.1, table A.1"
    label: { en: Adjustment for a weekend day, zh: 周末昼间修正量 }
    value: 5
    unit: dB
    range: { from: 0, to: 5 }
    local: free
  rail_top_speed:
    clause: "A.1, table A.1"
    label: { en: Highest speed with the railway adjustment, zh: 适用铁路修正量的最高车速 }
    value: 250
    unit: km/h
    reading:
      en: A.1 excludes trains above 250 km/h, while footnote a can be read to exclude 250 km/h itself. A train at exactly 250 km/h keeps the adjustment.
      zh: A.1 排除的是“超过”250 km/h 的列车，脚注 a 的“以上”则可理解为含本数。恰为 250 km/h 时仍适用铁路修正量。
  frequent_impulse_adjustment:
    clause: A.2
    label: { en: Adjustment for frequent impulses that cannot be separated, zh: 无法分离的频发脉冲声修正量 }
    value: 5
    unit: dB
  frequent_impulse_rate:
    clause: A.2
    label: { en: Rate from which impulses count as frequent, zh: 脉冲声计为频发的发生率 }
    value: none
    unit: 1/min
    range: { above: 0, to: 60 }
    local: free

  unfamiliar_source_allowance:
    clause: D.3.4
    label: { en: Allowance for a new and unfamiliar source, zh: 新的陌生声源附加量 }
    value: 5
    unit: dB
    range: { from: 0, to: 5 }
    local: free
  quiet_rural_allowance:
    clause: D.3.4
    label: { en: Allowance for quiet countryside, zh: 宁静乡村附加量 }
    value: 10
    unit: dB
    range: { from: 0, to: 10 }
    local: free
  longest_percentile_sample:
    clause: GB/T 3222.2 8.4.4
    label: { en: Longest sample for percentile levels, zh: 统计累计百分数声级的最长样本时长 }
    value: 1
    unit: s

types:
  level: { type: number, unit: dB, range: { from: 0, to: 160 } }
  exposure_level: { type: number, unit: dB, range: { from: 0, to: 200 } }
  adjustment:
    type: number
    unit: dB
    range: { from: -6, to: 30 }
    label: { en: Adjustment K, zh: 修正量 }
    aliases: [K, 修正值]
  duration: { type: number, unit: s, range: { above: 0, to: 31622400 } } # up to a leap year
  day_level: { type: number, unit: dB, range: { from: 0, to: 160 }, label: { en: Day level, zh: 昼间声级 }, aliases: [Ld, Lday, LRd, 昼间, 昼间等效声级] }
  night_level: { type: number, unit: dB, range: { from: 0, to: 160 }, label: { en: Night level, zh: 夜间声级 }, aliases: [Ln, Lnight, LRn, 夜间, 夜间等效声级] }
  day_hours:
    type: number
    unit: h
    optional: true
    range: { above: 0, below: 24 }
    label: { en: Hours of day, zh: 昼间小时数 }
    description: { en: "If not given, the pack's periods decide.", zh: 不填时按规则包的时段划分。 }
  weekend: { type: boolean, default: false, label: { en: Weekend, zh: 周末 }, aliases: [是否周末] }
  long_diesel_train: { type: boolean, optional: true, label: { en: Long diesel trains, zh: 内燃机车牵引的长列车 } }
  train_speed: { type: number, unit: km/h, optional: true, range: { above: 0, to: 600 }, label: { en: Train speed, zh: 列车速度 }, aliases: [车速, 时速] }
  unfamiliar_source: { type: boolean, default: false, label: { en: New and unfamiliar source, zh: 新的陌生声源 }, aliases: [新声源] }
  quiet_rural: { type: boolean, default: false, label: { en: Quiet countryside, zh: 宁静乡村 }, aliases: [安静农村] }

functions:
  time_adjustment:
    clause: table A.1
    label: { en: Adjustment for the time of day, zh: 时间段修正量 }
    parameters: { period: period }
    unit: dB
    value: >-
      if period == 'evening' then evening_adjustment
      else if period == 'night' then night_adjustment
      else if period == 'weekend_day' then weekend_adjustment
      else 0
  day_night_level:
    clause: "6.5, formula 6"
    label: { en: Day-night rating level, zh: 昼夜评价声级 }
    parameters:
      day: { type: number, unit: dB }
      night: { type: number, unit: dB }
      d: { type: number, unit: h }
      weekend: { type: boolean, default: false }
    value: energy_mean([day + time_adjustment(if weekend then 'weekend_day' else 'day'), night + time_adjustment('night')], [d, 24 - d])
    reading:
      en: In our copy the legend, and footnote 2 to annex D, put the 10 dB on the weekend. It belongs to every night; only Kd is for the weekend.
      zh: 所据文本中，式中说明及附录 D 脚注 2 把 10 dB 修正量写成用于周末；它应用于每个夜间，只有 Kd 用于周末。
  day_evening_night_level:
    clause: "6.5, formula 7"
    label: { en: Day-evening-night rating level, zh: 昼晚夜评价声级 }
    parameters:
      day: { type: number, unit: dB }
      evening: { type: number, unit: dB }
      night: { type: number, unit: dB }
      d: { type: number, unit: h }
      e: { type: number, unit: h }
      weekend: { type: boolean, default: false }
    value: >-
      energy_mean([day + time_adjustment(if weekend then 'weekend_day' else 'day'), evening + time_adjustment('evening'), night + time_adjustment('night')],
                  [d, e, 24 - d - e])
    reading:
      en: Our copy reads Kn three times in the formula. They are the adjustments of the day, the evening and the night.
      zh: 所据文本的式中三处均为 Kn，应依次为昼间、晚间和夜间的修正量。

details:
  # 8.2.1 d), the rating level and its parts, is the result itself.
  reference_interval: { clause: "8.2.1 a)", label: { en: Reference time interval, zh: 参考时间间隔 }, procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor] }
  long_term_interval: { clause: "8.2.1 b)", label: { en: Long-term time interval, zh: 长期时间间隔 }, procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor] }
  instruments:
    clause: "8.2.1 c)"
    label: { en: Instruments and calibration, zh: 测量仪器及校准 }
    description: { en: With their placing and the times measured, zh: 含仪器布置和测量起止时间 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  sources: { clause: "8.2.1 e)", label: { en: Sources, zh: 声源 }, procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor] }
  operation: { clause: "8.2.1 f)", label: { en: Operating state, zh: 声源工况 }, procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor] }
  site:
    clause: "8.2.1 g)"
    label: { en: Site, zh: 评价地点 }
    description: { en: "Terrain, buildings and ground cover", zh: 地形、建筑物、地面覆盖 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  residual_sound:
    clause: "8.2.1 h)"
    label: { en: Residual sound, zh: 残余声 }
    description: { en: "What it was, and how it was corrected for", zh: 其情况及修正方法 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  annoyance: { clause: "8.2.1 i)", label: { en: Expected long-term annoyance, zh: 长期烦恼反应的估计 }, procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, monitor] }
  weather:
    clause: "8.2.1 j)"
    label: { en: Weather, zh: 气象条件 }
    description: { en: "Wind, cloud and rain", zh: 风向、风速、云量、降水 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  uncertainty:
    clause: "8.2.1 k)"
    label: { en: Uncertainty, zh: 不确定度 }
    description: { en: "Its size, and how it was allowed for", zh: 其大小及处理方法 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  data_origin:
    clause: "8.2.1 l)"
    label: { en: Origin of the input data, zh: 输入数据的来源 }
    description: { en: "If calculated: also how the data were checked", zh: 计算时填写，含校验过程 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  regulation:
    clause: "8.2.2 a)"
    label: { en: Regulation that sets the limit, zh: 限值所依据的法规条款 }
    description: { en: If compliance is reported, zh: 评价是否达标时填写 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
  prediction:
    clause: "8.2.2 b), c)"
    label: { en: Prediction model, zh: 预测模型 }
    description: { en: "If one was used: its assumptions and uncertainty", zh: 采用预测时填写，含假设和不确定度 }
    procedures: [adjust, events, combined, ldn, lden, high_energy_impulse, annoyance, combined_annoyance, monitor]
