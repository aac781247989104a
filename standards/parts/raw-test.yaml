part: >-
  What every sound insulation test does with its readings. The pack gives the choice test_quantity and the table quantities;
  raw-airborne and raw-impact give the rules that differ.

include: raw-bands

choices:
  normaliser:
    label: { en: Referred to, zh: 归一化依据 }
    values:
      time: { en: a reverberation time, zh: 基准混响时间 }
      absorption: { en: an absorption area, zh: 基准吸声量 }
      specimen: { en: the specimen's area, zh: 试件面积 }

parameters:
  reference_time: { clause: $standardized, label: { en: Reference reverberation time T0, zh: 基准混响时间 T0 }, value: 0.5, unit: s }
  reference_absorption: { clause: $normalized, label: { en: Reference absorption area A0, zh: 基准吸声量 A0 }, value: 10, unit: m² }

pieces:
  test:
    include: bands_and_corners
    inputs:
      readings: readings
      reverberation_time: decay_times
      quantity: test_quantity
      volume: receiving_volume
      microphone: { type: microphone, optional: true }
    requires:
      every_side:
        clause: $room_level
        that: count(unmeasured) == 0
        input: readings
        message:
          en: "There is no reading of the {unmeasured}{for_every_position}. Add it, or check the columns 'room' and 'position'."
          zh: "{for_every_position}缺少{unmeasured}的读数。请补充，或检查“测量位置”和“声源位置”两列。"
      no_other_side:
        clause: $room_level
        that: all(for r in readings give r.room == 'background' or r.room in sides.room)
        input: readings
        message:
          en: An impact test has no levels of a source room. Check that these are not the readings of an airborne test.
          zh: 撞击声测量没有声源室的声压级。请检查所给数据是否属于空气声隔声测量。
      volume_given:
        clause: $absorption
        that: present(volume) or quantities[quantity].referred_to == 'time'
        input: volume
        message: { en: "The {quantity} needs the volume of the receiving room. Give 'volume'.", zh: "计算{quantity} 需要接收室容积，请给出 volume。" }
    conditions:
      background_measured: { clause: $background, label: { en: Background noise, zh: 背景噪声 }, needs: background_level }
      source_positions:
        clause: $sampling
        label: { en: Number of source positions, zh: 声源位置数 }
        when: moves_source
        needs: position_count
        that: position_count >= least_positions
        message:
          en: "Too few source positions: {position_count}, where {least_positions} are needed."
          zh: "声源位置数不足：只有 {position_count} 个，至少需要 {least_positions} 个。"
      microphone_positions:
        clause: $sampling
        label: { en: Number of microphone positions, zh: 传声器位置数 }
        needs: microphone
        that: microphone == 'averaged' or has_enough_microphones
        message: { en: "Too few microphone positions: {microphones_needed}.", zh: "传声器位置数不足：{microphones_needed}。" }
    rules:
      ordinary: { clause: $room_level, label: { en: Readings away from the corners, zh: 墙角以外的读数 }, value: for r in readings where not present(r.corner) give r }
      signals: { clause: $room_level, label: { en: Readings with the source on, zh: 声源开启时的读数 }, value: for r in readings where r.room != 'background' give r }
      backgrounds: { clause: $background, label: { en: Readings of the background, zh: 背景噪声读数 }, value: for r in readings where r.room == 'background' give r }
      positions: { clause: $positions, label: { en: Readings by source position, zh: 按声源位置分组的读数 }, value: "group(signals, signals.position)" }
      position_count: { clause: $sampling, label: { en: Source positions, zh: 声源位置数 }, when: count(known(signals.position)) > 0, value: count(distinct(known(signals.position))) }
      moves_source: { clause: $sampling, label: { en: The source must be moved, zh: 须移动声源 }, value: true }
      sets:
        clause: $positions
        label: { en: Readings that are worked out together, zh: 合并计算的读数 }
        value: if by_position and count(signals) > 0 then positions.items else [signals]
      unmeasured:
        clause: $room_level
        label: { en: Sides with no reading, zh: 缺少读数的一侧 }
        value: for side in sides.room where any(for set in sets give count(levels_in(set, side)) == 0) give side
      for_every_position:
        clause: $positions
        label: { en: Where it is lacking, zh: 缺少读数之处 }
        cases: [{ when: count(sets) > 1, text: { en: " for every source position", zh: 有的声源位置 } }, { value: "''" }]
      absorption:
        clause: $absorption
        label: { en: Absorption area A, zh: 吸声量 A }
        when: present(volume)
        unit: m²
        value: sabine * plain(volume) / bands
      reference_area: { clause: $normalized, label: { en: Area to which the result is referred, zh: 归一化所用的面积 }, value: reference_absorption }
      room_term:
        label: { en: Term for the receiving room, zh: 接收室修正项 }
        unit: dB
        cases:
          - { clause: $standardized, when: "quantities[quantity].referred_to == 'time'", value: 10 * lg(bands / reference_time) }
          - { clause: $normalized, value: 10 * lg(reference_area / required(absorption)) }
      correcting: { clause: $background, label: { en: Background that is subtracted, zh: 用于修正的背景噪声 }, value: backgrounds }
      received:
        clause: $room_level
        label: { en: Receiving room for each set, zh: 各组读数的接收室声压级 }
        value: >-
          for set in sets give
          room_level(readings = set, backgrounds = correcting, room = 'receiving', bands, uses_corners = 'receiving' in small_rooms)
      receiving_level: { clause: $room_level, label: { en: "Receiving room, corrected", zh: 接收室声压级（已修正） }, value: energy_mean(received.level) }
      background_level: { clause: $background, label: { en: Background, zh: 背景噪声 }, value: "room_mean(backgrounds, 'background', bands)" }
      limited_bands:
        clause: $background
        label: { en: Bands at the limit of measurement, zh: 达到测量限值的频带 }
        value: for f in frequencies(bands) where f in flatten(received.limited) give f
      method_followed: { clause: $sampling, label: { en: No condition of the method is broken, zh: 未违反测量方法的条件 }, value: count(unmet()) == 0 }
      rating: { clause: $rating, label: { en: Rating, zh: 单值评价量 }, value: rated.rating }
      symbol: { clause: $rating, label: { en: Symbol, zh: 符号 }, value: rated.symbol }
      shifted_reference: { clause: $rating, label: { en: Shifted reference curve, zh: 移动后的基准曲线 }, value: rated.shifted_reference }
      deviations: { clause: $rating, label: { en: Unfavourable deviations, zh: 不利偏差 }, value: rated.deviations }
      deviation_sum: { clause: $rating, label: { en: Sum of unfavourable deviations, zh: 不利偏差之和 }, value: rated.deviation_sum }
      rated_text: { clause: $rating, label: { en: The rating in words, zh: 单值评价量的表述 }, value: rated.statement }
      reservations:
        clause: $rating
        label: { en: Reservations, zh: 保留说明 }
        value: known([limited_text, departure_text])
      limited_text:
        clause: $background
        label: { en: Reservation for the background, zh: 背景噪声的保留说明 }
        when: any(for f in limited_bands give present(needed[f]))
        text: { en: limited by background noise, zh: 受背景噪声限制 }
      departure_text:
        clause: $sampling
        label: { en: Reservation for the method, zh: 测量方法的保留说明 }
        when: not method_followed
        text: { en: not measured as the method requires, zh: 未按方法要求测量 }
      statement:
        clause: $rating
        label: { en: Result, zh: 结果 }
        cases:
          - { when: count(reservations) > 0, text: { en: "{rated_text}; {join(reservations, '; ')}", zh: "{rated_text}；{join(reservations, '；')}" } }
          - { value: rated_text }
    notes:
      limit_of_measurement:
        clause: $background
        when: count(limited_bands) > 0
        text:
          en: "At {limited_bands} Hz the level is too near the background. These are limits of measurement: the insulation is at least as good as stated."
          zh: "{limited_bands} Hz 频带的声压级过于接近背景噪声，所给数值为测量限值，实际隔声性能不低于该结果。"
      few_readings:
        clause: $sampling
        when: not present(microphone) and not has_enough_microphones
        text:
          en: "Each reading is taken as a sweep or a room's mean. If they are fixed positions (microphone), they are too few: {microphones_needed}."
          zh: "各读数按扫测值或室内平均值处理。若为固定测点（microphone），则数量不足：{microphones_needed}。"
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        axis_from: quantity
        series:
          - { value: spectrum, marked_at: limited_bands, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }
