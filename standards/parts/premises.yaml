part: What the standards for factories and for community noise have in common. The pack gives the figures, and the procedures' inputs and outputs.

include: [zones-0-to-4, emission, calibration, weather, meter, least-duration, maximum-level, site-record]

choices:
  room:
    clause: table 2
    label: { en: Room type, zh: 房间类型 }
    aliases: [房间类别]
    values:
      A: { en: room A, zh: A类房间, aliases: [A类, bedroom, 卧室] } # for sleeping
      B: { en: room B, zh: B类房间, aliases: [B类] }

parameters:
  class_1_level:
    clause: $meter
    label: { en: Level up to which a class 1 meter is needed, zh: 须使用 1 型声级计的声级上限 }
    unit: dB
    reading:
      en: It is applied to the measured level, not to the background. Exactly this level is taken to need class 1.
      zh: 以测量值判断，不看背景值。恰为此值时，按须使用 1 型声级计处理。

types:
  octave_levels: { type: spectrum, bands: octave, optional: true, range: { from: -20, to: 160 } }
  measured_bands: { type: octave_levels, label: { en: Measured octave levels, zh: 倍频带测量值 }, aliases: [倍频带声压级] }
  background_bands: { type: octave_levels, label: { en: Background octave levels, zh: 倍频带背景值 } }

pieces:
  premises:
    include: [emission_unless_void, weather_asked, class_2_meter, least_duration]
    rules:
      measurement:
        clause: $periods, $calibration, $weather
        label: { en: Conditions of the measurement, zh: 测量条件 }
        value: conditions(period, time, calibration_before, calibration_after, wind_speed, bad_weather)
      judged_period: { clause: $periods, label: { en: Period, zh: 时段 }, value: measurement.judged_period }
      valid: { clause: $calibration, label: { en: Not made void by drift, zh: 未因校准偏差而无效 }, value: measurement.valid }
    conditions:
      meter_class:
        that: meter_class in ['0', '1'] or (meter_class == '2' and measured > class_1_level)
        message:
          en: "The meter must be of class 2 or better, and of class 1 for a level of {class_1_level} dB or less."
          zh: "声级计的性能应不低于 2 型；测量 {class_1_level} dB 以下的噪声应使用 1 型声级计。"

  at_the_boundary:
    include: premises
    rules:
      outdoor_limit: { clause: $limit, label: { en: Limit outdoors, zh: 室外限值 }, value: "boundary_limit[zone, judged_period]" }
      limit:
        cases:
          - { clause: $indoors, when: indoors, value: outdoor_limit - indoor_reduction }
          - { clause: $limit, value: outdoor_limit }
      setting: { text: { en: "{zone}, {judged_period}", zh: "{zone}，{judged_period}" } }

  in_a_room:
    include: premises
    title: { en: Judge structure-borne noise in a room, zh: 结构传播固定设备室内噪声评价 }
    description:
      en: Noise of fixed equipment that reaches a room through the structure. The equivalent level and each octave from 31.5 to 500 Hz must all pass. Room A is one for sleeping.
      zh: 评价固定设备经建筑结构传入室内的噪声。等效声级和 31.5～500 Hz 各倍频带声压级须全部达标。A 类房间指以睡眠为主要用途的房间。
    rules:
      limit: { clause: "$room, table 2", value: "room_limit[zone, room, judged_period]" }
      excess: { clause: $room }
      level_verdict: { clause: "$room, table 2" }
      band_limits: { clause: "$room, table 3", label: { en: Octave limits, zh: 倍频带限值 }, value: "room_band_limit[zone, room, judged_period]" }
      corrected_bands:
        clause: $correction
        label: { en: Correction of the octaves by HJ 706, zh: 按 HJ 706 修正各倍频带 }
        when: valid and present(measured_bands)
        value: hj.correct_bands(measured = measured_bands, background = background_bands, limit = band_limits, background_method)
      emission_bands: { clause: $correction, label: { en: Emission in octaves, zh: 倍频带排放值 }, value: corrected_bands.emission }
      bands: { clause: "$room, $correction", label: { en: Result of each band, zh: 各倍频带结果 }, value: corrected_bands.bands }
      band_statement:
        clause: "$room, table 3"
        label: { en: Result for the octaves, zh: 倍频带的结果 }
        cases:
          - { when: present(corrected_bands), value: corrected_bands.statement }
          - { text: { en: octave bands not measured, zh: 未测量倍频带声压级 } }
      findings: { value: "known([corrected.statement, band_statement])" }
      setting: { text: { en: "{zone}, {room}, {judged_period}", zh: "{zone}，{room}，{judged_period}" } }
    checks:
      equivalent_level: { clause: "$room, table 2" }
      octave_levels:
        clause: "$room, table 3"
        label: { en: Octave-band levels, zh: 倍频带声压级 }
        when: valid
        needs: measured_bands
        value: corrected_bands.verdict otherwise undetermined
        reading:
          en: Both tables must be met, so without octave levels a room can fail but cannot pass.
          zh: 表 2 和表 3 须同时满足，故没有倍频带数据时可以判为超标，但不能判为达标。
    notes:
      bands_missing:
        clause: "$room, table 3"
        when: not present(measured_bands)
        text:
          en: No octave levels for 31.5 to 500 Hz (measured_bands) are given, and the room cannot pass until table 3 is met too.
          zh: 未给出 31.5～500 Hz 的倍频带测量值（measured_bands）；同时满足表 3 才能判为达标。
    charts:
      octaves:
        title: { en: Octave levels and their limits, zh: 倍频带声压级与限值 }
        clause: "$room, table 3"
        axis: { en: Sound pressure level, zh: 声压级 }
        series:
          - { value: bands.emission, style: bars }
          - { value: bands.measured, style: points }
          - { value: bands.background, style: points }
          - { value: bands.limit, style: limit }
        shade: { where: bands.emission, exceeds: bands.limit, label: { en: Excess, zh: 超标量 } }

  period_and_drift:
    include: [period, both_calibrations, drift, weather_noted]
    internal: true
    title: { en: Period and validity of a measurement, zh: 测量的时段与有效性 }
    inputs: [{ period: stated_period }, { time: start_time }, calibration_before, calibration_after, wind_speed, bad_weather]
    outputs: [judged_period, valid]
