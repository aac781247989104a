part: A survey's uncertainty, instruments, events and duration.

procedures:
  uncertainty:
    title: { en: Measurement uncertainty of LAeq, zh: LAeq 的测量不确定度 }
    inputs:
      x: { type: deviation, optional: true, label: { en: Operating conditions X, zh: 操作条件 X }, aliases: [操作条件] }
      vehicles: { type: number, whole: true, optional: true, range: { from: 1, to: 10000000 }, label: { en: Vehicles passed, zh: 通过的车辆总数 }, aliases: [n, 车辆数, 车流量] }
      y: { type: deviation, label: { en: Weather and ground Y, zh: 气候和地面条件 Y }, aliases: [气候和地面条件] }
      z: { type: deviation, label: { en: Residual sound Z, zh: 残余声 Z } }
      instrument:
        type: deviation
        optional: true
        range: { from: 1, to: 20 }
        label: { en: Instrument, zh: 仪器不确定度 }
        description: { en: For a class 2 meter or a directional microphone. A class 1 meter needs none., zh: 使用 2 级仪器或指向性传声器时填写，1 级仪器不必填写。 }
      coverage_factor: { type: number, optional: true, range: { from: 1, to: 3 }, label: { en: Coverage factor, zh: 包含因子 }, aliases: [k] }
    requires:
      x_or_vehicles:
        clause: "table 1, 6.2.1"
        that: present(x) != present(vehicles)
        input: x
        message: { en: "Give either x or, for road traffic, vehicles, but not both.", zh: 请给出 x，或（道路交通）给出 vehicles，二者只填其一。 }
    rules:
      operating:
        label: { en: Operating conditions X, zh: 操作条件 X }
        unit: dB
        cases:
          - { clause: "6.2.1, formula 1", when: present(vehicles), value: 10 / sqrt(vehicles) }
          - { clause: table 1, value: required(x) }
      combined:
        clause: "4, table 1"
        label: { en: Combined standard uncertainty, zh: 合成标准不确定度 }
        value: sqrt((instrument otherwise instrument_uncertainty) ^ 2 + operating ^ 2 + y ^ 2 + z ^ 2)
        unit: dB
      factor:
        clause: "4"
        label: { en: Coverage factor, zh: 包含因子 }
        value: coverage_factor otherwise usual_coverage_factor
      expanded:
        clause: "4, table 1"
        label: { en: Expanded uncertainty, zh: 扩展不确定度 }
        value: factor * combined
        report: 0.1
      confidence_percent:
        clause: "4"
        label: { en: Confidence, zh: 置信度 }
        value: highest p from 50 to 99 where round(normal_quantile(0.5 + p / 200), 0.01) <= factor
        unit: "%"
        reading:
          en: The whole percentage of a normal distribution that the factor covers, which gives the clause's 80, 90 and 95 % for 1.3, 1.65 and 2.
          zh: 取包含因子所覆盖的正态分布百分数的整数部分；1.3、1.65、2 分别对应条文的 80%、90%、95%。
      statement:
        clause: "4"
        label: { en: Result, zh: 结果 }
        text:
          en: "Expanded uncertainty ±{expanded} dB at {confidence_percent} % confidence (coverage factor {factor})"
          zh: "扩展不确定度 ±{expanded} dB，置信度 {confidence_percent}%（包含因子 {factor}）"
    notes:
      class_1_presumed:
        clause: table 1
        when: not present(instrument)
        text:
          en: "The instrument counts {instrument_uncertainty} dB, which is for class 1. The budget is for LAeq; maximum, band and tone levels are less certain."
          zh: "仪器分量按 1 级仪器取 {instrument_uncertainty} dB。本结果仅适用于 LAeq；最大声级、频带声级和有调声级的不确定度更大。"
    outputs: [statement, { x: operating }, combined, { coverage_factor: factor }, expanded, confidence_percent]

  survey:
    title: { en: Whether a survey suffices, zh: 测量是否满足要求 }
    description:
      en: Checks instruments, calibration, numbers of events and duration. Events, duration and the two calibration checks decide the verdict; the rest is checked when given, and else listed as unchecked.
      zh: 核查仪器、校准、事件数和测量时长。事件数、时长和前后校准为必查项，其余各项在填写后核查，未填写的列为未核查。
    inputs:
      source: source
      quantity: { type: quantity, default: leq }
      counts:
        type: list
        optional: true
        whole: true
        range: { from: 0, to: 10000000 }
        label: { en: Events of each category, zh: 各类事件数 }
        aliases: [events, 事件数, 车辆数, 列次, 架次]
        description: { en: "One number for each category of vehicle, train, aircraft or operation that matters to the result.", zh: 对结果有明显影响的每类机动车、列车、飞机或工况各填一个数。 }
      duration_s: { type: number, unit: s, optional: true, range: { above: 0, to: 31622400 }, label: { en: Measurement time, zh: 测量时长 }, aliases: [T, 时长] }
      cycle_s: { type: number, unit: s, optional: true, range: { from: 0.001, to: 604800 }, label: { en: Cycle of a periodic source, zh: 声源循环周期 }, aliases: [周期] }
      source_height: { type: source_height, optional: true }
      receiver_height: { type: receiver_height, optional: true }
      distance: { type: distance, optional: true }
      event_fall: { type: number, unit: dB, optional: true, range: { from: 0, to: 100 }, label: { en: Least fall recorded after an event's maximum, zh: 事件测量结束时低于最大声级的最小值 } }
      emission_variation: { type: deviation, optional: true, label: { en: Variation of a plant's emission, zh: 设备声发射的变化 } }
      weather_variation: { type: deviation, optional: true, label: { en: Variation due to the weather, zh: 天气引起的传播衰减变化 } }
      calibration_before: { type: level, optional: true, range: { from: 70, to: 130 }, label: { en: Calibration before, zh: 测量前校准值 }, aliases: [测前校准] }
      calibration_after: { type: level, optional: true, range: { from: 70, to: 130 }, label: { en: Calibration after, zh: 测量后校准值 }, aliases: [测后校准] }
      calibration_interval_h: { type: number, unit: h, optional: true, range: { above: 0, to: 8784 }, label: { en: Longest time between calibration checks, zh: 两次校准的最长间隔 } }
      meter_class: { type: number, optional: true, one_of: [1, 2], label: { en: Class of the instrument, zh: 仪器级别 } }
      calibrator_class: { type: number, optional: true, one_of: [1, 2], label: { en: Class of the calibrator, zh: 声校准器级别 } }
      temperature: { type: number, unit: °C, optional: true, range: { from: -60, to: 60 }, label: { en: Air temperature, zh: 气温 }, aliases: [温度] }
      windscreen: { type: boolean, optional: true, label: { en: Windscreen used outdoors, zh: 户外使用风罩 }, aliases: [风罩] }
      calibrator_months: { type: number, optional: true, range: { from: 0, to: 600 }, label: { en: Months since the calibrator was verified, zh: 声校准器距上次检验的月数 } }
      meter_months: { type: number, optional: true, range: { from: 0, to: 600 }, label: { en: Months since the instrument was verified, zh: 仪器距上次检验的月数 } }
    requires:
      whole_geometry:
        clause: "8.4.2"
        that: count(known([source_height, receiver_height, distance])) in [0, 3]
        input: distance
        message: { en: "Formula 2 needs source_height, receiver_height and distance. Give all three or none.", zh: 式（2）需要 source_height、receiver_height 和 distance，请都填写或都不填。 }
      both_variations:
        clause: "6.5.1"
        that: present(emission_variation) == present(weather_variation)
        input: weather_variation
        message: { en: Give both emission_variation and weather_variation or neither., zh: emission_variation 和 weather_variation 请都填写或都不填。 }
      class_known:
        clause: "5.1, 5.2"
        that: present(meter_class) or not (present(calibrator_class) or present(temperature))
        input: meter_class
        message: { en: The calibrator's class and the temperature are judged by the class of the instrument. Give meter_class., zh: 声校准器级别和气温须按仪器级别判断，请填写 meter_class。 }
    conditions:
      meter_class_stated:
        clause: "5.1"
        label: { en: Class of the instrument, zh: 仪器级别 }
        needs: meter_class
      temperature_stated:
        clause: "5.1"
        label: { en: Temperature range of the instrument, zh: 仪器适用温度 }
        needs: temperature
      windscreen_stated:
        clause: "5.1"
        label: { en: Windscreen outdoors, zh: 户外使用风罩 }
        needs: windscreen
      calibrator_stated:
        clause: "5.2"
        label: { en: Class of the calibrator, zh: 声校准器级别 }
        needs: calibrator_class
      steadiness_stated:
        clause: "6.5.1"
        label: { en: Steadiness of the operating condition, zh: 工况的稳定性 }
        when: source == 'industry' and quantity in ['leq', 'exposure']
        needs: emission_variation
      event_ends_stated:
        clause: "8.4.3"
        label: { en: Each event measured to its end, zh: 事件测量完整 }
        when: quantity == 'exposure'
        needs: event_fall
    rules:
      least:
        clause: "6.1"
        label: { en: Least numbers of events, zh: 最少事件数 }
        value: least_events[source, quantity]
      least_each: { clause: "6.1", label: { en: Least events of each category, zh: 每类最少事件数 }, when: least.each > 0, value: least.each }
      least_total: { clause: "6.1", label: { en: Least events in all, zh: 最少事件总数 }, when: least.each > 0, value: least.total }
      least_duration_s:
        clause: "6.5.1, 8.4.2"
        label: { en: Least measurement time, zh: 最短测量时长 }
        when: quantity == 'leq'
        unit: s
        value: if present(distance) and is_close_and_high(required(source_height), required(receiver_height), distance) then 300 else 600
      drift:
        clause: "5.2"
        label: { en: Change between the calibration checks, zh: 测量前后校准示值偏差 }
        when: present(calibration_before) and present(calibration_after)
        value: abs(calibration_after - calibration_before)
        report: 0.01
      verdict:
        clause: "6.1"
        label: { en: What was checked suffices, zh: 已核查各项是否满足要求 }
        value: worst(checks)
    checks:
      instrument_class:
        clause: "5.1"
        label: { en: Class of the instrument, zh: 仪器级别 }
        when: present(meter_class)
        value: meter_class <= lowest_meter_class
        message: { en: "The instrument must be of class {lowest_meter_class}.", zh: "仪器须为 {lowest_meter_class} 级。" }
      instrument_temperature:
        clause: "5.1"
        label: { en: Temperature range of the instrument, zh: 仪器适用温度 }
        when: present(temperature) and present(meter_class)
        value: if meter_class == 1 then temperature >= -10 and temperature <= 50 else temperature >= 0 and temperature <= 40
        message:
          en: "{temperature} °C is outside the range of a class {meter_class} instrument (class 1: -10 to 50 °C; class 2: 0 to 40 °C)."
          zh: "{temperature} ℃ 超出 {meter_class} 级仪器的适用范围（1 级为 -10～50 ℃，2 级为 0～40 ℃）。"
      windscreen_used:
        clause: "5.1"
        label: { en: Windscreen, zh: 风罩 }
        when: present(windscreen)
        value: windscreen
        message: { en: An outdoor measurement needs a windscreen., zh: 户外测量必须使用风罩。 }
      calibrator_suits:
        clause: "5.2"
        label: { en: Class of the calibrator, zh: 声校准器级别 }
        when: present(calibrator_class) and present(meter_class)
        value: calibrator_class <= meter_class
        message: { en: A class 1 instrument needs a class 1 calibrator., zh: 1 级仪器须使用 1 级声校准器。 }
      calibrated:
        clause: "5.2"
        label: { en: Calibration before and after, zh: 测量前后校准 }
        value: if present(drift) then pass else undetermined
        message: { en: The calibration must be checked before and after. Give calibration_before and calibration_after., zh: 测量前后均须校验，请填写 calibration_before 和 calibration_after。 }
      drift_within_limit:
        clause: "5.2"
        label: { en: Calibration drift, zh: 校准示值偏差 }
        when: present(drift) and present(drift_limit)
        value: drift <= drift_limit
        message: { en: "The calibration changed by {drift} dB, more than the {drift_limit} dB allowed.", zh: "校准示值偏差为 {drift} dB，超过允许的 {drift_limit} dB。" }
      calibrated_regularly:
        clause: "5.2"
        label: { en: Calibration during a long measurement, zh: 长时间测量中的校准 }
        when: present(duration_s) and duration_s >= 86400 and plain(duration_s) / 3600 > calibration_interval
        value: if not present(calibration_interval_h) then undetermined else if calibration_interval_h <= calibration_interval then pass else fail
        message:
          en: "So long a measurement needs a calibration check at least every {calibration_interval} h; calibration_interval_h must show it."
          zh: "长时间测量须至少每 {calibration_interval} h 校准一次，并在 calibration_interval_h 中注明。"
      enough_events:
        clause: "6.1, 8.4.3, 8.4.5"
        label: { en: Number of events, zh: 事件数 }
        when: least.total > 0 and present(counts)
        value: min(counts) >= least.each and sum(counts) >= least.total
        message:
          en: "There are too few events ({counts}): {source} needs {least.each} of each category and {least.total} in all for {quantity}. Measure more; if that cannot be done, report the number and its effect on the uncertainty."
          zh: "事件数不足（{counts}）：{source}的{quantity}要求每类至少 {least.each} 次、共至少 {least.total} 次。请补测；无法补测时，须在报告中说明数量及其对不确定度的影响。"
      events_counted:
        clause: "6.1, 6.2.1"
        label: { en: Events counted, zh: 事件计数 }
        when: least.total > 0
        value: if present(counts) then pass else undetermined
        message: { en: "The events of {source} must be counted. Give counts.", zh: "{source}须统计事件数，请填写 counts。" }
      steady_emission:
        clause: "6.5.1"
        label: { en: Steadiness of the operating condition, zh: 工况的稳定性 }
        when: present(emission_variation) and present(weather_variation)
        value: emission_variation < weather_variation
        message: { en: The emission varies no less than the weather makes the level vary. Divide the operating conditions anew., zh: 声发射的变化不小于天气引起的变化，请重新划分工况。 }
      whole_cycles:
        clause: "6.5.1"
        label: { en: A whole number of cycles, zh: 周期的整数倍 }
        when: source == 'industry' and quantity == 'leq' and present(cycle_s) and present(duration_s)
        value: abs(duration_s - round(duration_s / cycle_s, 1) * cycle_s) < 1
        reading: { en: Taken to within a second., zh: 允许相差不足 1 s。 }
        message: { en: "{duration_s} s is not a whole number of cycles of {cycle_s} s.", zh: "测量时长 {duration_s} s 不是循环周期 {cycle_s} s 的整数倍。" }
      three_cycles:
        clause: "8.2"
        label: { en: At least three cycles, zh: 至少三个整周期 }
        when: present(cycle_s)
        value: if not present(duration_s) then undetermined else if duration_s >= 3 * cycle_s then pass else fail
        message: { en: "duration_s must cover three whole cycles, {3 * cycle_s} s.", zh: "测量时长（duration_s）须包含三个整周期，即 {3 * cycle_s} s。" }
      long_enough:
        clause: "8.4.2"
        label: { en: Measurement time, zh: 测量时长 }
        when: present(least_duration_s)
        value: >-
          if not present(duration_s) then undetermined
          else if duration_s >= least_duration_s then pass
          else if duration_s >= 300 and not present(distance) then undetermined
          else fail
        message:
          en: duration_s must be at least 600 s, or 300 s where source_height, receiver_height and distance meet formula 2.
          zh: 测量时长（duration_s）须至少 600 s；source_height、receiver_height 和 distance 满足式（2）时须至少 300 s。
      events_complete:
        clause: "8.4.3"
        label: { en: Each event measured to its end, zh: 事件测量完整 }
        when: present(event_fall)
        value: event_fall >= 10
        message: { en: An event must be measured until its level is at least 10 dB below the maximum., zh: 每个事件须测量到声压级至少低于最大声级 10 dB 为止。 }
    notes:
      drift_not_judged:
        clause: "5.2"
        when: present(drift) and drift > 0 and not present(drift_limit)
        text:
          en: "The calibration changed by {drift} dB. This standard sets no tolerance, so that was not judged; the standard whose limit you apply may set one."
          zh: "校准示值偏差为 {drift} dB。本标准未规定允差，故未作评价；所执行的限值标准可能另有规定。"
      event_ends_unchecked:
        clause: "8.4.3"
        when: quantity == 'exposure' and not present(event_fall) and (verdict otherwise fail) == pass
        text:
          en: "Whether each event was measured until 10 dB below its maximum (event_fall) is not stated, and was not checked."
          zh: "未注明各事件是否测量到低于最大声级 10 dB（event_fall），此项未核查。"
      verification_due:
        clause: "5.2"
        when: (calibrator_months otherwise 0) > 12 or (meter_months otherwise 0) > 24
        text:
          en: A verification is overdue. The clause recommends one every year for the calibrator and every two years for the instrument.
          zh: 检验已超期。条文建议声校准器每年、仪器系统每两年至少检验一次。
      more_aircraft_advised:
        clause: "6.4.2"
        when: source == 'aircraft' and quantity == 'lmax' and present(counts) and min(counts) >= least.each and min(counts) < 20
        text: { en: "That many flights suffice, but 20 or more are preferred.", zh: 架次已满足要求，但最好达到 20 架次或以上。 }
    outputs: [least_each, least_total, least_duration_s, drift, verdict]
