part: A measurement of one set length. The pack gives the value of measuring_time.

parameters:
  measuring_time: { clause: $duration, label: { en: Duration of a measurement, zh: 测量时长 }, unit: min }
  overrun_allowed:
    clause: $duration
    label: { en: "Allowance on the duration (Sonorule's own)", zh: 测量时长允许超出的量（Sonorule 自定） }
    value: 1
    unit: min
    reading:
      en: The standard gives no tolerance. This one is ours, because start and end are written to the minute. A shorter measurement is never allowed.
      zh: 标准未规定允差。起止时间通常只记到分钟，故自行设定此值。时长不足的一律不予认可。

pieces:
  fixed_duration:
    include: one_period
    conditions:
      duration:
        clause: $duration
        label: { en: Duration, zh: 测量时长 }
        needs: duration_min
        that: duration_min >= measuring_time and duration_min <= measuring_time + overrun_allowed
    checks:
      room_for_duration:
        clause: $periods, $duration
        label: { en: Time for a full measurement, zh: 本时段内足够完成测量 }
        when: present(time) and not present(duration_min) and measuring_time > minutes_left(day_and_night, time)
        value: undetermined
        message:
          en: "A measurement of {measuring_time} min from {time} would run into the next period, so it cannot pass. If that is its end, give its start."
          zh: "自 {time} 起测量 {measuring_time} min 将跨入下一时段，故不能判为达标。若所填为结束时刻，请改填开始时刻。"
    notes:
      other_duration:
        clause: $duration
        when: present(duration_min) and duration_min != measuring_time
        text:
          en: "The measurement lasted {duration_min} min, but the limits are for the equivalent level over {measuring_time} min."
          zh: "测量时长为 {duration_min} min，而限值针对的是 {measuring_time} min 的等效声级。"
