part: Averages, maxima, percentiles and residual sound.

procedures:
  mean_level:
    title: { en: Energy mean of repeated measurements, zh: 多次测量的能量平均 }
    description:
      en: For the LE or Leq values of one position and one operating condition.
      zh: 用于同一传声器位置、同一工况的 LE 或 Leq 测量值。
    inputs:
      levels: { type: levels, label: { en: Measured levels, zh: 测量值 }, aliases: [Leq, LAeq, LAE, SEL, 声级] }
    rules:
      level: { clause: "9.2", label: { en: Energy mean, zh: 能量平均值 }, value: energy_mean(levels) }
      repeatability:
        clause: table 1
        label: { en: Standard deviation of repeatability X, zh: 重复性标准偏差 X }
        when: count(levels) >= 3
        value: sd(levels)
    notes:
      few_repeats:
        clause: table 1
        when: count(levels) < 5
        text: { en: "X needs at least 3 measurements, and preferably 5.", zh: 确定 X 至少需要 3 次测量，最好 5 次。 }
    outputs: [level, repeatability]

  max_levels:
    title: { en: Statistics of maximum levels, zh: 最大声级的统计 }
    description:
      en: For like events at one position. Give percent, or rank and events, for the level that a share of events exceeds.
      zh: 用于同一位置的同类事件。填写 percent，或 rank 和 events，可估算某一比例的事件所超过的声级。
    inputs:
      levels: { type: levels, min_count: 2, label: { en: Maximum levels, zh: 最大声级 }, aliases: [Lmax, LAFmax, LASmax, 测量值] }
      percent: { type: number, unit: "%", optional: true, range: { from: 0.001, to: 99.999 }, label: { en: Share of events that exceed the level, zh: 超过该声级的事件百分数 }, aliases: [p] }
      rank: { type: number, whole: true, optional: true, range: { from: 1, to: 100000 }, label: { en: Rank from the loudest, zh: 由大到小的名次 } }
      events: { type: number, whole: true, optional: true, range: { from: 2, to: 100000 }, label: { en: Events in the reference time, zh: 参考时间段内的事件数 } }
    requires:
      one_share:
        clause: "9.3"
        that: if present(rank) and present(events) then rank < events and not present(percent) else not present(rank) and not present(events)
        input: rank
        message: { en: "Give either percent, or rank and events with rank the smaller.", zh: 请填写 percent，或同时填写 rank 和 events（rank 须小于 events），二者只选其一。 }
    rules:
      maximum: { clause: "9.3", label: { en: Maximum, zh: 最大值 }, value: max(levels) }
      mean: { clause: "9.3", label: { en: Arithmetic mean, zh: 算术平均值 }, value: mean(levels) }
      energy_mean: { clause: "9.3", label: { en: Energy mean, zh: 能量平均值 }, value: energy_mean(levels) }
      sd:
        clause: "9.3"
        label: { en: Standard deviation, zh: 标准偏差 }
        value: sd(levels)
        reading: { en: "It estimates that of the distribution, so it is the sample deviation, over n - 1.", zh: 它是总体标准偏差的估计值，故取样本标准偏差（除以 n - 1）。 }
      distribution:
        clause: "9.3"
        label: { en: Distribution in classes of 1 dB, zh: 统计分布（1 dB 分档） }
        value: >-
          for low in sequence(floor(min(levels)), maximum) give
            record(from_level = low, events = count(for level in levels where floor(level) == low give 1),
                   reached_percent = 100 * count(for level in levels where level >= low give 1) / count(levels))
        fields:
          from_level: { label: { en: Class from, zh: 分档下限 }, unit: dB }
          events: { label: { en: Events, zh: 事件数 } }
          reached_percent: { label: { en: Events at or above, zh: 达到该声级的事件 }, unit: "%", report: 0.1 }
      share:
        clause: "9.3"
        label: { en: Share of events that exceed the level, zh: 超过该声级的事件百分数 }
        value: if present(rank) and present(events) then 100 * rank / events else percent
      factor:
        clause: "9.3, figure 1"
        label: { en: Factor y, zh: 标准偏差因子 y }
        when: present(share)
        value: normal_quantile(1 - plain(share) / 100)
        report: 0.01
        reading: { en: "Figure 1 is the normal distribution: 1 % gives 2.33, as in the example. The example's further rounding to 2.3 is not made.", zh: 图 1 即正态分布：1% 对应 2.33，与示例一致。此处不像示例那样再近似为 2.3。 }
      exceeded_level:
        clause: "9.3, formula 3"
        label: { en: Level exceeded by that share, zh: 该比例的事件超过的声级 }
        when: present(factor)
        value: mean + factor * sd
    notes:
      few_events:
        clause: "9.3, 6.4.2"
        when: present(share) and count(levels) < 20
        text:
          en: "The estimate presumes a normal distribution and rests on only {count(levels)} events. For traffic, clause 6 asks for at least 20 or 30."
          zh: "该估算以正态分布为前提，且只依据 {count(levels)} 个事件。对交通噪声，第 6 章要求至少 20 或 30 个。"
    outputs: [maximum, mean, energy_mean, sd, factor, exceeded_level, distribution]

  percentiles:
    title: { en: Percentile levels, zh: 累计百分数声级 }
    inputs:
      levels: { type: levels, min_count: 2, label: { en: Sampled levels, zh: 采样声级 }, aliases: [Leq, LAeq, LAF, LAS, 声级] }
      sampling: sampling
      interval_s: { type: number, unit: s, range: { from: 0.001, to: 3600 }, label: { en: Time between samples, zh: 采样间隔 } }
      percent: { type: number, unit: "%", optional: true, range: { above: 0, below: 100 }, label: { en: Another N, zh: 其他累计百分数 N }, aliases: [N] }
    requires:
      sampled_often_enough:
        clause: "8.4.4"
        that: if sampling == 'leq' then interval_s <= 1 else interval_s < (if sampling == 'fast' then 0.125 else 1)
        input: interval_s
        message:
          en: "Samples {interval_s} s apart are too sparse. Use Leq of at most 1 s, or sample faster than the time constant (F: 0.125 s; S: 1 s)."
          zh: "采样间隔 {interval_s} s 过长。请使用不超过 1 s 的短时 Leq，或使采样间隔小于时间常数（F 为 0.125 s，S 为 1 s）。"
    rules:
      l10:
        clause: "9.4"
        label: { en: L10, zh: 累计百分数声级 L10 }
        value: exceeded(levels, 10)
        reading: { en: "LN is a sample, never interpolated: of 100 samples, L10 is the tenth highest.", zh: LN 取实际采样值，不作内插：100 个采样中，由大到小第 10 个为 L10。 }
      l50: { clause: "9.4", label: { en: L50, zh: 累计百分数声级 L50 }, value: "exceeded(levels, 50)" }
      l90: { clause: "9.4", label: { en: L90, zh: 累计百分数声级 L90 }, value: "exceeded(levels, 90)" }
      exceeded_level: { clause: "9.4", label: { en: LN, zh: 累计百分数声级 LN }, when: present(percent), value: "exceeded(levels, percent)" }
      basis:
        clause: "8.4.4"
        label: { en: Basis, zh: 计算基础 }
        text:
          en: "{count(levels)} samples of {sampling}, {interval_s} s apart, not grouped into classes"
          zh: "基于 {count(levels)} 个{sampling}采样，间隔 {interval_s} s，未分档"
    outputs: [l10, l50, l90, exceeded_level, basis]

  indoor:
    title: { en: Spatial mean in a room, zh: 室内空间平均声级 }
    inputs:
      levels: { type: levels, label: { en: Level at each position, zh: 各测点的等效声级 }, aliases: [Leq, LAeq, 测量值, 声级] }
      empty_room: { type: boolean, default: false, label: { en: Empty room with no acoustic treatment, zh: 未作声学处理的空房间 }, aliases: [空房间] }
      scanned: { type: boolean, default: false, label: { en: Measured with a moving microphone, zh: 用扫描传声器测量 } }
    requires:
      three_positions:
        clause: "8.3.2, 9.5"
        that: scanned or count(levels) >= 3
        input: levels
        message:
          en: "'levels' needs at least 3 positions, but has {count(levels)}. Measure at more, or set scanned if the microphone moved."
          zh: "至少需要 3 个测点的声级（levels），实际只有 {count(levels)} 个。请补测；若用扫描传声器测量，请填写 scanned。"
    rules:
      spatial_mean: { clause: "9.5, formula 4", label: { en: Spatial mean, zh: 空间平均值 }, value: energy_mean(levels) }
      correction: { clause: "9.5", label: { en: Correction, zh: 修正值 }, unit: dB, value: if empty_room then -3 else 0 }
      level: { clause: "9.5", label: { en: Indoor level, zh: 室内声级 }, value: spatial_mean + correction }
    outputs: [spatial_mean, correction, level]

  residual:
    title: { en: Correct a level for residual sound, zh: 残余声修正 }
    inputs:
      measured: { type: level, label: { en: Measured level, zh: 测量值 }, aliases: [Leq, LAeq, Lmeas, 实测值, 等效声级] }
      residual: { type: level, label: { en: Residual level, zh: 残余声声压级 }, aliases: [background, Lresid, 残余声, 背景值, 背景噪声] }
    rules:
      difference: { clause: "9.6", label: { en: Difference, zh: 差值 }, value: measured - residual }
      upper_bound:
        clause: "9.6"
        label: { en: Only an upper bound, zh: 仅为上限 }
        value: difference <= 3
      level:
        label: { en: Level of the source, zh: 被测声源声压级 }
        report: 0.1
        unit: dB
        reading:
          en: For the range of formula 5 our copy reads 3 to 10 dB, but both ends already belong to the paragraphs before it. The difference is not rounded.
          zh: 所据文本中式（5）的范围为 3 dB 至 10 dB，但两个端点已分别归入前两段。差值不作修约。
        cases:
          - { clause: "9.6", when: upper_bound or difference >= 10, value: measured }
          - { clause: "8.4.10, 9.6, formula 5", value: 10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)) }
      statement:
        clause: "9.6"
        label: { en: Result, zh: 结果 }
        cases:
          - { when: upper_bound, text: { en: "At most {level} dB; it cannot be corrected for residual sound", zh: "不超过 {level} dB，无法修正残余声的影响" } }
          - { when: difference >= 10, text: { en: "{level} dB, no correction needed", zh: "{level} dB，不需修正" } }
          - { text: { en: "{level} dB, corrected for residual sound", zh: "{level} dB，已修正残余声" } }
    notes:
      not_correctable:
        clause: "9.6"
        when: upper_bound
        text:
          en: The residual sound is within 3 dB, so it cannot be taken out. Wherever this level is quoted, it is only an upper bound.
          zh: 残余声与测量值相差不超过 3 dB，无法扣除其影响；该声级在任何图表中均只表示上限。
      on_a_boundary:
        clause: "9.6"
        when: difference in [3, 10]
        text:
          en: "A difference of exactly {difference} dB can also be read to fall under formula 5, which would give {fixed(10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)), 0.1)} dB."
          zh: "差值恰为 {difference} dB，也可理解为适用式（5），按此理解结果为 {fixed(10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)), 0.1)} dB。"
      residual_louder:
        clause: "9.6"
        when: difference < 0
        text:
          en: The residual level is above the measured one. Check that they are not swapped and were measured in like conditions.
          zh: 残余声高于测量值。请核对二者是否填反，以及测量条件是否一致。
    outputs: [statement, difference, level, upper_bound]
