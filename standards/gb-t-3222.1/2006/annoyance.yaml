part: The share of people who are highly annoyed.

functions:
  highly_annoyed:
    clause: "D.2, formula D.1"
    label: { en: Schultz curve, zh: Schultz 曲线 }
    parameters: { level: { type: number, unit: dB } }
    value: 100 / (1 + exp(10.4 - 0.132 * plain(level)))

procedures:
  annoyance:
    title: { en: Share of people highly annoyed, zh: 高烦恼度人群百分比 }
    description:
      en: From the long-term free-field Ldn of road traffic, or the adjusted Ldn of another source.
      zh: 由道路交通噪声的长期自由场 Ldn，或其他声源修正后的 Ldn 估计。
    inputs:
      ldn: { type: level, label: { en: Day-night rating level, zh: 昼夜评价声级 }, aliases: [LRdn, 昼夜等效声级, 昼夜声级] }
      averaging: { type: averaging, default: long_term }
      unfamiliar_source: unfamiliar_source
      quiet_rural: quiet_rural
    requires:
      long_term_only:
        clause: "D.3.1, D.3.2, D.3.3"
        that: averaging == 'long_term'
        input: averaging
        message:
          en: "Formula D.1 does not hold for {averaging}. Use the average of a year or of another long time."
          zh: "式（D.1）不适用于{averaging}。请使用全年或其他长期时间段的平均值。"
    conditions:
      averaging_stated:
        clause: D.3.1
        label: { en: A long-term average, zh: 声级为长期平均值 }
        needs: averaging
    rules:
      allowance:
        clause: D.3.4
        label: { en: Allowance for the situation, zh: 情形附加量 }
        value: (if unfamiliar_source then unfamiliar_source_allowance else 0) + (if quiet_rural then quiet_rural_allowance else 0)
        reading:
          en: The clause says how large the two effects may be. They are taken in full and added, as in its own 15 dB.
          zh: 条文给出的是两种影响可能达到的量值。此处均取全值并相加，与条文的 15 dB 一致。
      highly_annoyed_percent:
        clause: "8.1, D.2, formula D.1"
        label: { en: Highly annoyed, zh: 高烦恼度百分比 }
        value: highly_annoyed(ldn + allowance)
        unit: "%"
        report: 0.1
    notes:
      rough_estimate:
        clause: "8.1, D.3.1"
        when: true
        text:
          en: This holds for a long-term average only, and a single community may react quite differently.
          zh: 本结果仅适用于长期平均声级，具体社区的反应可能与之相差很大。
      allowance_in_full:
        clause: D.3.4
        when: allowance > 0
        text:
          en: "{allowance} dB was added for the situation. The effect may be smaller; with nothing added the share is {fixed(highly_annoyed(ldn), 0.1)} %."
          zh: "已按所处情形附加 {allowance} dB。实际影响可能较小；不附加时为 {fixed(highly_annoyed(ldn), 0.1)} %。"
    outputs: [allowance, highly_annoyed_percent]

  combined_annoyance:
    title: { en: Share of people highly annoyed by several sources, zh: 多声源环境的高烦恼度人群百分比 }
    description:
      en: Adjusts each source's long-term levels by table A.1, combines them into one Ldn and reads the Schultz curve.
      zh: 按表 A.1 修正各声源的长期声级，合成昼夜评价声级后代入 Schultz 曲线。
    inputs:
      sources:
        type: list
        label: { en: Sources, zh: 各声源 }
        fields:
          source: source
          character: { type: character, default: "none" }
          day: day_level
          night: night_level
          long_diesel_train: long_diesel_train
          train_speed: train_speed
      day_hours: day_hours
      averaging: { type: averaging, default: long_term }
      unfamiliar_source: unfamiliar_source
      quiet_rural: quiet_rural
    conditions:
      averaging_stated:
        clause: D.3.1
        label: { en: A long-term average, zh: 声级为长期平均值 }
        needs: averaging
    rules:
      adjusted:
        clause: "6.3.2, A.2"
        label: { en: Each source, zh: 各声源 }
        value: >-
          for one in sources give
            let k = adjust(level = one.day, source = one.source, character = one.character,
                           long_diesel_train = one.long_diesel_train, train_speed = one.train_speed).adjustment
            give record(source = one.source, adjustment = k, day = one.day + k, night = one.night + k)
        fields:
          source: { label: { en: Source, zh: 声源类型 } }
          adjustment: { label: { en: Adjustment K, zh: 修正量 } }
          day: { label: { en: Day rating level, zh: 昼间评价声级 } }
          night: { label: { en: Night rating level, zh: 夜间评价声级 } }
      composite:
        clause: "6.4.2, 6.5, E.2"
        label: { en: Day-night rating level of all sources, zh: 组合声源的昼夜评价声级 }
        value: ldn(day = energy_sum(adjusted.day), night = energy_sum(adjusted.night), day_hours).ldn
      highly_annoyed_percent:
        clause: "E.2, formula D.1"
        label: { en: Highly annoyed, zh: 高烦恼度百分比 }
        value: annoyance(ldn = composite, averaging, unfamiliar_source, quiet_rural).highly_annoyed_percent
        report: 0.1
    outputs: [{ sources: adjusted }, { ldn: composite }, highly_annoyed_percent]
