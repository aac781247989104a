part: The noise level in a bedroom or living room.

include: [room-level, habitable-room, day-and-night, calibration, meter]

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    lengths: { night: 8 }
    provenance: inferred
    reading: { en: "Day is taken as 06:00 to 22:00, as in GB 3096.", zh: 昼间按 GB 3096 取 06:00～22:00。 }

parameters:
  drift_limit: { value: 0.5, provenance: text }

tables:
  room_limit:
    clause: "4.1.1, 4.1.2"
    label: { en: Greatest level in a room, zh: 室内允许噪声级 }
    unit: dB
    keys: { high_standard: boolean, room: habitable_room, period: period }
    local: lower_only
    rows:
      - { high_standard: false, room: bedroom, period: day, value: 45, clause: "4.1.1", provenance: text }
      - { high_standard: false, room: bedroom, period: night, value: 37, clause: "4.1.1", provenance: text }
      - { high_standard: false, room: living_room, period: [day, night], value: 45, clause: "4.1.1", provenance: text }
      - { high_standard: true, room: bedroom, period: day, value: 40, clause: "4.1.2" }
      - { high_standard: true, room: bedroom, period: night, value: 30, clause: "4.1.2" }
      - { high_standard: true, room: living_room, period: [day, night], value: 40, clause: "4.1.2" }
  least_points:
    clause: annex A
    label: { en: Measuring points by floor area, zh: 按房间面积确定的测点数 }
    provenance: text
    key_unit: m²
    rows:
      - { below: 30, value: 1 }
      - { from: 30, below: 100, value: 3 }
      - { from: 100, value: none } # chosen freely

pieces:
  room_level:
    include: [level_in_room, windows_shut, period, both_calibrations, drift, calibrated, two_standards]
    title: { en: Judge the noise level in a room, zh: 室内噪声级评价 }
    description:
      en: Judges the A-weighted level of a bedroom or living room with its windows shut.
      zh: 评价关窗状态下卧室、起居室内的 A 声级。
    inputs:
      level: indoor_level
      room:
        type: habitable_room
        optional: true
        description: { en: "If not given, a verdict needs both kinds of room to agree.", zh: 未填写时，两类房间的评价一致才给出结论。 }
      period: stated_period
      time: start_time
      high_standard: high_standard
      character_correction:
        type: number
        unit: dB
        optional: true
        range: { from: 0, to: 20 }
        label: { en: Correction for character, zh: 噪声特性修正值 }
        description:
          en: From your copy of table A.0.4, which the pack lacks. It is added to the level; give 0 if none applies.
          zh: 按手头的表 A.0.4 填写（本规则包未收录），计入声级；无需修正时填 0。
      windows_shut: windows_shut
      floor_area: { type: number, unit: m², optional: true, range: { above: 0 }, label: { en: Floor area, zh: 房间面积 } }
      points: { type: number, whole: true, optional: true, range: { from: 1 }, label: { en: Number of points, zh: 测点数 } }
      calibration_before: calibration_before
      calibration_after: calibration_after
      meter_class: stated_class
      date: record_date
    conditions:
      character:
        clause: table A.0.4
        label: { en: Correction for the character of the noise, zh: 噪声特性修正 }
        needs: character_correction
      meter_class:
        clause: annex A
        label: { en: Meter class, zh: 声级计级别 }
        needs: meter_class
        that: meter_class in ['0', '1']
        message: { en: The meter must be of class 1 or better., zh: 声级计的性能应不低于 1 型。 }
      enough_points:
        clause: annex A
        label: { en: Number of points, zh: 测点数 }
        needs: [floor_area, points]
        that: points >= (least_points[floor_area] otherwise 1)
        message:
          en: "A room of {floor_area} m² needs {least_points[floor_area] otherwise 1} points."
          zh: "面积为 {floor_area} m² 的房间应设 {least_points[floor_area] otherwise 1} 个测点。"
    rules:
      value: { clause: table A.0.4, value: level + (character_correction otherwise 0) }
      limits:
        value: >-
          for each in possible(room)
          give min(room_limit[false, each, judged_period], room_limit[high_standard, each, judged_period])
      room_and_period:
        clause: "4.1.1"
        label: { en: The room and the period in words, zh: 房间和时段的表述 }
        cases:
          - { when: present(room), text: { en: "{room}, {judged_period}", zh: "{room}，{judged_period}" } }
          - text: { en: "room not stated, {judged_period}", zh: "未注明房间类型，{judged_period}" }
      setting:
        text: { en: "{join([room_and_period, standard], ', ')}", zh: "{join([room_and_period, standard], '，')}" }
    notes:
      room_decides:
        clause: "4.1.1, 4.1.2"
        when: not present(limit)
        text:
          en: The verdict depends on the kind of room (room), which is not stated.
          zh: 是否符合取决于房间类型（room），记录未注明该项。
      corrected:
        clause: table A.0.4
        when: value != level
        text:
          en: "The {level} dB that was measured is judged with {value - level} dB added for the character of the noise."
          zh: "测量值 {level} dB，计入噪声特性修正值 {value - level} dB 后评价。"
      later_limits:
        clause: "4.1.1"
        when: not present(date) or date >= 2022-04-01
        text:
          en: GB 55016-2021 also limits the noise in rooms, in places more strictly. Judge the room by it too.
          zh: GB 55016-2021 也规定了室内噪声限值，部分限值更严，还应按该标准评价。
    outputs: [statement, { period: judged_period }, value, limit, verdict]
    summary: [room, period, level, value, limit, verdict]
    levels_in: dB(A)
