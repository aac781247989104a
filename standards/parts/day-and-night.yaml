part: The period of a measurement. The pack gives the clause and the starts of day_and_night.

choices:
  period:
    label: { en: Period, zh: 时段 }
    aliases: [监测时段, 测量时段, 昼夜]
    local: free
    values:
      day: { en: day, zh: 昼间, aliases: [daytime, 昼, 白天] }
      night: { en: night, zh: 夜间, aliases: [night-time, 夜, 夜晚] }

periods:
  day_and_night:
    clause: $periods
    label: { en: Day and night, zh: 昼间与夜间 }
    type: period
    local: free
    keeps: { night: 0.5 } # Sonorule's own guard against a night at noon; no standard sets it

types:
  stated_period: { type: period, optional: true }
  start_time: { type: time, optional: true, label: { en: Time, zh: 测量时间 }, aliases: [监测时间, 时间, 开始时间] }
  duration_min: { type: number, unit: min, optional: true, range: { above: 0, to: 1440 }, label: { en: Duration, zh: 测量时长 }, aliases: [监测时长] }

pieces:
  period:
    requires:
      period_or_time:
        clause: $periods
        that: present(period) or present(time)
        input: period
        message: { en: "Give the period (day or night), or the time of the measurement.", zh: 请给出时段（昼间或夜间）或测量时间。 }
      period_matches_time:
        clause: $periods
        # A sheet that says day may mean a midday that a local rule adds like day. 'usual' keeps that test to day itself.
        that: >-
          not (present(period) and present(time) and day_and_night[time] != period)
          or (day_and_night[required(time)] == 'day' and (let usual = 'day' give required(period) == usual))
          or (day_and_night[required(time)] == 'night' and (let usual = 'night' give required(period) == usual))
        input: period
        message:
          en: "The period is given as {required(period)}, but {required(time)} falls in the {day_and_night[required(time)]}. Correct one of them; if other hours apply locally, use the local rule or give only the period."
          zh: "所填时段为{required(period)}，但 {required(time)} 属于{day_and_night[required(time)]}。请更正其中一项；当地另行划分昼夜的，请使用地方规则或只填时段。"
    rules:
      judged_period:
        clause: $periods
        label: { en: Period, zh: 时段 }
        value: if present(time) then day_and_night[time] else required(period)

  one_period:
    conditions:
      one_period:
        clause: $periods
        label: { en: Measuring within one period, zh: 测量不跨越昼夜时段 }
        when: present(time) and present(duration_min)
        that: duration_min <= minutes_left(day_and_night, time)
        message:
          en: "A measurement of {duration_min} min from {time} runs into the next period, so no single limit applies. Measure each period on its own."
          zh: "自 {time} 起测量 {duration_min} min，跨入了下一时段，没有单一的限值可以适用。请分时段测量。"
