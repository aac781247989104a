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
  rated_daytime:
    clause: "6.5, table A.1"
    label: { en: Day level with the weekend adjustment, zh: 计入周末修正量的昼间声级 }
    parameters: { days: { type: list, fields: { date: date, part: log } }, weekends: boolean }
    value: >-
      let rated = (for day in days where present(leq(day.part)) give
        record(level = required(leq(day.part)) + (if weekends and weekday(day.date) > 5 then weekend_adjustment else 0),
               time = about(day.part).measured + about(day.part).overlap))
      give if count(rated) > 0 then energy_mean(rated.level, rated.time) else none
  ldn_of_log:
    clause: "6.5, formula 6"
    label: { en: Ldn of a log, zh: 监测记录的 Ldn }
    parameters: { log: log, day: { type: number, unit: dB, optional: true } }
    value: >-
      let night = leq(during(log, ldn_hours, 'night'))
      give if present(day) and present(night) then day_night_level(day, night, hours(ldn_hours, 'day')) else none
  lden_of_log:
    clause: "6.5, formula 7"
    label: { en: Lden of a log, zh: 监测记录的 Lden }
    parameters: { log: log, day: { type: number, unit: dB, optional: true } }
    value: >-
      let evening = leq(during(log, lden_hours, 'evening')), night = leq(during(log, lden_hours, 'night'))
      give if present(day) and present(evening) and present(night)
        then day_evening_night_level(day, evening, night, hours(lden_hours, 'day'), hours(lden_hours, 'evening')) else none
  highly_annoyed:
    clause: "D.2, formula D.1"
    label: { en: Schultz curve, zh: Schultz 曲线 }
    parameters: { level: { type: number, unit: dB } }
    value: 100 / (1 + exp(10.4 - 0.132 * plain(level)))

