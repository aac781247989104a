part: Ambient noise, judged as measured. The pack gives peak_allowance, and the procedure its limit.

include: [judgement, day-and-night, record-date, maximum-level]

types:
  ambient_level: { type: level, label: { en: Equivalent level, zh: 等效声级 }, aliases: [Leq, LAeq, measured, 测量值, 监测值, 实测值] }

pieces:
  ambient:
    include: [period, judgement, night_peak]
    title: { en: Judge ambient noise, zh: 环境噪声评价 }
    description:
      en: Judges the equivalent level, and at night the maximum level of sudden noise, against the limit of the zone. No background is taken out.
      zh: 按所在功能区的限值评价等效声级；夜间同时评价突发噪声的最大声级。不作背景噪声修正。
    rules:
      measured: { clause: $limit, label: { en: Equivalent level, zh: 等效声级 }, value: level }
      limit: { label: { en: Limit, zh: 标准限值 }, local: lower_only }
      excess: { clause: $limit, label: { en: Excess over the limit, zh: 超标量 }, value: "max(level - limit, 0)" }
      level_verdict:
        clause: $limit
        label: { en: Verdict on the equivalent level, zh: 等效声级达标情况 }
        value: if level <= limit then pass else fail
        reading:
          en: No rule of rounding is known for this standard, so the level is compared as given. One equal to the limit passes.
          zh: 未见本标准有修约规定，故按所给数值直接比较。等于限值为达标。
      level_statement:
        clause: $limit
        label: { en: Result for the equivalent level, zh: 等效声级的结果 }
        text: { en: "Leq {level} dB, limit {limit} dB: {level_verdict}", zh: "等效声级 {level} dB，限值 {limit} dB：{level_verdict}" }
      lmax_required: { value: false } # only sudden noise is limited, and a record does not say whether there was any
      lmax_limit: { when: judged_period == 'night', value: limit + peak_allowance }
      findings: { value: "known([level_statement, peak_statement])" }
      setting: { text: { en: "{zone}, {judged_period}", zh: "{zone}，{judged_period}" } }
    notes:
      rounding_matters:
        clause: $limit
        when: level > limit and round(level, 1) <= limit
        text:
          en: "The level is judged as given ({level} dB). Rounded to {round(level, 1)} dB first, it would pass."
          zh: "等效声级按所给数值（{level} dB）评价。若先修约为 {round(level, 1)} dB，则为达标。"
    outputs: [statement, { period: judged_period }, limit, excess, lmax_limit, verdict]
    summary: [zone, period, level, limit, excess, lmax, lmax_limit, verdict]
    levels_in: dB(A)
