format: 1
id: gb-55016
edition: "2021"
name: GB 55016-2021
title: { en: General code for building environment, zh: 建筑环境通用规范 }
in_force: { from: 2022-04-01 }
provenance: secondary
partial:
  en: Only the room noise limits of tables 2.1.3 and 2.1.4, as one secondary source quotes them.
  zh: 仅含表 2.1.3 和表 2.1.4 的室内噪声限值，且仅依据一份转引资料。
remarks:
  - { en: The date in force is unverified., zh: 实施日期未经核实。 }
rounding: half_even
gives_way: true

include: [room-level, day-and-night, zones-0-to-4, examples]
clauses: { room_level: "2.1.3, 2.1.4", periods: unknown, zones: table 2.1.3 }

choices:
  use:
    clause: table 2.1.3, table 2.1.4
    label: { en: Use of the room, zh: 房间的使用功能 }
    aliases: [使用功能, 房间功能, 房间用途, 房间类型]
    values:
      sleep: { en: sleep, zh: 睡眠, aliases: [bedroom, 卧室] }
      living: { en: daily life, zh: 日常生活, aliases: [living room, 起居室, 客厅] }
      study: { en: "reading, study or thinking", zh: 阅读、自学、思考, aliases: [reading, 阅读, 自学, 思考] }
      work:
        en: "teaching, medical care, office or meeting"
        zh: 教学、医疗、办公、会议
        aliases: [teaching, medical, office, meeting, 教学, 医疗, 办公, 会议]
      crowded: { en: crowded public space, zh: 人员密集的公共空间 }

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    lengths: { night: 8 }
    provenance: inferred
    reading: { en: "Day is taken as 06:00 to 22:00, as in GB 3096.", zh: 昼间按 GB 3096 取 06:00～22:00。 }

parameters:
  zone_allowance:
    clause: table 2.1.3
    label: { en: "Allowance in zones 2, 3 and 4 (note 1)", zh: 2、3、4 类声环境功能区的放宽量（注 1） }
    value: 5
    unit: dB
    range: { from: 0, to: 5 }
    local: lower_only
    reading:
      en: The limit may be eased by this much, and it is. A result that passes only so says so.
      zh: 限值“可”放宽，现按放宽后的限值评价；仅因放宽才符合的，结果中予以注明。
  least_night_duration:
    clause: table 2.1.3
    label: { en: Shortest measurement that may stand for the night (note 3), zh: 可代表整个夜间的最短测量时长（注 3） }
    provenance: unverified
    value: 60
    unit: min

tables:
  outdoor_limit:
    clause: table 2.1.3
    label: { en: Greatest level from sources outside the building, zh: 建筑物外部噪声源传播至室内的噪声限值 }
    unit: dB
    keys: [use, period]
    local: lower_only
    rows:
      - { use: sleep, period: day, value: 40 }
      - { use: sleep, period: night, value: 30 }
      - { use: living, period: [day, night], value: 40 }
      - { use: study, period: [day, night], value: 35 }
      - { use: work, period: [day, night], value: 40 }
      - { use: crowded, period: [day, night], value: none }
  services_limit:
    clause: table 2.1.4
    label: { en: Greatest level from the building's services, zh: 建筑物内部建筑设备传播至室内的噪声限值 }
    unit: dB
    keys: [use]
    local: lower_only
    rows:
      - { use: sleep, value: 33 }
      - { use: living, value: 40 }
      - { use: study, value: 40 }
      - { use: work, value: 45 }
      - { use: crowded, value: 55 }

procedures:
  outdoor_noise:
    include: [level_in_room, windows_shut, period, one_period]
    title: { en: Judge noise from outside in a room, zh: 建筑物外部噪声源传播至室内的噪声评价 }
    description:
      en: Judges the A-weighted level that sources outside the building cause in a room with its doors and windows shut.
      zh: 评价关闭门窗状态下，建筑物外部噪声源传播至室内的等效 A 声级。
    inputs:
      level: indoor_level
      use: use
      zone:
        type: zone
        optional: true
        description: { en: "If not given, a verdict needs all zones to agree.", zh: 未填写时，各类功能区的评价一致才给出结论。 }
      period: stated_period
      time: start_time
      duration_min: duration_min
      windows_shut: windows_shut
      date: record_date
    requires:
      has_limit:
        clause: table 2.1.3
        that: present(outdoor_limit[use, judged_period])
        input: use
        message:
          en: "Table 2.1.3 sets no limit for this use ({use}). Only the noise of the building's services is limited there: use services_noise."
          zh: "表 2.1.3 对{use}没有规定限值。该类房间只限制建筑设备噪声，请用 services_noise 评价。"
    conditions:
      windows_shut: { clause: "2.1.3", provenance: unverified }
      night_duration:
        clause: table 2.1.3
        label: { en: Duration at night, zh: 夜间测量时长 }
        when: use == 'sleep' and judged_period == 'night'
        needs: duration_min
        that: duration_min >= least_night_duration
        message:
          en: "The night limit is for the whole night, or for {least_night_duration} min that represent it. Measure for longer."
          zh: "夜间限值针对整个夜间，或能代表整个夜间的 {least_night_duration} min。应延长测量时间。"
    rules:
      table_limit:
        clause: table 2.1.3
        label: { en: Limit before any allowance, zh: 放宽前的限值 }
        value: required(outdoor_limit[use, judged_period])
      limits:
        clause: table 2.1.3
        value: for each in possible(zone) give if each in ['0', '1'] then table_limit else table_limit + zone_allowance
      setting:
        cases:
          - { when: present(zone), text: { en: "{use}, {zone}, {judged_period}", zh: "{use}，{zone}，{judged_period}" } }
          - text: { en: "{use}, zone not stated, {judged_period}", zh: "{use}，未注明功能区，{judged_period}" }
    notes:
      zone_decides:
        clause: table 2.1.3
        when: not present(limit)
        text:
          en: "The verdict depends on the zone (zone), which is not stated. Zones 2, 3 and 4 may add {zone_allowance} dB."
          zh: "是否符合取决于声环境功能区类别（zone），记录未注明该项。2、3、4 类区可放宽 {zone_allowance} dB。"
      by_allowance:
        clause: table 2.1.3
        when: level_verdict == pass and value > table_limit
        text:
          en: "The level is within the limit only with the {zone_allowance} dB that this zone may add to {table_limit} dB."
          zh: "该功能区的限值可由 {table_limit} dB 放宽 {zone_allowance} dB，放宽后才不超过限值。"
    outputs: [statement, { period: judged_period }, value, limit, verdict]
    summary: [use, zone, period, level, limit, verdict]
    levels_in: dB(A)

  services_noise:
    include: level_in_room
    title: { en: Judge noise from building services in a room, zh: 建筑设备传播至室内的噪声评价 }
    description:
      en: Judges the A-weighted level that the building's own equipment causes in a room. The limit is the same in every zone, day and night.
      zh: 评价建筑物内部建筑设备传播至室内的等效 A 声级。限值不分昼夜，也不因功能区放宽。
    inputs: [{ level: indoor_level }, use, { date: record_date }]
    rules:
      limits: { clause: table 2.1.4, value: "[services_limit[use]]" }
      setting: { text: "{use}" }
    summary: [use, level, limit, verdict]
    levels_in: dB(A)