procedures:
  adjust:
    title: { en: "Adjust a level for its source, character and period", zh: 按声源、特性和时段修正声级 }
    description:
      en: Adds the adjustments of table A.1 to an equivalent level or to an event's exposure level. For blasts and heavy guns use high_energy_impulse.
      zh: 把表 A.1 的修正量加到等效声级或单一事件的暴露声级上。爆破、重型火炮等高能脉冲声请用 high_energy_impulse。
    inputs:
      level: { type: level, label: { en: Level, zh: 声级 }, aliases: [Leq, LAeq, LAE, SEL, 等效声级, 暴露声级, 测量值] }
      source: { type: source, default: road }
      character: { type: character, default: "none" }
      period: { type: period, default: day }
      long_diesel_train: long_diesel_train
      train_speed: train_speed
      kt:
        type: number
        unit: dB
        optional: true
        range: { from: 0, to: 6 }
        label: { en: Measured tonal adjustment Kt, zh: 有调声调整值 Kt }
        description: { en: From annex C of GB/T 3222.2. It takes the place of the table's figure for a tone., zh: 按 GB/T 3222.2 附录 C 测定，用以代替表中的显著单频修正量。 }
      audible:
        type: boolean
        default: true
        label: { en: The character is audible at the receiver, zh: 接收点能听到该特性 }
      separable:
        type: boolean
        default: true
        label: { en: The impulses can be told from other sound, zh: 脉冲声能与其他声音分离 }
      impulse_rate: { type: number, unit: 1/min, optional: true, range: { from: 0, to: 6000 }, label: { en: Impulses a minute, zh: 每分钟脉冲次数 } }
      impulse_rate_limit:
        type: number
        unit: 1/min
        optional: true
        range: { above: 0, to: 60 }
        label: { en: The authority's rate for frequent impulses, zh: 主管部门规定的频发脉冲发生率 }
        description: { en: Needed for impulses that cannot be separated unless a local rule sets it., zh: 脉冲声无法分离且地方规则未作规定时填写。 }
    requires:
      rate_known:
        clause: A.2
        that: not buried or (present(impulse_rate) and present(rate_limit))
        input: impulse_rate
        message:
          en: Impulses that cannot be separated are adjusted by how often they come. Give impulse_rate, and impulse_rate_limit unless a local rule sets it.
          zh: 无法分离的脉冲声按发生率确定修正量。请给出 impulse_rate；地方规则未作规定时，还须给出 impulse_rate_limit。
    conditions:
      trains_stated:
        clause: "A.1, table A.1"
        label: { en: Kind and speed of the trains, zh: 列车类型和速度 }
        when: source == 'rail' and not rail_excluded
        needs: [long_diesel_train, train_speed]
    rules:
      rail_excluded:
        clause: "A.1, table A.1"
        label: { en: The railway adjustment is ruled out, zh: 不适用铁路修正量 }
        value: source == 'rail' and ((long_diesel_train otherwise false) or (train_speed otherwise 0) > rail_top_speed)
      source_adjustment:
        clause: table A.1
        label: { en: Adjustment for the source, zh: 声源修正量 }
        cases:
          - { when: source == 'aircraft', value: aircraft_adjustment }
          - { when: rail_excluded, value: 0 }
          - { when: source == 'rail', value: rail_adjustment }
          - { when: source == 'industry', value: industry_adjustment }
          - { value: road_adjustment }
      buried:
        clause: A.2
        label: { en: Impulses are buried in other sound, zh: 脉冲声无法分离 }
        value: audible and not separable and character in ['regular_impulsive', 'highly_impulsive']
      rate_limit:
        clause: A.2
        label: { en: Rate from which impulses count as frequent, zh: 脉冲声计为频发的发生率 }
        value: impulse_rate_limit otherwise frequent_impulse_rate
      impulse_adjustment:
        label: { en: Adjustment for impulses, zh: 脉冲声修正量 }
        clause: table A.1
        when: audible
        cases:
          - { clause: A.2, when: buried, value: if required(impulse_rate) >= required(rate_limit) then frequent_impulse_adjustment else none }
          - { when: character == 'regular_impulsive', value: regular_impulsive_adjustment }
          - { when: character == 'highly_impulsive', value: highly_impulsive_adjustment }
      tone_adjustment:
        label: { en: Adjustment for a tone, zh: 单频修正量 }
        clause: table A.1
        when: audible
        cases:
          - { when: present(kt), value: if kt > 0 then kt else none }
          - { when: character == 'tonal', value: tonal_adjustment }
      character_adjustment:
        clause: A.2
        label: { en: Adjustment for the character, zh: 声源特性修正量 }
        when: present(impulse_adjustment) or present(tone_adjustment)
        value: max(known([impulse_adjustment, tone_adjustment]))
      period_adjustment:
        clause: table A.1
        label: { en: Adjustment for the period, zh: 时间段修正量 }
        value: time_adjustment(period)
      adjustment:
        clause: A.2
        label: { en: Adjustment K, zh: 修正量 }
        value: max(known([source_adjustment, character_adjustment])) + period_adjustment
        reading:
          en: Of source and character only the largest applies, and the period's is added. A sound with no special character has no second adjustment, so a railway keeps its negative one.
          zh: 声源与特性的修正量只取最大者，再加时间段修正量。无特殊特性时不存在第二个修正量，因此铁路仍用其负的修正量。
      rating_level:
        clause: "3.3.2, 6.3.1, 6.3.2, formula 1, formula 2"
        label: { en: Rating level, zh: 评价声级 }
        value: level + adjustment
        report: 0.1
        reading:
          en: Formulas 1 and 2 are missing from the scan that was transcribed. Their text says that K is added to the level.
          zh: 所据扫描件缺失式（1）、式（2）；按条文所述，即声级加修正量 K。
      statement:
        clause: "8.2.1"
        label: { en: Result, zh: 结果 }
        text: { en: "Rating level {rating_level} dB ({source}, {period}; K = {adjustment} dB)", zh: "评价声级 {rating_level} dB（{source}，{period}；K = {adjustment} dB）" }
    notes:
      source_figure_chosen:
        clause: table A.1
        when: source in ['aircraft', 'rail'] and not rail_excluded
        text:
          en: "The table gives a range for {source}, and the authority chooses within it. It is taken as {source_adjustment} dB; a local rule can set another figure."
          zh: "表中{source}的修正量是一个范围，由主管部门选定。本次取 {source_adjustment} dB，可通过地方规则另行规定。"
      tone_figure_chosen:
        clause: table A.1
        when: present(tone_adjustment) and not present(kt)
        text:
          en: "The table gives a range for a prominent tone, and the authority chooses within it. It is taken as {tone_adjustment} dB, since no measured figure (kt) is given."
          zh: "表中显著单频的修正量是一个范围，由主管部门选定。未给出实测调整值（kt），本次取 {tone_adjustment} dB。"
      only_the_largest:
        clause: A.2
        when: count(for k in known([source_adjustment, impulse_adjustment, tone_adjustment]) where k != 0 give k) > 1
        text:
          en: "Several adjustments for source and character apply. Only the largest, {adjustment - period_adjustment} dB, was used."
          zh: "声源与特性有多个修正量适用，只取其中最大的 {adjustment - period_adjustment} dB。"
      rail_unchecked:
        clause: "A.1, table A.1"
        when: source == 'rail' and not rail_excluded and not (present(long_diesel_train) and present(train_speed))
        text:
          en: "The railway adjustment is not for long diesel trains or speeds above {rail_top_speed} km/h. That was not fully checked, since long_diesel_train and train_speed are not both given."
          zh: "铁路修正量不适用于内燃机车牵引的长列车或时速超过 {rail_top_speed} km/h 的列车。列车类型（long_diesel_train）和速度（train_speed）未填写完整，此项未全部核查。"
      rail_ruled_out:
        clause: "A.1, table A.1"
        when: rail_excluded
        text:
          en: "Long diesel trains and trains above {rail_top_speed} km/h get no railway adjustment."
          zh: "内燃机车牵引的长列车和时速超过 {rail_top_speed} km/h 的列车不使用铁路修正量。"
      rail_on_top_speed:
        clause: table A.1
        when: source == 'rail' and not rail_excluded and present(train_speed) and train_speed == rail_top_speed and not present(character_adjustment)
        text:
          en: "Footnote a can be read to exclude exactly {rail_top_speed} km/h. The rating level would then be {-rail_adjustment} dB higher."
          zh: "脚注 a 也可理解为排除恰为 {rail_top_speed} km/h 的列车，按此理解评价声级将高 {-rail_adjustment} dB。"
      train_data_unused:
        clause: table A.1
        when: source != 'rail' and (present(train_speed) or (long_diesel_train otherwise false))
        text:
          en: "Details of trains were given, but the source is {source}, so they were not used. Check the source."
          zh: "填写了列车信息，但声源类型为{source}，该信息未被使用。请核对声源类型。"
      impulse_data_unused:
        clause: A.2
        when: not buried and (present(impulse_rate) or not separable)
        text:
          en: "The rate of impulses and whether they can be separated were not used. They count only for an audible, impulsive character that cannot be separated."
          zh: "脉冲发生率及能否分离的信息未被使用：仅当声源特性为脉冲声、可以听到且无法分离时，才按发生率修正。"
      rate_overrides_local_rule:
        clause: A.2
        when: buried and present(impulse_rate_limit) and present(frequent_impulse_rate) and impulse_rate_limit != frequent_impulse_rate
        text:
          en: "The record's rate for frequent impulses, {impulse_rate_limit} a minute, was used in place of the local rule's {frequent_impulse_rate}."
          zh: "频发脉冲的发生率采用了记录中的每分钟 {impulse_rate_limit} 次，而非地方规则规定的 {frequent_impulse_rate} 次。"
      inaudible:
        clause: A.2
        when: not audible and (character != 'none' or present(kt))
        text:
          en: The character cannot be heard at the receiver, so it has no adjustment.
          zh: 该特性在接收点听不到，不作特性修正。
      impulses_by_rate:
        clause: A.2
        when: buried and present(impulse_rate) and present(rate_limit)
        text:
          en: "The impulses cannot be separated. They come {impulse_rate} times a minute against the authority's {rate_limit}, so their adjustment is {impulse_adjustment otherwise 0} dB."
          zh: "脉冲声无法分离，每分钟 {impulse_rate} 次，主管部门规定值为 {rate_limit} 次，故脉冲声修正量为 {impulse_adjustment otherwise 0} dB。"
    outputs: [statement, source_adjustment, character_adjustment, period_adjustment, adjustment, rating_level]

  events:
    title: { en: Rating level from single events, zh: 由单一声事件计算评价声级 }
    description:
      en: Spreads the adjusted exposure levels of one source's events over a reference time. adjust and high_energy_impulse give the adjustments.
      zh: 把一个声源各事件修正后的暴露声级平均到参考时间间隔上。修正量可由 adjust 或 high_energy_impulse 得到。
    inputs:
      events:
        type: list
        label: { en: Events, zh: 声事件 }
        fields:
          exposure_level: { type: exposure_level, label: { en: Exposure level, zh: 暴露声级 }, aliases: [LAE, LE, SEL] }
          count: { type: number, default: 1, range: { from: 0, to: 100000000 }, label: { en: Number of events, zh: 事件数 }, aliases: [次数, 架次, 列次] }
          adjustment: { type: adjustment, default: 0 }
      duration_s: { type: duration, label: { en: Reference time, zh: 参考时间间隔 }, aliases: [T, 时长, 评价时长] }
    requires:
      some_event:
        clause: "6.4.1"
        that: event_count > 0
        input: events
        message: { en: "Every count is 0, and no events have no level. Give at least one event.", zh: 事件数均为 0，没有事件就没有声级。请至少给出一个事件。 }
    rules:
      event_count:
        clause: "5.2"
        label: { en: Number of events, zh: 事件总数 }
        value: sum(events.count)
      rating_exposure_levels:
        clause: "6.3.1, formula 1"
        label: { en: Adjusted exposure levels, zh: 修正过的暴露声级 }
        value: for event in events give event.exposure_level + event.adjustment
      laeq:
        clause: "3.1.6, 5.2"
        label: { en: Equivalent level without adjustments, zh: 未修正的等效声级 }
        value: energy_mean(events.exposure_level, events.count) + 10 * lg(event_count / duration_s)
      rating_level:
        clause: "6.4.1, formula 3"
        label: { en: Rating level, zh: 评价声级 }
        value: energy_mean(rating_exposure_levels, events.count) + 10 * lg(event_count / duration_s)
    outputs: [event_count, laeq, rating_level]

  combined:
    title: { en: Rating level of combined sources, zh: 组合声源的评价声级 }
    description:
      en: Each source's time is cut into segments of constant adjustment. Their energies are averaged over the reference time and summed over the sources.
      zh: 把每个声源的时间分成修正量不变的若干段，在参考时间间隔内作能量平均，再对各声源求和。
    inputs:
      segments:
        type: list
        label: { en: Segments, zh: 时间分段 }
        fields:
          level: { type: level, label: { en: Equivalent level, zh: 等效声级 }, aliases: [Leq, LAeq, 声级] }
          duration_s: { type: duration, label: { en: Length of the segment, zh: 分段时长 }, aliases: [Tn] }
          adjustment: { type: adjustment, optional: true }
          source:
            type: text
            optional: true
            label: { en: Source, zh: 声源 }
            aliases: [声源名称]
            description: { en: Any name. It only groups the segments and brings no adjustment., zh: 任意名称，仅用于给分段归组，不带来修正量。 }
      duration_s: { type: duration, label: { en: Reference time, zh: 参考时间间隔 }, aliases: [T, 总时长, 评价时长] }
    requires:
      all_named_or_none:
        clause: "6.4.2"
        that: count(known(segments.source)) in [0, count(segments)]
        input: segments
        message: { en: "Some segments name their source and some do not. Name it in all of them, or in none if there is one source.", zh: 有的分段写了声源，有的没有写。请全部写明；只有一个声源时也可全部不写。 }
      segments_fill_the_time:
        clause: "6.4.2, formula 5"
        that: count(incomplete) == 0
        input: segments
        message:
          en: >-
            Each source's segments must add up to the reference time of {duration_s} s, but they come to
            {for part in incomplete give part.duration_s} s (source: {for part in incomplete give part.source}).
            Name the sources that sound at the same time, and enter a silent spell as a segment of 0 dB.
          zh: >-
            每个声源的分段时长之和须等于参考时间间隔 {duration_s} s，实际为 {for part in incomplete give part.duration_s} s（声源：{for part in incomplete give part.source}）。同时发声的声源请分别写明名称；声源不发声的时间请按 0 dB 的分段填写。
    rules:
      sources:
        clause: "6.3.2, 6.4.2, formula 2, formula 4"
        label: { en: Each source, zh: 各声源 }
        value: >-
          for name in distinct(for segment in segments give segment.source otherwise '-') give
            let own = (for segment in segments where (segment.source otherwise '-') == name give segment)
            give record(source = name, duration_s = sum(own.duration_s), laeq = energy_mean(own.level, own.duration_s),
                        rating_level = energy_mean(for part in own give part.level + (part.adjustment otherwise 0), own.duration_s))
        fields:
          source: { label: { en: Source, zh: 声源 } }
          duration_s: { label: { en: Time, zh: 时长 } }
          laeq: { label: { en: Equivalent level without adjustments, zh: 未修正的等效声级 } }
          rating_level: { label: { en: Rating level, zh: 评价声级 } }
      incomplete:
        clause: "6.4.2, formula 5"
        label: { en: Sources whose segments do not add up, zh: 分段时长之和不符的声源 }
        value: for part in sources where part.duration_s != duration_s give part
      laeq:
        clause: "3.1.6"
        label: { en: Equivalent level without adjustments, zh: 未修正的等效声级 }
        value: energy_sum(sources.laeq)
      rating_level:
        clause: "6.4.2, formula 4"
        label: { en: Rating level, zh: 评价声级 }
        value: energy_sum(sources.rating_level)
        reading:
          en: Formulas 4 and 5 are missing from the scan that was transcribed. They are read as the time-weighted energy mean of each source, summed over the sources, with each source's segments adding up to T.
          zh: 所据扫描件缺失式（4）、式（5）。按各声源以时长加权作能量平均、再对声源求和理解，且每个声源的分段时长之和等于 T。
    notes:
      name_brings_no_adjustment:
        clause: table A.1
        when: any(for segment in segments give not present(segment.adjustment) and (segment.source otherwise '-') in ['aircraft', 'rail', 'railway', '飞机', '铁路'])
        text:
          en: A segment of aircraft or railway noise has no adjustment, and its name brings none. Work it out with adjust and enter it.
          zh: 有飞机或铁路噪声的分段未填修正量，声源名称不会自动带来修正。请用 adjust 求出后填入。
    outputs: [sources, laeq, rating_level]

  ldn:
    title: { en: Day-night rating level, zh: 昼夜评价声级 }
    description:
      en: Give the levels with their adjustments for source and character, but without those for the period.
      zh: 输入的声级应已含声源和特性修正量，但不含时间段修正量。
    inputs:
      day: day_level
      night: night_level
      day_hours: day_hours
      weekend: weekend
    rules:
      hours_of_day:
        clause: "6.5"
        label: { en: Hours of day, zh: 昼间小时数 }
        value: day_hours otherwise hours(ldn_hours, 'day')
      hours_of_night:
        clause: "6.5"
        label: { en: Hours of night, zh: 夜间小时数 }
        value: 24 - hours_of_day
      ldn:
        clause: "6.5, formula 6"
        label: { en: Ldn, zh: 昼夜评价声级 Ldn }
        value: day_night_level(day, night, hours_of_day, weekend)
    notes:
      basis:
        clause: "6.5"
        when: true
        text:
          en: "Day {hours_of_day} h with {if weekend then weekend_adjustment else 0} dB, night {hours_of_night} h with {night_adjustment} dB. The night's adjustment is applied to every night, though in the legend of formula 6 our copy reads weekend."
          zh: "昼间 {hours_of_day} h，修正 {if weekend then weekend_adjustment else 0} dB；夜间 {hours_of_night} h，修正 {night_adjustment} dB。所据文本中式（6）的说明为“周末夜间”，此处对每个夜间均作修正。"
    outputs: [ldn, { day_hours: hours_of_day }, { night_hours: hours_of_night }]

  lden:
    title: { en: Day-evening-night rating level, zh: 昼晚夜评价声级 }
    description:
      en: Give the levels with their adjustments for source and character, but without those for the period.
      zh: 输入的声级应已含声源和特性修正量，但不含时间段修正量。
    inputs:
      day: day_level
      evening: { type: level, label: { en: Evening level, zh: 晚间声级 }, aliases: [Le, Levening, LRe, 晚间, 晚间等效声级] }
      night: night_level
      day_hours: day_hours
      evening_hours: { type: day_hours, label: { en: Hours of evening, zh: 晚间小时数 } }
      weekend: weekend
    requires:
      night_is_left:
        clause: "6.5"
        that: hours_of_night > 0
        input: day_hours
        message:
          en: "A day of {hours_of_day} h and an evening of {hours_of_evening} h leave no night in 24 h. Shorten one of them."
          zh: "昼间 {hours_of_day} h 加晚间 {hours_of_evening} h，24 h 内已没有夜间。请缩短其中之一。"
    rules:
      hours_of_day:
        clause: "6.5"
        label: { en: Hours of day, zh: 昼间小时数 }
        value: day_hours otherwise hours(lden_hours, 'day')
      hours_of_evening:
        clause: "6.5"
        label: { en: Hours of evening, zh: 晚间小时数 }
        value: evening_hours otherwise hours(lden_hours, 'evening')
      hours_of_night:
        clause: "6.5"
        label: { en: Hours of night, zh: 夜间小时数 }
        value: 24 - hours_of_day - hours_of_evening
      lden:
        clause: "6.5, formula 7"
        label: { en: Lden, zh: 昼晚夜评价声级 Lden }
        value: day_evening_night_level(day, evening, night, hours_of_day, hours_of_evening, weekend)
    notes:
      basis:
        clause: "6.5"
        when: true
        text:
          en: "Day {hours_of_day} h with {if weekend then weekend_adjustment else 0} dB, evening {hours_of_evening} h with {evening_adjustment} dB, night {hours_of_night} h with {night_adjustment} dB. Our copy of formula 7 reads the night's adjustment in all three terms."
          zh: "昼间 {hours_of_day} h，修正 {if weekend then weekend_adjustment else 0} dB；晚间 {hours_of_evening} h，修正 {evening_adjustment} dB；夜间 {hours_of_night} h，修正 {night_adjustment} dB。所据文本中式（7）三项均为夜间修正量。"
    outputs: [lden, { day_hours: hours_of_day }, { evening_hours: hours_of_evening }, { night_hours: hours_of_night }]

  event_duration:
    title: { en: Duration and levels of one event, zh: 单一声事件的持续时间和声级 }
    description:
      en: Describes one event from its levels, sampled at equal intervals.
      zh: 由等间隔采样的声级序列得到单一声事件的各描述量。
    inputs:
      levels: { type: list, unit: dB, range: { from: 0, to: 160 }, min_count: 3, label: { en: Levels in time order, zh: 按时间排列的声级 }, aliases: [声级, LAF, LAS, Lp] }
      interval_s: { type: number, unit: s, range: { from: 0.001, to: 60 }, label: { en: Time between samples, zh: 采样间隔 } }
      threshold:
        type: level
        optional: true
        label: { en: Fixed threshold, zh: 固定阈值声级 }
        description: { en: "If given, the event lasts while the level is above it.", zh: 填写后，以声级超过该值的时间作为持续时间。 }
      percent: { type: number, unit: "%", optional: true, range: { above: 0, below: 100 }, label: { en: N of a percentile level, zh: 累计百分数 N }, aliases: [N] }
    rules:
      maximum:
        clause: "3.1.2, 5.1.1"
        label: { en: Maximum level, zh: 最大声级 }
        value: max(levels)
      within:
        clause: "5.1.2"
        label: { en: Whether each sample belongs to the event, zh: 各采样是否属于事件 }
        value: for level in levels give if present(threshold) then level > threshold else level >= maximum - event_depth
      duration_s:
        clause: "5.1.2"
        label: { en: Duration of the event, zh: 事件持续时间 }
        value: count(for inside in within where inside give 1) * interval_s
      laeq:
        clause: "3.1.6, 5.3"
        label: { en: Equivalent level of all samples, zh: 全部采样的等效声级 }
        value: energy_mean(levels)
      exposure_level:
        clause: "3.1.5, 5.1.1"
        label: { en: Exposure level, zh: 暴露声级 }
        value: energy_sum(levels) + 10 * lg(interval_s)
      exceeded_level:
        clause: "3.1.3"
        label: { en: Percentile level LN, zh: 累计百分数声级 LN }
        when: present(percent)
        value: exceeded(levels, percent)
    notes:
      cut_short:
        clause: "5.1.2"
        when: required(within[1]) or required(within[count(within)])
        text:
          en: The first or the last sample is still within the event, so the duration and the exposure level are only lower bounds. Record for longer.
          zh: 首个或末个采样仍在事件范围内，所得持续时间和暴露声级只是下限。请延长记录时间。
    outputs: [duration_s, maximum, exposure_level, laeq, exceeded_level]

  emergence:
    title: { en: Sound emergence, zh: 声音凸现 }
    description:
      en: How much a specific sound raises the total. Both levels must be the same quantity, in like conditions.
      zh: 特定声使总声增加的量。两个声级须为同一种量，且测量条件一致。
    inputs:
      total: { type: level, label: { en: Total level with the specific sound, zh: 含特定声的总声级 }, aliases: [总声, 测量值] }
      residual: { type: level, label: { en: Level without it, zh: 不含特定声的声级 }, aliases: [残余声, 初始声, 背景值] }
    rules:
      emergence:
        clause: "3.4.7"
        label: { en: Emergence, zh: 声音凸现 }
        value: total - residual
    notes:
      negative:
        clause: "3.4.7"
        when: emergence < 0
        text:
          en: The level is lower with the specific sound than without it. Check that the two are not swapped and were measured in like conditions.
          zh: 含特定声的声级反而更低。请核对二者是否填反，以及测量条件是否一致。
    outputs: [emergence]

  high_energy_impulse:
    title: { en: Rating exposure level of a high-energy impulse, zh: 高能脉冲声的评价暴露声级 }
    description:
      en: For blasts, sonic booms and heavy guns. The two models of B.4 are for gunfire and are worked out when their levels are given.
      zh: 用于爆破、轰声和重型火炮。B.4 的两个模型用于枪炮声，给出所需声级时一并计算。
    inputs:
      lce: { type: exposure_level, label: { en: C-weighted exposure level, zh: C 计权暴露声级 } }
      lae: { type: exposure_level, optional: true, label: { en: A-weighted exposure level, zh: A 计权暴露声级 } }
      lcfmax: { type: exposure_level, optional: true, label: { en: Maximum C-weighted level, zh: C 计权最大声级 } }
      lafmax: { type: exposure_level, optional: true, label: { en: Maximum A-weighted level, zh: A 计权最大声级 } }
    requires:
      both_maxima:
        clause: B.4
        that: present(lcfmax) == present(lafmax)
        input: lcfmax
        message: { en: The first model of B.4 needs both lcfmax and lafmax. Give both or neither., zh: B.4 的第一个模型同时需要 lcfmax 和 lafmax，请都填写或都不填。 }
    rules:
      rating_exposure_level:
        clause: "B.2, B.3"
        label: { en: Rating exposure level LRE, zh: 评价暴露声级 LRE }
        cases:
          - { when: lce >= 100, value: 2 * lce - 93 }
          - { value: 1.18 * lce - 11 }
      rating_by_maxima:
        clause: B.4
        label: { en: LRE by the model of maximum levels, zh: 按最大声级差模型的 LRE }
        when: present(lcfmax) and present(lafmax)
        value: 1.40 * lce - 0.92 * (lcfmax - lafmax) - 21.9
      rating_by_exposures:
        clause: B.4
        label: { en: LRE by the model of exposure levels, zh: 按暴露声级差模型的 LRE }
        when: present(lae)
        value: lae + 12 + 0.015 * plain(lce - lae) * plain(lae - 47)
    notes:
      weightings_swapped:
        clause: B.4
        when: (present(lae) and lae > lce) or (present(lcfmax) and present(lafmax) and lafmax > lcfmax)
        text:
          en: An A-weighted level is above its C-weighted one, which is unusual for such sound. Check that they are not swapped.
          zh: A 计权声级高于对应的 C 计权声级，这对此类声音并不常见。请核对是否填反。
    outputs: [rating_exposure_level, rating_by_maxima, rating_by_exposures]

  annoyance:
    title: { en: Share of people highly annoyed, zh: 高烦恼度人群百分比 }
    description:
      en: From the long-term free-field Ldn of road traffic, or the adjusted Ldn of another source.
      zh: 由道路交通噪声的长期自由场 Ldn，或其他声源修正后的 Ldn 估计。
    inputs:
      ldn: { type: level, label: { en: Day-night rating level, zh: 昼夜评价声级 }, aliases: [LRdn, 昼夜等效声级, 昼夜声级] }
      averaging: { type: averaging, default: long_term }
      unfamiliar_source: unfamiliar_source
      quiet_rural: quiet_rural
    requires:
      long_term_only:
        clause: "D.3.1, D.3.2, D.3.3"
        that: averaging == 'long_term'
        input: averaging
        message:
          en: "Formula D.1 does not hold for {averaging}. Use the average of a year or of another long time."
          zh: "式（D.1）不适用于{averaging}。请使用全年或其他长期时间段的平均值。"
    conditions:
      averaging_stated:
        clause: D.3.1
        label: { en: A long-term average, zh: 声级为长期平均值 }
        needs: averaging
    rules:
      allowance:
        clause: D.3.4
        label: { en: Allowance for the situation, zh: 情形附加量 }
        value: (if unfamiliar_source then unfamiliar_source_allowance else 0) + (if quiet_rural then quiet_rural_allowance else 0)
        reading:
          en: The clause says how large the two effects may be. They are taken in full and added, as in its own 15 dB.
          zh: 条文给出的是两种影响可能达到的量值。此处均取全值并相加，与条文的 15 dB 一致。
      highly_annoyed_percent:
        clause: "8.1, D.2, formula D.1"
        label: { en: Highly annoyed, zh: 高烦恼度百分比 }
        value: highly_annoyed(ldn + allowance)
        unit: "%"
        report: 0.1
    notes:
      rough_estimate:
        clause: "8.1, D.3.1"
        when: true
        text:
          en: This holds for a long-term average only, and a single community may react quite differently.
          zh: 本结果仅适用于长期平均声级，具体社区的反应可能与之相差很大。
      allowance_in_full:
        clause: D.3.4
        when: allowance > 0
        text:
          en: "{allowance} dB was added for the situation. The effect may be smaller; with nothing added the share is {fixed(highly_annoyed(ldn), 0.1)} %."
          zh: "已按所处情形附加 {allowance} dB。实际影响可能较小；不附加时为 {fixed(highly_annoyed(ldn), 0.1)} %。"
    outputs: [allowance, highly_annoyed_percent]

  combined_annoyance:
    title: { en: Share of people highly annoyed by several sources, zh: 多声源环境的高烦恼度人群百分比 }
    description:
      en: Adjusts each source's long-term levels by table A.1, combines them into one Ldn and reads the Schultz curve.
      zh: 按表 A.1 修正各声源的长期声级，合成昼夜评价声级后代入 Schultz 曲线。
    inputs:
      sources:
        type: list
        label: { en: Sources, zh: 各声源 }
        fields:
          source: source
          character: { type: character, default: "none" }
          day: day_level
          night: night_level
          long_diesel_train: long_diesel_train
          train_speed: train_speed
      day_hours: day_hours
      averaging: { type: averaging, default: long_term }
      unfamiliar_source: unfamiliar_source
      quiet_rural: quiet_rural
    conditions:
      averaging_stated:
        clause: D.3.1
        label: { en: A long-term average, zh: 声级为长期平均值 }
        needs: averaging
    rules:
      adjusted:
        clause: "6.3.2, A.2"
        label: { en: Each source, zh: 各声源 }
        value: >-
          for one in sources give
            let k = adjust(level = one.day, source = one.source, character = one.character,
                           long_diesel_train = one.long_diesel_train, train_speed = one.train_speed).adjustment
            give record(source = one.source, adjustment = k, day = one.day + k, night = one.night + k)
        fields:
          source: { label: { en: Source, zh: 声源类型 } }
          adjustment: { label: { en: Adjustment K, zh: 修正量 } }
          day: { label: { en: Day rating level, zh: 昼间评价声级 } }
          night: { label: { en: Night rating level, zh: 夜间评价声级 } }
      composite:
        clause: "6.4.2, 6.5, E.2"
        label: { en: Day-night rating level of all sources, zh: 组合声源的昼夜评价声级 }
        value: ldn(day = energy_sum(adjusted.day), night = energy_sum(adjusted.night), day_hours).ldn
      highly_annoyed_percent:
        clause: "E.2, formula D.1"
        label: { en: Highly annoyed, zh: 高烦恼度百分比 }
        value: annoyance(ldn = composite, averaging, unfamiliar_source, quiet_rural).highly_annoyed_percent
        report: 0.1
    outputs: [{ sources: adjusted }, { ldn: composite }, highly_annoyed_percent]

  from_pressure:
    title: { en: Levels from pressure and exposure, zh: 由声压和噪声暴露量求声级 }
    inputs:
      pressure: { type: number, unit: Pa, optional: true, range: { from: 0.000001, to: 200000 }, label: { en: RMS sound pressure, zh: 均方根声压 }, aliases: [声压] }
      peak_pressure: { type: number, unit: Pa, optional: true, range: { from: 0.000001, to: 200000 }, label: { en: Peak sound pressure, zh: 峰值声压 } }
      exposure: { type: number, unit: Pa²s, optional: true, range: { above: 0, to: 100000000000 }, label: { en: Sound exposure, zh: 噪声暴露量 } }
    requires:
      something_given:
        clause: "3.1.1"
        that: present(pressure) or present(peak_pressure) or present(exposure)
        input: pressure
        message: { en: "Give pressure, peak_pressure or exposure.", zh: 请给出 pressure、peak_pressure 或 exposure。 }
    rules:
      level:
        clause: "3.1.1"
        label: { en: Sound pressure level, zh: 声压级 }
        when: present(pressure)
        value: 10 * lg(pressure ^ 2 / reference_pressure ^ 2)
        unit: dB
      peak_level:
        clause: "3.1.4"
        label: { en: Peak sound pressure level, zh: 峰值声压级 }
        when: present(peak_pressure)
        value: 10 * lg(peak_pressure ^ 2 / reference_pressure ^ 2)
        unit: dB
      exposure_level:
        clause: "3.1.5"
        label: { en: Exposure level, zh: 暴露声级 }
        when: present(exposure)
        value: 10 * lg(exposure / reference_pressure ^ 2)
        unit: dB
    outputs: [level, peak_level, exposure_level]

  to_exposure:
    title: { en: A level as sound exposure, zh: 把声级表示为噪声暴露量 }
    description:
      en: For reports in physical quantities, where an adjustment becomes a factor.
      zh: 用于以物理量报告结果，此时修正量换算为因数。
    inputs:
      level: { type: level, label: { en: Equivalent level, zh: 等效声级 }, aliases: [Leq, LAeq, 声级] }
      duration_s: { type: duration, label: { en: Time, zh: 时长 }, aliases: [T] }
      adjustment: { type: adjustment, default: 0 }
    rules:
      exposure:
        clause: "3.1.5"
        label: { en: Sound exposure, zh: 噪声暴露量 }
        value: reference_pressure ^ 2 * 10 ^ (level / 10) * plain(duration_s)
        unit: Pa²s
        report: 0.000001
      factor:
        clause: "8.2.1"
        label: { en: The adjustment as a factor, zh: 修正量对应的因数 }
        value: 10 ^ (adjustment / 10)
        report: 0.001
      adjusted_exposure:
        clause: "8.2.1"
        label: { en: Adjusted sound exposure, zh: 修正后的噪声暴露量 }
        value: exposure * factor
        report: 0.000001
    outputs: [exposure, factor, adjusted_exposure]

  monitor:
    title: { en: Levels from a monitoring log, zh: 由监测记录计算声级 }
    description:
      en: Turns a series of short equivalent levels into LAeq, percentile levels, period levels, Ldn and Lden, for the whole log and for each day.
      zh: 由连续的短时等效声级计算整段记录及每日的等效声级、累计百分数声级、各时段声级、Ldn 和 Lden。
    inputs:
      log:
        type: log
        range: { above: 0, to: 160 }
        label: { en: Log of LAeq, zh: 等效声级监测记录 }
        aliases: [LAeq]
      weekends:
        type: boolean
        default: false
        label: { en: Adjust Saturdays and Sundays, zh: 周六、周日作周末修正 }
        description: { en: Adds the weekend adjustment to their day periods in Ldn and Lden., zh: 计算 Ldn 和 Lden 时，对周六、周日的昼间加周末修正量。 }
    requires:
      some_level:
        clause: "3.1.6"
        that: facts.samples > 0
        input: log
        message: { en: "The log has no usable level. Check that this is the right column and station.", zh: 监测记录中没有可用的声级。请核对所选的列和测点。 }
    rules:
      facts: { clause: "3.1.6", label: { en: The log, zh: 监测记录概况 }, value: about(log) }
      laeq: { clause: "3.1.6", label: { en: LAeq, zh: 等效声级 }, value: required(leq(log)), report: 0.1 }
      l10:
        clause: "3.1.3"
        label: L10
        value: percentile_level(log, 10)
        reading:
          en: LN is the highest level that is reached or exceeded for N % of the measured time. Of 100 samples in falling order, L10 is the tenth.
          zh: LN 取测量时间内有 N% 的时间达到或超过的最高声级。100 个样本由大到小排列时，L10 即第 10 个。
      l50: { clause: "3.1.3", label: L50, value: "percentile_level(log, 50)" }
      l90: { clause: "3.1.3", label: L90, value: "percentile_level(log, 90)" }
      percentile_basis:
        clause: GB/T 3222.2 8.4.4
        label: { en: Basis of LN, zh: LN 的统计基础 }
        text: { en: "Leq over {facts.interval} s, in classes of {facts.class_width} dB", zh: "{facts.interval} s 等效声级，按 {facts.class_width} dB 分档" }
      lday: { clause: "6.5", label: { en: Day level, zh: 昼间声级 }, value: "leq(during(log, lden_hours, 'day'))" }
      levening: { clause: "6.5", label: { en: Evening level, zh: 晚间声级 }, value: "leq(during(log, lden_hours, 'evening'))" }
      lnight: { clause: "6.5", label: { en: Night level, zh: 夜间声级 }, value: "leq(during(log, lden_hours, 'night'))" }
      lden:
        clause: "6.5, formula 7"
        label: Lden
        value: lden_of_log(log, rated_daytime(for date in dates(log, lden_hours) give record(date, part = during(on_date(log, lden_hours, date), lden_hours, 'day')), weekends))
        reading:
          en: Each period's level is the energy mean of all its samples in the log. The periods then count by their full hours, however much of each was measured.
          zh: 各时段的声级取记录中该时段全部样本的能量平均；合成时各时段按规定的小时数计权，与实测时长无关。
      ldn:
        clause: "6.5, formula 6"
        label: Ldn
        value: ldn_of_log(log, rated_daytime(for date in dates(log, ldn_hours) give record(date, part = during(on_date(log, ldn_hours, date), ldn_hours, 'day')), weekends))
      coverage_percent: { clause: "3.1.6", label: { en: Coverage, zh: 数据覆盖率 }, value: coverage(log), report: 0.1 }
      days:
        clause: "6.5"
        label: { en: Each day, zh: 逐日结果 }
        value: >-
          for date in dates(log, lden_hours) give
            let whole = on_date(log, lden_hours, date), daytime = during(whole, lden_hours, 'day'), halves = on_date(log, ldn_hours, date)
            give record(date, laeq = leq(whole), l10 = percentile_level(whole, 10), l50 = percentile_level(whole, 50), l90 = percentile_level(whole, 90),
                        lday = leq(daytime), levening = leq(during(whole, lden_hours, 'evening')), lnight = leq(during(whole, lden_hours, 'night')),
                        lden = lden_of_log(whole, rated_daytime([record(date, part = daytime)], weekends)),
                        ldn = ldn_of_log(halves, rated_daytime([record(date, part = during(halves, ldn_hours, 'day'))], weekends)),
                        coverage_percent = coverage(whole))
        reading:
          en: A date holds the periods that start on it, so a night belongs to the date on which it starts.
          zh: 某日包括在该日开始的各时段，因此夜间归入其开始的那一天。
        fields:
          date: { label: { en: Date, zh: 日期 } }
          laeq: { label: LAeq }
          l10: { label: L10 }
          l50: { label: L50 }
          l90: { label: L90 }
          lday: { label: { en: Day, zh: 昼间 } }
          levening: { label: { en: Evening, zh: 晚间 } }
          lnight: { label: { en: Night, zh: 夜间 } }
          lden: { label: Lden }
          ldn: { label: Ldn }
          coverage_percent: { label: { en: Coverage, zh: 覆盖率 }, report: 0.1 }
      partial_days:
        clause: "6.5"
        label: { en: Days with an Ldn or Lden from part of their time, zh: 数据不全而给出 Ldn 或 Lden 的日期 }
        value: for day in days where (present(day.lden) or present(day.ldn)) and round(day.coverage_percent, 0.1) < 100 give day
      statement:
        clause: "8.2.1"
        label: { en: Result, zh: 结果 }
        text:
          en: "LAeq {laeq} dB from {facts.start_date} {facts.start_time} to {facts.end_date} {facts.end_time}"
          zh: "等效声级 {laeq} dB（{facts.start_date} {facts.start_time} 至 {facts.end_date} {facts.end_time}）"
    notes:
      basis:
        clause: "6.5"
        when: present(lden) or present(ldn)
        text:
          en: "The day, evening and night levels are for the periods of Lden: {hours(lden_hours, 'day')}, {hours(lden_hours, 'evening')} and {hours(lden_hours, 'night')} h. Ldn has its own day of {hours(ldn_hours, 'day')} h. A limit standard may divide the day otherwise."
          zh: "昼间、晚间、夜间声级按 Lden 的时段计算，依次为 {hours(lden_hours, 'day')} h、{hours(lden_hours, 'evening')} h、{hours(lden_hours, 'night')} h；Ldn 另按昼间 {hours(ldn_hours, 'day')} h 计算。限值标准的昼夜划分可能与此不同。"
      samples_too_long:
        clause: GB/T 3222.2 8.4.4
        when: facts.interval > longest_percentile_sample
        text:
          en: "LN needs samples of {longest_percentile_sample} s or less, and these last {facts.interval} s. L10, L50 and L90 only describe the spread of such averages, which is narrower than that of the sound."
          zh: "统计 LN 要求样本时长不超过 {longest_percentile_sample} s，而本记录为 {facts.interval} s。所得 L10、L50、L90 只反映这些平均值的分布，比声级的实际起伏窄。"
      gaps:
        clause: "3.1.6"
        when: round(coverage_percent, 0.1) < 100
        text:
          en: "Only {coverage_percent} % of the time has a level. The figures describe that time; a gap is not taken as silence."
          zh: "只有 {coverage_percent}% 的时间有声级数据。各项结果只代表这部分时间，缺测不按无声处理。"
      days_incomplete:
        clause: "6.5"
        when: count(partial_days) > 0
        text:
          en: "Days whose Ldn or Lden rests on part of their time: {count(partial_days)}, the least covered at {fixed(min(partial_days.coverage_percent), 0.1)} %."
          zh: "有 {count(partial_days)} 天的 Ldn 或 Lden 只依据部分时间的数据，覆盖率最低为 {fixed(min(partial_days.coverage_percent), 0.1)}%。"
      less_than_a_day:
        clause: "6.5"
        when: (present(lden) or present(ldn)) and facts.span < 86400 and not any(for day in days give round(day.coverage_percent, 0.1) == 100)
        text:
          en: The log is shorter than a day. In Ldn and Lden, the measured part of each period stands for all of it.
          zh: 记录不足一昼夜。计算 Ldn 和 Lden 时，以各时段的实测部分代表整个时段。
      period_unmeasured:
        clause: "6.5"
        when: not (present(lden) and present(ldn))
        text:
          en: A period with no data has no level, and Ldn and Lden each need all their periods.
          zh: 没有数据的时段不给出声级；Ldn 和 Lden 须各时段均有数据才能计算。
      weekends_unadjusted:
        clause: table A.1
        when: not weekends and weekend_adjustment != 0 and (present(lden) or present(ldn)) and any(for day in days give weekday(day.date) > 5 and present(day.lday))
        text:
          en: "Ldn and Lden include weekend days without their {weekend_adjustment} dB. It is added only on request (weekends), where the authority asks for it."
          zh: "Ldn 和 Lden 中的周末昼间未加 {weekend_adjustment} dB 的修正量。该修正量仅在主管部门有要求并注明（weekends）时计入。"
      overloads_left_out:
        clause: "3.1.6"
        when: facts.overloads > 0
        text:
          en: "Samples left out as overloaded: {facts.overloads}. They were the loudest, so the true levels may be higher."
          zh: "因过载剔除了 {facts.overloads} 个样本。过载样本正是声级最高者，实际声级可能更高。"
      rows_left_out:
        clause: "3.1.6"
        when: facts.rejected > 0
        text:
          en: "Rows left out as unreadable, paused or invalid: {facts.rejected}. They count as gaps."
          zh: "有 {facts.rejected} 行因无法读取、暂停或无效而被剔除，按缺测处理。"
      samples_overlap:
        clause: "3.1.6"
        when: facts.overlap > 0
        text:
          en: "Samples overlap by {facts.overlap} s in all. Each counts in the levels; their time counts once in the coverage."
          zh: "样本的时间共重叠 {facts.overlap} s。各样本均计入声级，重叠的时间在数据覆盖率中只计一次。"
      samples_span_periods:
        clause: "3.1.6"
        when: facts.interval > 3600
        text:
          en: "Each sample lasts {facts.interval} s. One that straddles a boundary gives both periods its level, which blurs their difference."
          zh: "每个样本长 {facts.interval} s。跨越时段分界的样本以同一声级计入两个时段，时段间的差别会被削弱。"
    outputs: [statement, laeq, l10, l50, l90, percentile_basis, lday, levening, lnight, lden, ldn, coverage_percent, days]
    charts:
      history:
        title: { en: Time history, zh: 声级时间历程 }
        axis: { en: Equivalent level, zh: 等效声级 }
        periods: lden_hours
        series: [{ value: log, label: LAeq }]
        shade: [{ period: night }, { period: evening }]
      daily:
        title: { en: Levels of each date, zh: 逐日声级 }
        axis: { en: Level, zh: 声级 }
        series: [days.lday, days.levening, days.lnight, days.lden]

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

examples:
  # Table A.1 and A.2
  - name: Road traffic by day is not adjusted
    procedure: adjust
    given: { level: 55 }
    expect: { adjustment: 0, rating_level: 55 }
    notes: []
  - name: Industry in the evening gets 5 dB
    procedure: adjust
    given: { level: 55, source: industry, period: evening }
    expect: { adjustment: 5, rating_level: 60 }
    notes: []
  - name: A weekend day gets 5 dB
    procedure: adjust
    given: { level: 55, period: weekend_day }
    expect: { adjustment: 5, rating_level: 60 }
    notes: []
  - name: Aircraft get the low end of their range
    procedure: adjust
    given: { level: 55, source: aircraft }
    expect: { adjustment: 3, rating_level: 58 }
    notes: [source_figure_chosen]
  - name: Only the largest of source and character applies, and the night's is added
    procedure: adjust
    given: { level: 55, source: aircraft, character: regular_impulsive, period: night }
    expect: { adjustment: 15, rating_level: 70 }
    notes: [source_figure_chosen, only_the_largest]
  - name: Highly impulsive sound gets 12 dB
    procedure: adjust
    given: { level: 55, source: industry, character: highly_impulsive }
    expect: { adjustment: 12, rating_level: 67 }
    notes: []
  - name: A prominent tone gets the low end of its range
    procedure: adjust
    given: { level: 55, source: industry, character: tonal }
    expect: { adjustment: 3, rating_level: 58 }
    notes: [tone_figure_chosen]
  - name: A measured Kt takes the place of the table's figure
    procedure: adjust
    given: { level: 55, character: tonal, kt: 4.6 }
    expect: { adjustment: 4.6, rating_level: 59.6 }
    notes: []
  - name: A measured Kt above the impulse adjustment prevails
    procedure: adjust
    given: { level: 55, character: regular_impulsive, kt: 5.5 }
    expect: { adjustment: 5.5, rating_level: 60.5 }
    notes: [only_the_largest]
  - name: A character that cannot be heard is not adjusted
    procedure: adjust
    given: { level: 55, character: highly_impulsive, audible: false }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [inaudible]
  - name: A railway with no special character keeps its bonus
    procedure: adjust
    given: { level: 55, source: rail, character: "none" }
    expect: { adjustment: -3, rating_level: 52 }
    notes: [source_figure_chosen, rail_unchecked]
    unchecked: [trains_stated]
  - name: A tonal railway loses its bonus
    procedure: adjust
    given: { level: 55, source: rail, long_diesel_train: false, train_speed: 80, character: tonal }
    expect: { adjustment: 3, rating_level: 58 }
    notes: [source_figure_chosen, tone_figure_chosen, only_the_largest]
  - name: A Kt of 0 leaves a railway its bonus
    procedure: adjust
    given: { level: 55, source: rail, long_diesel_train: false, train_speed: 80, kt: 0 }
    expect: { adjustment: -3, rating_level: 52 }
    notes: [source_figure_chosen]
  - name: A train at exactly 250 km/h keeps the bonus
    procedure: adjust
    given: { level: 55, source: rail, long_diesel_train: false, train_speed: 250 }
    expect: { adjustment: -3, rating_level: 52 }
    notes: [source_figure_chosen, rail_on_top_speed]
  - name: A train at 251 km/h has no bonus
    procedure: adjust
    given: { level: 55, source: rail, train_speed: 251 }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [rail_ruled_out]
  - name: A long diesel train has no bonus
    procedure: adjust
    given: { level: 55, source: rail, long_diesel_train: true }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [rail_ruled_out]
  - name: A train speed without a railway is pointed out
    procedure: adjust
    given: { level: 55, train_speed: 120 }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [train_data_unused]
  - name: Buried impulses at the authority's rate get 5 dB
    procedure: adjust
    given: { level: 55, character: highly_impulsive, separable: false, impulse_rate: 2, impulse_rate_limit: 2 }
    expect: { adjustment: 5, rating_level: 60 }
    notes: [impulses_by_rate]
  - name: Buried impulses under that rate get nothing
    procedure: adjust
    given: { level: 55, character: highly_impulsive, separable: false, impulse_rate: 1.9, impulse_rate_limit: 2 }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [impulses_by_rate]
  - name: Buried impulses are refused without the authority's rate
    procedure: adjust
    given: { level: 55, character: highly_impulsive, separable: false, impulse_rate: 2 }
    refused: "impulse_rate_limit"

  # 6.4
  - name: Forty events in an hour, ten of them adjusted
    procedure: events
    given: { events: [{ exposure_level: 85, count: 30 }, { exposure_level: 90, count: 10, adjustment: 5 }], duration_s: 3600 }
    expect: { event_count: 40, laeq: 67.3, rating_level: 70.6 }
  - name: A type with no events adds nothing
    procedure: events
    given: { events: [{ exposure_level: 80 }, { exposure_level: 110, count: 0 }], duration_s: 100 }
    expect: { rating_level: 60 }
  - name: No events have no level
    procedure: events
    given: { events: [{ exposure_level: 80, count: 0 }], duration_s: 100 }
    refused: "at least one"
  - name: Unequal segments are weighted by their length
    procedure: combined
    given: { segments: [{ level: 70, duration_s: 900 }, { level: 50, duration_s: 300 }], duration_s: 1200 }
    expect: { rating_level: 68.8 }
    notes: []
  - name: Two sources add, and a tone counts only while it sounds
    procedure: combined
    given: { segments: [{ level: 58, duration_s: 3600, source: road }, { level: 56, duration_s: 1200, adjustment: 6, source: fan }, { level: 52, duration_s: 2400, source: fan }], duration_s: 3600 }
    expect: { laeq: 59.4, rating_level: 61, sources: [{ source: road, rating_level: 58 }, { source: fan, rating_level: 58 }] }
    notes: []
  - name: A source named aircraft with no adjustment is pointed out
    procedure: combined
    given: { segments: [{ level: 60, duration_s: 60, source: aircraft }], duration_s: 60 }
    expect: { rating_level: 60 }
    notes: [name_brings_no_adjustment]
  - name: Segments a second short are refused
    procedure: combined
    given: { segments: [{ level: 70, duration_s: 900 }, { level: 50, duration_s: 299 }], duration_s: 1200 }
    refused: "1199"
  - name: Segments a second too long are refused
    procedure: combined
    given: { segments: [{ level: 70, duration_s: 900 }, { level: 50, duration_s: 301 }], duration_s: 1200 }
    refused: "1201"
  - name: A segment with no source among named ones is refused
    procedure: combined
    given: { segments: [{ level: 70, duration_s: 60, source: fan }, { level: 50, duration_s: 60 }], duration_s: 60 }
    refused: "name their source"

  # 6.5
  - name: Ldn has 15 h of day and 10 dB at night
    procedure: ldn
    given: { day: 64, night: 50 }
    expect: { ldn: 62.9, day_hours: 15, night_hours: 9 }
    notes: [basis]
  - name: Ldn with 16 h of day
    procedure: ldn
    given: { day: 55, night: 55, day_hours: 16 }
    expect: { ldn: 61 }
  - name: Ldn at a weekend adds 5 dB by day
    procedure: ldn
    given: { day: 64, night: 50, weekend: true }
    expect: { ldn: 67.3 }
  - name: A day of 24 h is refused
    procedure: ldn
    given: { day: 64, night: 50, day_hours: 24 }
    refused: "24"
  - name: Lden has 12, 4 and 8 h
    procedure: lden
    given: { day: 60, evening: 60, night: 60 }
    expect: { lden: 66.4, night_hours: 8 }
    notes: [basis]
  - name: Lden with 13, 3 and 8 h
    procedure: lden
    given: { day: 60, evening: 60, night: 60, day_hours: 13, evening_hours: 3 }
    expect: { lden: 66.3 }
  - name: Lden at a weekend adds 5 dB by day only
    procedure: lden
    given: { day: 60, evening: 55, night: 50, weekend: true }
    expect: { lden: 63.2 }
  - name: Half an hour of night is enough
    procedure: lden
    given: { day: 60, evening: 55, night: 60, day_hours: 19.5 }
    expect: { lden: 60.7 }
  - name: Hours that leave no night are refused
    procedure: lden
    given: { day: 60, evening: 55, night: 50, day_hours: 20 }
    refused: "24"

  # Clauses 3 and 5
  - name: A sample exactly 10 dB down belongs to the event, and one 10.1 dB down does not
    procedure: event_duration
    given: { levels: [55, 64.3, 64.4, 70, 74.4, 71, 66, 58], interval_s: 0.5, percent: 50 }
    expect: { duration_s: 2.5, maximum: 74.4, exposure_level: 74.8, laeq: 68.8, exceeded_level: 66 }
    notes: []
  - name: A fixed threshold must be exceeded
    procedure: event_duration
    given: { levels: [55, 64.3, 64.4, 70, 74.4, 71, 66, 58], interval_s: 1, threshold: 66 }
    expect: { duration_s: 3, exceeded_level: none }
    notes: []
  - name: A record that ends within the event is pointed out
    procedure: event_duration
    given: { levels: [50, 70, 65], interval_s: 1 }
    expect: { duration_s: 2 }
    notes: [cut_short]
  - name: Emergence is the rise of the total
    procedure: emergence
    given: { total: 52.3, residual: 47.1 }
    expect: { emergence: 5.2 }
    notes: []
  - name: A total under the residual is pointed out
    procedure: emergence
    given: { total: 47, residual: 47.1 }
    expect: { emergence: -0.1 }
    notes: [negative]
  - name: One pascal is 94 dB
    procedure: from_pressure
    given: { pressure: 1, peak_pressure: 20, exposure: 4 }
    expect: { level: 94, peak_level: 120, exposure_level: 100 }
  - name: Nothing to convert is refused
    procedure: from_pressure
    given: {}
    refused: "peak_pressure"
  - name: 5 dB is a factor of 3.162
    procedure: to_exposure
    given: { level: 60, duration_s: 3600, adjustment: 5 }
    expect: { exposure: 1.44, factor: 3.162, adjusted_exposure: 4.55368 }

  # Annex B
  - name: Below 100 dB the slope is 1.18
    procedure: high_energy_impulse
    given: { lce: 99 }
    expect: { rating_exposure_level: 105.8, rating_by_maxima: none, rating_by_exposures: none }
  - name: The two lines meet at 107 dB
    procedure: high_energy_impulse
    given: { lce: 100 }
    expect: { rating_exposure_level: 107, rating_by_maxima: none, rating_by_exposures: none }
  - name: Above 100 dB the slope is 2
    procedure: high_energy_impulse
    given: { lce: 101 }
    expect: { rating_exposure_level: 109, rating_by_maxima: none, rating_by_exposures: none }
  - name: Both models of B.4
    procedure: high_energy_impulse
    given: { lce: 105, lae: 85, lcfmax: 112, lafmax: 93 }
    expect: { rating_exposure_level: 117, rating_by_maxima: 107.6, rating_by_exposures: 108.4 }
    notes: []
  - name: An A-weighted level above the C-weighted one is pointed out
    procedure: high_energy_impulse
    given: { lce: 85, lae: 105 }
    expect: { rating_by_exposures: 99.6 }
    notes: [weightings_swapped]
  - name: One maximum without the other is refused
    procedure: high_energy_impulse
    given: { lce: 105, lcfmax: 112 }
    refused: "lafmax"

  # Annexes D and E
  - name: The Schultz curve at 65 dB
    procedure: annoyance
    given: { ldn: 65 }
    expect: { allowance: 0, highly_annoyed_percent: 13.9 }
    notes: [rough_estimate]
  - name: An unfamiliar source counts as 5 dB more
    procedure: annoyance
    given: { ldn: 50, unfamiliar_source: true }
    expect: { highly_annoyed_percent: 4.1 }
    notes: [rough_estimate, allowance_in_full]
  - name: Quiet countryside counts as 10 dB more
    procedure: annoyance
    given: { ldn: 50, quiet_rural: true }
    expect: { highly_annoyed_percent: 7.7 }
  - name: Both together count as 15 dB more
    procedure: annoyance
    given: { ldn: 50, quiet_rural: true, unfamiliar_source: true }
    expect: { allowance: 15, highly_annoyed_percent: 13.9 }
  - name: A single season is refused
    procedure: annoyance
    given: { ldn: 65, averaging: short_period }
    refused: "D.1"
  - name: Building work is refused
    procedure: annoyance
    given: { ldn: 65, averaging: temporary }
    refused: "D.1"
  - name: Road, aircraft and railway together
    procedure: combined_annoyance
    given: { sources: [{ source: road, day: 60, night: 52 }, { source: aircraft, day: 58, night: 45 }, { source: rail, day: 62, night: 58 }] }
    expect: { ldn: 65.9, highly_annoyed_percent: 15.5 }
  - name: A day of hourly samples gives each period its own
    procedure: monitor
    given:
      log:
        - { start: "2026-03-09 07:00", interval: 3600, levels: [66], repeat: 12 }
        - { levels: [58], repeat: 4 }
        - { levels: [49], repeat: 8 }
    expect:
      { laeq: 63.3, lday: 66, levening: 58, lnight: 49, lden: 64.1, ldn: 64.1, coverage_percent: 100,
        days: [{ date: 2026-03-09, lnight: 49, lden: 64.1, ldn: 64.1, coverage_percent: 100 }] }
    notes: [basis, samples_too_long]
  - name: L10 is the loud end, and its basis is stated
    procedure: monitor
    given: { log: { start: "2026-03-09 10:00", interval: 1, levels: [41, 47, 43, 49, 45, 50, 42, 48, 44, 46] } }
    expect: { l10: 50, l50: 46, l90: 42, lden: none, percentile_basis: "Leq over 1 s, in classes of 0.1 dB" }
    notes: [period_unmeasured]
  - name: A sample that straddles a boundary is split
    procedure: monitor
    given: { log: { start: "2026-03-09 17:30", interval: 3600, levels: [50, 70, 60] } }
    expect: { lday: 65.3, levening: 66.0, lnight: none }
  - name: A gap is not silence, and an overload is left out
    procedure: monitor
    given: { log: { start: "2026-03-09 10:00", interval: 1, levels: [60, none, overload, 60] } }
    expect: { laeq: 60, coverage_percent: 50 }
    notes: [gaps, overloads_left_out, period_unmeasured]
  - name: A Saturday is adjusted when that is asked for
    procedure: monitor
    given: { weekends: true, log: { start: "2026-03-13 07:00", interval: 3600, levels: [60], repeat: 48 } }
    expect:
      { lday: 60, lden: 66.9, ldn: 67.0, days: [{ lden: 66.4, ldn: 66.4 }, { lden: 67.4, ldn: 67.6 }] }
    notes: [basis, samples_too_long]
  - name: A Saturday is otherwise left as it is, with a note
    procedure: monitor
    given: { log: { start: "2026-03-13 07:00", interval: 3600, levels: [60], repeat: 48 } }
    expect: { lden: 66.4 }
    notes: [basis, samples_too_long, weekends_unadjusted]
  - name: An Ldn from two hours carries a note
    procedure: monitor
    given: { log: { start: "2026-03-09 21:00", interval: 3600, levels: [60, 50] } }
    expect: { ldn: 60, lden: none }
    notes: [basis, samples_too_long, days_incomplete, less_than_a_day, period_unmeasured]
  - name: A log with no level is refused
    procedure: monitor
    given: { log: { start: "2026-03-09 21:00", interval: 60, levels: [none, overload] } }
    refused: no usable level
  - name: A rate of impulses with no impulsive character is said to be unused
    procedure: adjust
    given: { level: 55, separable: false, impulse_rate: 20, impulse_rate_limit: 6 }
    expect: { adjustment: 0, rating_level: 55 }
    notes: [impulse_data_unused]
