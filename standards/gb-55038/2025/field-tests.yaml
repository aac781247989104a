part: From the readings of a field test to a dwelling's verdict.

functions:
  at_best:
    clause: "6.1.2"
    label: { en: The bands if those limited by the background were as good as can be, zh: 受背景噪声限制的频带取最有利值时的频谱 }
    parameters: { values: spectrum, limited: gb_t_19889_4.frequency_list, best: { type: number, unit: dB } }
    value: spectrum(frequencies(values), for f, x in values give if f in limited then best else x)

pieces:
  raw_verdict:
    conditions:
      method:
        clause: "6.1.2"
        label: { en: The method of measurement, zh: 测量方法 }
        that: tested.method_followed
        message: { en: "The test departs from its method, so there is no verdict.", zh: 测量不符合方法的要求，不作评价。 }
    rules:
      value: { clause: "6.1.2", label: { en: Value that is judged, zh: 评价量 }, value: judged.value }
      limit: { clause: "6.1.2", label: { en: Limit, zh: 限值 }, value: judged.limit }
      verdict: { clause: "6.1.2", label: { en: Verdict, zh: 评价 }, value: worst(checks) otherwise undetermined }
      rating: { clause: "6.1.2", label: { en: Rating, zh: 单值评价量 }, value: tested.rating }
      spectrum: { clause: "6.1.2", label: { en: Measured values, zh: 测量量 }, value: tested.spectrum }
      limited_bands: { clause: "6.1.2", label: { en: Bands at the limit of measurement, zh: 达到测量限值的频带 }, value: tested.limited_bands }
      shifted_reference: { clause: "6.1.2", label: { en: Shifted reference curve, zh: 移动后的基准曲线 }, value: tested.shifted_reference }
      deviations: { clause: "6.1.2", label: { en: Unfavourable deviations, zh: 不利偏差 }, value: tested.deviations }
      may_be_masked:
        clause: "6.1.2"
        label: { en: It fails with bands at the limit of measurement, zh: 不符合，且有频带达到测量限值 }
        value: judged.verdict == fail and count(limited_bands) > 0
      is_unproven:
        clause: "6.1.2"
        label: { en: It might pass with a lower background, zh: 背景噪声更低时可能符合 }
        value: (best_verdict otherwise fail) != fail
      statement:
        clause: "6.1.2"
        label: { en: Result, zh: 结果 }
        cases:
          - { when: verdict == judged.verdict, value: judged.statement }
          - when: is_unproven and tested.method_followed
            text:
              en: "{quantity_name} = {value} dB against {limit} dB, but the background limits the measurement: {verdict}"
              zh: "{quantity_name} = {value} dB，限值 {limit} dB，但测量受背景噪声限制：{verdict}"
          - text:
              en: "{quantity_name} = {value} dB against {limit} dB: {verdict}{if tested.method_followed then '' else ' (not measured as the method requires)'}"
              zh: "{quantity_name} = {value} dB，限值 {limit} dB：{verdict}{if tested.method_followed then '' else '（未按方法要求测量）'}"
    checks:
      insulation: { clause: "6.1.2", label: { en: Sound insulation, zh: 隔声性能 }, value: if is_unproven then undetermined else judged.verdict }
    outputs: [statement, value, limit, verdict, rating, spectrum, limited_bands, shifted_reference, deviations]
    summary: [statement, value, limit, verdict]
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        series:
          - { value: spectrum, marked_at: limited_bands, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }

procedures:
  field_airborne:
    include: raw_verdict
    title: { en: Judge a party wall or floor from raw levels, zh: 由原始读数评价分户墙、分户楼板的空气声隔声 }
    description:
      en: Works out DnT by GB/T 19889.4 and judges it as party_airborne does.
      zh: 按 GB/T 19889.4 计算 DnT，再按 party_airborne 评价。
    inputs:
      readings: gb_t_19889_4.readings
      reverberation_time: gb_t_19889_4.decay_times
      room: room_judged
      microphone: { type: gb_t_19889_4.microphone, optional: true }
      sources_together: gb_t_19889_4.sources_together
      date: record_date
    rules:
      tested:
        clause: "6.1.2"
        label: { en: Test by GB/T 19889.4, zh: 按 GB/T 19889.4 测量 }
        value: gb_t_19889_4.field_airborne(readings, reverberation_time, microphone, sources_together)
      quantity_name: { clause: "6.1.2", label: { en: Symbol, zh: 符号 }, text: "DnT,w + C" }
      value: { label: "DnT,w + C" }
      judged: { clause: "6.1.2", label: { en: Judgement, zh: 评价结果 }, value: "party_airborne(spectrum, room, quantity = 'DnT', date)" }
      best_verdict:
        clause: "6.1.2"
        label: { en: Verdict at best, zh: 最有利情况下的评价 }
        when: may_be_masked
        value: party_airborne(spectrum = at_best(spectrum, limited_bands, 130), room, quantity = 'DnT', date).verdict
    charts:
      curve:
        axis: { en: Standardized level difference DnT, zh: 标准化声压级差 DnT }
        shade: { where: shifted_reference, exceeds: spectrum, label: { en: Unfavourable deviations, zh: 不利偏差 } }

  field_impact:
    include: raw_verdict
    title: { en: Judge a floor's impact insulation from raw levels, zh: 由原始读数评价分户楼板的撞击声隔声 }
    description:
      en: Works out L'nT by GB/T 19889.7 and judges it as party_impact does.
      zh: 按 GB/T 19889.7 计算 L'nT，再按 party_impact 评价。
    inputs:
      readings: gb_t_19889_7.readings
      reverberation_time: gb_t_19889_7.decay_times
      room: room_judged
      microphone: { type: gb_t_19889_7.microphone, optional: true }
      date: record_date
    rules:
      tested:
        clause: "6.1.2"
        label: { en: Test by GB/T 19889.7, zh: 按 GB/T 19889.7 测量 }
        value: gb_t_19889_7.field_impact(readings, reverberation_time, microphone)
      quantity_name: { clause: "6.1.2", label: { en: Symbol, zh: 符号 }, text: "L'nT,w" }
      value: { label: "L'nT,w" }
      judged: { clause: "6.1.2", label: { en: Judgement, zh: 评价结果 }, value: "party_impact(spectrum, room, quantity = 'LnT', date)" }
      best_verdict:
        clause: "6.1.2"
        label: { en: Verdict at best, zh: 最有利情况下的评价 }
        when: may_be_masked
        value: party_impact(spectrum = at_best(spectrum, limited_bands, -20), room, quantity = 'LnT', date).verdict
    charts:
      curve:
        axis: { en: Standardized impact level L'nT, zh: 标准化撞击声压级 L'nT }
        shade: { where: spectrum, exceeds: shifted_reference, label: { en: Unfavourable deviations, zh: 不利偏差 } }
    notes:
      older_method:
        clause: "6.1.2"
        text:
          en: The bands are worked out by GB/T 19889.7-2005. Its 2022 edition, which is in force, was not at hand.
          zh: 各频带结果按 GB/T 19889.7-2005 计算；未获得现行的 2022 年版。
