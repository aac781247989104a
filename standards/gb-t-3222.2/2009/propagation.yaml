part: The weather, and levels over the long term.

functions:
  downwind_suffices:
    clause: table A.1
    label: { en: The wind meets one column of table A.1, zh: 风满足表 A.1 某一栏的要求 }
    parameters: { zone: sun_zone, sky: sky, column: situation, speed: { type: number, unit: m/s }, component: { type: number, unit: m/s } }
    value: >-
      let least = if column == 'high' then least_downwind[zone, sky].high else least_downwind[zone, sky].low
      give if not present(least) then false
        else if zone == 'night' and sky == 'clear' then speed > 2 and component >= least
        else if zone == 'night' and column == 'low' then component > least
        else component >= least
    reading:
      en: On a clear night the table asks for more than 2 m/s, and the text under it for 2 m/s or more. The table is followed.
      zh: 晴朗夜间，表中要求风速大于 2 m/s，表后文字则为 2 m/s 或更高；此处以表为准。

procedures:
  weather:
    title: { en: Effect of the weather, zh: 天气条件的影响 }
    description:
      en: Whether the weather matters at this distance, whether it favours propagation, and the uncertainty σm that it brings to a short measurement.
      zh: 判断该距离上天气是否有影响、是否有利于声传播，并给出短期测量中天气引起的不确定度 σm。
    inputs:
      source_height: source_height
      receiver_height: receiver_height
      distance: distance
      hard_ground: { type: boolean, default: false, label: { en: Hard ground all the way, zh: 全程为硬地面 }, aliases: [硬地面] }
      screened: { type: boolean, default: false, label: { en: Screened or in a sound shadow, zh: 有屏障或处于声影区 }, aliases: [有屏障] }
      line_source:
        type: boolean
        default: false
        label: { en: Road or other extended source, zh: 道路等延伸性声源 }
        description: { en: The distance and the wind angle are then taken from the normal to the road., zh: 此时距离和风向夹角均以道路的垂线为准。 }
      temperature_difference: { type: number, unit: K, optional: true, range: { from: -15, to: 15 }, label: { en: Temperature at 10 m less that at 0.5 m, zh: 10 m 与 0.5 m 高处的温度差 }, aliases: [温度差] }
      wind_difference: { type: number, unit: m/s, optional: true, range: { from: -5, to: 20 }, label: { en: Wind speed at 10 m less that at 0.5 m, zh: 10 m 与 0.5 m 高处的风速差 }, aliases: [风速差] }
      wind_angle:
        type: number
        unit: °
        optional: true
        range: { from: -180, to: 360 }
        label: { en: Wind angle, zh: 风向夹角 }
        description: { en: 0 when the wind blows from the source to the receiver; not a compass bearing., zh: 风从声源吹向接收点时为 0，不是罗盘方位。 }
      wind_speed: { type: number, unit: m/s, optional: true, range: { from: 0, to: 40 }, label: { en: Wind speed at 10 m, zh: 10 m 高处风速 }, aliases: [风速] }
      period: { type: period, optional: true }
      strong_sunshine: { type: boolean, optional: true, label: { en: Strong sunshine, zh: 阳光强烈 } }
      sun_zone: { type: sun_zone, optional: true }
      cloud_eighths: { type: number, whole: true, optional: true, range: { from: 0, to: 8 }, label: { en: Cloud cover in eighths, zh: 云量（八分制） } }
      dense_cloud: { type: boolean, default: false, label: { en: Thick and dense cloud, zh: 云层厚且密 } }
      sigma_m: { type: deviation, optional: true, label: { en: σm read from figure A.1, zh: 由图 A.1 查得的 σm } }
    requires:
      whole_gradient:
        clause: A.2
        that: present(temperature_difference) == present(wind_difference) and (present(wind_angle) or not present(wind_difference))
        input: wind_difference
        message:
          en: Formula A.2 needs temperature_difference, wind_difference and wind_angle. Give all three.
          zh: 式（A.2）需要 temperature_difference、wind_difference 和 wind_angle，请全部填写。
      whole_wind:
        clause: "7.2"
        that: not present(wind_speed) or (present(wind_angle) and (present(period) or present(sun_zone)))
        input: wind_speed
        message: { en: "A wind speed is judged by its direction and the time of day. Give wind_angle, and period or sun_zone.", zh: 风速须结合风向和时段判断。请填写 wind_angle，以及 period 或 sun_zone。 }
      whole_sky:
        clause: table A.1
        that: present(sun_zone) == present(cloud_eighths) and (present(wind_speed) or not present(sun_zone))
        input: sun_zone
        message: { en: "Table A.1 needs sun_zone, cloud_eighths and wind_speed. Give all three.", zh: 表 A.1 需要 sun_zone、cloud_eighths 和 wind_speed，请全部填写。 }
      one_time_of_day:
        clause: table A.1
        that: not (present(period) and present(sun_zone)) or (period == 'night') == (sun_zone == 'night')
        input: period
        message: { en: One of period and sun_zone says night and the other does not. Correct one of them., zh: period 与 sun_zone 一个是夜间，另一个不是，请更正。 }
      dense_is_overcast:
        clause: table A.1
        that: not dense_cloud or (cloud_eighths otherwise 0) == 8
        input: dense_cloud
        message: { en: "Thick and dense cloud covers the whole sky, so cloud_eighths must be 8.", zh: 云层厚且密是指满天云，cloud_eighths 应为 8。 }
      line_source_has_wind:
        clause: A.4
        that: not line_source or present(wind_angle)
        input: wind_angle
        message: { en: The effective distance to an extended source depends on the wind. Give wind_angle., zh: 延伸性声源的有效距离取决于风向，请填写 wind_angle。 }
    conditions:
      screening_stated:
        clause: A.4
        label: { en: No screen or sound shadow, zh: 无屏障且不在声影区 }
        when: is_high or (hard_ground and near)
        needs: screened
      curvature_shown:
        clause: A.4
        label: { en: A radius of curvature under 10 km, zh: 曲率半径小于 10 km }
        when: far and not present(sigma_m)
        needs: favourable
    rules:
      weather_independent:
        clause: "7.1, formula 2"
        label: { en: Weather has little effect, zh: 天气影响不大 }
        value: is_close_and_high(source_height, receiver_height, distance)
      angle:
        clause: "7.2"
        label: { en: Wind angle to either side, zh: 风向偏角 }
        when: present(wind_angle)
        value: min(abs(wind_angle), 360 - abs(wind_angle))
      at_night:
        clause: "7.2"
        label: { en: At night, zh: 夜间 }
        value: (present(period) and period == 'night') or (present(sun_zone) and sun_zone == 'night')
      wind_in_window:
        clause: "7.2"
        label: { en: Wind direction and speed suit, zh: 风向和风速符合要求 }
        when: present(wind_speed) and present(angle)
        value: if at_night then angle <= 90 and wind_speed > 0.5 else angle <= 60 and wind_speed >= 2 and wind_speed <= 5
      favourable_wind:
        clause: "7.2"
        label: { en: The conditions of 7.2 hold, zh: 满足 7.2 的条件 }
        when: present(wind_in_window)
        cases:
          - { when: at_night or not wind_in_window, value: wind_in_window }
          - { when: present(strong_sunshine), value: not strong_sunshine }
      bending:
        clause: "A.2, formula A.2"
        label: { en: Denominator of formula A.2, zh: 式（A.2）的分母 }
        when: present(temperature_difference) and present(wind_difference) and present(wind_angle)
        value: 0.6 * plain(temperature_difference) + plain(wind_difference) * cos(wind_angle)
      curvature_km:
        clause: "3.7, A.2, formula A.2"
        label: { en: Radius of curvature R, zh: 声线曲率半径 R }
        when: present(bending) and bending != 0
        value: 3.2 / bending
        unit: km
        report: 0.1
        reading: { en: "Formula A.1 is garbled in our copy, so its approximation A.2 is used.", zh: 所据文本中式（A.1）不完整，故采用其近似式（A.2）。 }
      is_high:
        clause: A.4
        label: { en: The heights are high, zh: 高度属于“高”的情况 }
        value: (source_height >= 1.5 and receiver_height >= 1.5) or (source_height < 1.5 and receiver_height >= 4)
      situation:
        clause: A.4
        label: { en: Situation, zh: 高低情况 }
        type: situation
        value: if is_high and not screened then 'high' else 'low'
        reading:
          en: Some heights are neither high nor low, such as a source under 1.5 m with a receiver between 1.5 and 4 m. They are taken as low, the stricter.
          zh: 有些高度既不属于“高”也不属于“低”，例如声源低于 1.5 m 而传声器在 1.5～4 m 之间；此时按较严的“低”处理。
      off_the_normal:
        clause: A.4
        label: { en: The wind is too far from the normal to the road, zh: 风向偏离道路垂线过大 }
        value: line_source and required(angle) > 60
      effective_distance:
        clause: A.4
        label: { en: Effective distance, zh: 有效距离 }
        value: if line_source and not off_the_normal then distance / cos(required(angle) / 2) else distance
        report: 0.1
      near:
        clause: "A.4, table A.1"
        label: { en: Within the distance that needs no particular weather, zh: 在对天气无要求的距离以内 }
        value: effective_distance <= (if situation == 'high' then 50 else 25)
      sky:
        clause: table A.1
        label: { en: Row of cloud cover, zh: 云层覆盖分档 }
        type: sky
        when: present(sun_zone) and present(cloud_eighths)
        value: if dense_cloud then 'dense' else if cloud_eighths >= 6 then 'cloudy' else 'clear'
        reading:
          en: For zone C our copy reads 6/8 in the middle row and under 4/8 in the last. The example under the table gives 4/8 the last row. 5/8 is in neither, and takes that stricter row too.
          zh: 所据文本中 C 区中间一行为 6/8，末行为 <4/8。表后示例对 4/8 取末行的数值；5/8 两行均未列出，也按较严的末行取值。
      column:
        clause: "A.4, table A.1"
        label: { en: Column of table A.1, zh: 表 A.1 的栏 }
        type: situation
        value: if situation == 'high' and effective_distance < 200 then 'high' else 'low'
        reading:
          en: Note 2 of A.4 allows a negative radius only under 200 m. From there on, a high situation also takes the column for R < 10 km.
          zh: A.4 注 2 仅在 200 m 以内允许曲率半径为负，因此 200 m 及以远的“高”情况也按 R < 10 km 一栏取值。
      downwind:
        clause: A.5
        label: { en: Downwind component, zh: 顺风分量 }
        when: present(wind_speed) and present(wind_angle)
        value: wind_speed * cos(wind_angle)
        report: 0.01
      table_applies:
        clause: table A.1
        label: { en: Table A.1 applies, zh: 适用表 A.1 }
        value: present(sun_zone) and present(sky) and present(downwind) and not near and sun_zone != 'AA'
      least_downwind:
        clause: "A.5, table A.1"
        label: { en: Least downwind component, zh: 最小顺风分量 }
        when: table_applies
        value: if column == 'high' then least_downwind[sun_zone, sky].high else least_downwind[sun_zone, sky].low
      wind_suffices:
        clause: "A.5, table A.1"
        label: { en: The wind meets table A.1, zh: 风满足表 A.1 }
        when: table_applies
        value: not off_the_normal and downwind_suffices(sun_zone, sky, column, wind_speed, downwind)
      favourable:
        label: { en: Shown to favour propagation (R under 10 km), zh: 可判定有利于声传播（R 小于 10 km） }
        reading:
          en: A measured radius decides. Without one, table A.1 decides, and without that the rule of thumb in 7.2.
          zh: 有实测曲率半径时以其为准；否则按表 A.1；再否则按 7.2 的原则性条件。
        cases:
          - { clause: A.4, when: off_the_normal, value: false }
          - { clause: "7.2, A.3", when: present(bending), value: present(curvature_km) and curvature_km > 0 and curvature_km < 10 }
          - { clause: table A.1, when: present(sun_zone) and present(sky) and present(downwind) and sun_zone != 'AA', value: "downwind_suffices(sun_zone, sky, 'low', wind_speed, downwind)" }
          - { clause: "7.2", value: favourable_wind }
      far:
        clause: A.4
        label: { en: Beyond 400 m over porous ground, zh: 多孔性地面上 400 m 以远 }
        value: effective_distance > 400 and not hard_ground
      sigma:
        label: { en: Uncertainty due to the weather σm, zh: 天气引起的不确定度 σm }
        unit: dB
        reading:
          en: Figure A.1 is missing from the scan that was transcribed. The text gives σm only near the source over hard ground and beyond 400 m; elsewhere it is an input.
          zh: 所据扫描件缺失图 A.1。条文只给出了硬地面近距离和 400 m 以远的 σm，其余情形须由使用者给出。
        cases:
          - { clause: "A.1, A.4", when: present(sigma_m), value: sigma_m }
          - { clause: A.4, when: hard_ground and near and not screened, value: 0.5 }
          - { clause: A.4, when: far and (favourable otherwise true), value: 1 + plain(effective_distance) / 400 }
    notes:
      weather_matters:
        clause: "7.1"
        when: not weather_independent
        text:
          en: Formula 2 is not met, so over soft ground the weather can change the result greatly. Over hard ground a longer distance is acceptable.
          zh: 不满足式（2），软地面上天气会显著影响结果；硬地面可允许较大的距离。
      sunshine_unknown:
        clause: "7.2"
        when: present(wind_in_window) and not present(favourable)
        text: { en: "The wind suits, but by day there must also be no strong sunshine, and that (strong_sunshine) is not stated.", zh: 风向、风速符合要求，但昼间还须没有强烈阳光，而该项（strong_sunshine）未注明。 }
      straight_rays:
        clause: A.3
        when: present(bending) and bending == 0
        text: { en: "Sound travels in straight lines: the radius is infinite.", zh: 声线为直线，曲率半径为无穷大。 }
      neither_high_nor_low:
        clause: A.4
        when: not is_high and not screened and not (source_height < 1.5 and receiver_height <= 1.5)
        text:
          en: These heights are neither high nor low. Low was taken, which asks more of the weather.
          zh: 该高度组合既不属于“高”也不属于“低”，已按对天气要求较严的“低”处理。
      wind_off_the_normal:
        clause: A.4
        when: off_the_normal
        text: { en: For an extended source the wind must be within 60° of the normal., zh: 对延伸性声源，风向须在垂线的 ±60° 以内。 }
      twilight:
        clause: A.5
        when: present(sun_zone) and sun_zone == 'D' and not near
        text: { en: "Near sunrise and sunset, measure only close to the source.", zh: 日出后和日落前的时段只宜在声源附近测量。 }
      sun_too_high:
        clause: A.5
        when: present(sun_zone) and sun_zone == 'AA' and not near
        text: { en: Table A.1 has no figures for a sun above 60°., zh: 太阳高度大于 60° 时，表 A.1 没有数据。 }
      cloud_row_open:
        clause: table A.1
        when: present(sun_zone) and sun_zone == 'C' and present(cloud_eighths) and cloud_eighths == 5
        text:
          en: Our copy of the table has no row for 5/8 cloud in zone C. The row for a clearer sky was taken, which asks for more wind than the row for 6/8.
          zh: 所据文本的表中 C 区没有云量 5/8 的行。已按云量更少的一行取值，其对风的要求高于 6/8 一行。
      column_open:
        clause: "A.4, table A.1"
        when: table_applies and situation != column and not wind_suffices and not off_the_normal and downwind_suffices(sun_zone, sky, 'high', wind_speed, downwind)
        text:
          en: From 200 m on, the column for R < 10 km was taken. By the column for a high situation the wind would suffice.
          zh: 距离达到 200 m，已按 R < 10 km 一栏取值；若按“高”的一栏，风满足要求。
      night_wind_on_limit:
        clause: table A.1
        when: table_applies and at_night and sky == 'clear' and wind_speed == 2 and downwind >= required(least_downwind)
        text:
          en: The table asks for more than 2 m/s on a clear night. By the text under it, exactly 2 m/s would suffice.
          zh: 表中要求晴朗夜间风速大于 2 m/s；按表后文字，恰为 2 m/s 也满足要求。
      sigma_presumes:
        clause: A.4
        when: far and not present(sigma_m) and not present(favourable)
        text:
          en: σm holds only if the radius of curvature was under 10 km. The weather given does not show whether it was.
          zh: 该 σm 仅在曲率半径小于 10 km 时成立。所给气象数据不足以核查此项。
      sigma_unknown:
        clause: A.4
        when: not present(sigma)
        text:
          en: The text gives no σm for this distance, ground and weather. If figure A.1 covers the case, read it there and give sigma_m.
          zh: 条文未给出该距离、地面和天气条件下的 σm。如属图 A.1 的范围，请查图后填写 sigma_m。
    outputs: [weather_independent, situation, effective_distance, curvature_km, favourable_wind, downwind, least_downwind, wind_suffices, favourable, sigma]

  long_term:
    title: { en: Level over several operating or weather conditions, zh: 多种工况或天气条件下的平均声级 }
    description:
      en: Weights each condition's Leq by how often and how long it occurs. Include the time for which the source is off.
      zh: 按各条件出现的频次和持续时间对其 Leq 加权。声源停止的时间也应列入。
    inputs:
      conditions:
        type: list
        label: { en: Conditions, zh: 工况或天气条件 }
        fields:
          level: { type: level, label: { en: Equivalent level, zh: 等效声级 }, aliases: [Leq, LAeq, 声级] }
          duration_h: { type: number, unit: h, range: { above: 0, to: 8784 }, label: { en: Duration, zh: 持续时间 } }
          count: { type: number, default: 1, range: { above: 0, to: 1000000 }, label: { en: Times it occurs, zh: 频次 }, aliases: [次数] }
      reference_h: { type: number, unit: h, optional: true, range: { above: 0, to: 87840 }, label: { en: Reference time, zh: 参考时间段 } }
    requires:
      conditions_fill_the_time:
        clause: "6.5.1"
        that: not present(reference_h) or total_h == reference_h
        input: conditions
        message:
          en: "The conditions last {total_h} h, not the {required(reference_h)} h of the reference time. Correct them, and enter time when the source is off as 0 dB."
          zh: "各条件合计 {total_h} h，与参考时间段 {required(reference_h)} h 不符。请更正；声源停止的时间按 0 dB 填写。"
    rules:
      times:
        clause: "6.5.1"
        label: { en: Time in each condition, zh: 各条件的总时间 }
        value: for condition in conditions give condition.count * condition.duration_h
      total_h: { clause: "6.5.1", label: { en: Total time, zh: 总时间 }, value: sum(times) }
      level:
        clause: "6.5.1, 7.3"
        label: { en: Equivalent level, zh: 等效声级 }
        value: energy_mean(conditions.level, times)
    outputs: [total_h, level]
