part: Whole-day levels from a monitoring log.

include: [adjustments, hourly-levels]

functions:
  rated_daytime:
    clause: "$whole_day, $adjustments"
    label: { en: Day level with the weekend adjustment, zh: 计入周末修正量的昼间声级 }
    parameters: { days: { type: list, fields: { date: date, part: log } }, weekends: boolean }
    value: >-
      let rated = (for day in days where present(leq(day.part)) give
        record(level = required(leq(day.part)) + (if weekends and weekday(day.date) > 5 then weekend_adjustment else 0),
               time = about(day.part).measured + about(day.part).overlap))
      give if count(rated) > 0 then energy_mean(rated.level, rated.time) else none
  ldn_of_log:
    clause: "$whole_day, $ldn_formula"
    label: { en: Ldn of a log, zh: 监测记录的 Ldn }
    parameters: { log: log, day: { type: number, unit: dB, optional: true } }
    value: >-
      let night = leq(during(log, ldn_hours, 'night'))
      give if present(day) and present(night) then day_night_level(day, night, hours(ldn_hours, 'day')) else none
  lden_of_log:
    clause: "$whole_day, $lden_formula"
    label: { en: Lden of a log, zh: 监测记录的 Lden }
    parameters: { log: log, day: { type: number, unit: dB, optional: true } }
    value: >-
      let evening = leq(during(log, lden_hours, 'evening')), night = leq(during(log, lden_hours, 'night'))
      give if present(day) and present(evening) and present(night)
        then day_evening_night_level(day, evening, night, hours(lden_hours, 'day'), hours(lden_hours, 'evening')) else none
  coverage_of_periods:
    clause: $whole_day
    label: { en: "Coverage of the periods that a log reaches, each in full", zh: 记录所涉各时段按完整时长计的覆盖率 }
    parameters: { parts: { type: list, of: log } }
    unit: "%"
    value: >-
      let reached = (for each in (for part in parts give about(part)) where each.span > 0 give each)
      give min(100, 100 * plain(sum(reached.measured)) / plain(sum(reached.length)))

procedures:
  monitor:
    include: hourly_levels
    title: { en: Levels from a monitoring log, zh: 由监测记录计算声级 }
    description:
      en: Turns a series of short equivalent levels into LAeq, percentile levels, period levels, Ldn and Lden, for the whole log and for each day.
      zh: 由连续的短时等效声级计算整段记录及每日的等效声级、累计百分数声级、各时段声级、Ldn 和 Lden。
    inputs:
      log: hourly_log
      weekends:
        type: boolean
        default: false
        label: { en: Adjust Saturdays and Sundays, zh: 周六、周日作周末修正 }
        description: { en: Adds the weekend adjustment to their day periods in Ldn and Lden., zh: 计算 Ldn 和 Lden 时，对周六、周日的昼间加周末修正量。 }
      hourly: hourly
    requires:
      some_level:
        clause: $equivalent
        that: facts.samples > 0
        input: log
        message: { en: "The log has no usable level. Check that this is the right column and station.", zh: 监测记录中没有可用的声级。请核对所选的列和测点。 }
    rules:
      facts: { clause: $equivalent, label: { en: The log, zh: 监测记录概况 }, value: about(log) }
      laeq: { clause: $equivalent, label: { en: LAeq, zh: 等效声级 }, value: required(leq(log)), report: 0.1 }
      l10:
        clause: $percentile
        label: L10
        value: percentile_level(log, 10)
        reading:
          en: LN is the highest level that is reached or exceeded for N % of the measured time. Of 100 samples in falling order, L10 is the tenth.
          zh: LN 取测量时间内有 N% 的时间达到或超过的最高声级。100 个样本由大到小排列时，L10 即第 10 个。
      l50: { clause: $percentile, label: L50, value: "percentile_level(log, 50)" }
      l90: { clause: $percentile, label: L90, value: "percentile_level(log, 90)" }
      percentile_basis:
        clause: $sampling
        label: { en: Basis of LN, zh: LN 的统计基础 }
        text: { en: "Leq over {facts.interval} s, in classes of {facts.class_width} dB", zh: "{facts.interval} s 等效声级，按 {facts.class_width} dB 分档" }
      lday: { clause: $whole_day, label: { en: Day level, zh: 昼间声级 }, value: "leq(during(log, lden_hours, 'day'))" }
      levening: { clause: $whole_day, label: { en: Evening level, zh: 晚间声级 }, value: "leq(during(log, lden_hours, 'evening'))" }
      lnight: { clause: $whole_day, label: { en: Night level, zh: 夜间声级 }, value: "leq(during(log, lden_hours, 'night'))" }
      lden:
        clause: "$whole_day, $lden_formula"
        label: Lden
        value: lden_of_log(log, rated_daytime(for date in dates(log, lden_hours) give record(date, part = during(on_date(log, lden_hours, date), lden_hours, 'day')), weekends))
        reading:
          en: Each period's level is the energy mean of all its samples in the log. The periods then count by their full hours, however much of each was measured.
          zh: 各时段的声级取记录中该时段全部样本的能量平均；合成时各时段按规定的小时数计权，与实测时长无关。
      ldn:
        clause: "$whole_day, $ldn_formula"
        label: Ldn
        value: ldn_of_log(log, rated_daytime(for date in dates(log, ldn_hours) give record(date, part = during(on_date(log, ldn_hours, date), ldn_hours, 'day')), weekends))
      coverage_percent:
        clause: $equivalent
        label: { en: Share of the log's own span with data, zh: 记录起止之间有数据的比例 }
        value: coverage(log)
        report: 0.1
      period_coverage_percent:
        clause: $whole_day
        label: { en: Coverage of whole periods, zh: 完整时段的数据覆盖率 }
        value: >-
          coverage_of_periods(flatten(for date in dates(log, lden_hours) give let whole = on_date(log, lden_hours, date) give
            for period in ['day', 'evening', 'night'] give during(whole, lden_hours, period)))
        report: 0.1
        reading:
          en: The share of the days, evenings and nights that the log reaches, each counted in full.
          zh: 按监测记录涉及的各昼间、晚间、夜间的完整时长计算。
      ldn_coverage:
        clause: $whole_day
        label: { en: Coverage of the periods of Ldn, zh: Ldn 各时段的数据覆盖率 }
        value: >-
          coverage_of_periods(flatten(for date in dates(log, ldn_hours) give let whole = on_date(log, ldn_hours, date) give
            for period in ['day', 'night'] give during(whole, ldn_hours, period)))
        report: 0.1
      lden_caveat:
        clause: $whole_day
        label: { en: How whole Lden is, zh: Lden 的完整程度 }
        when: present(lden) and round(period_coverage_percent, 0.1) < 100
        text: { en: "Lden is an estimate from {period_coverage_percent} % of its periods", zh: "Lden 是由其各时段 {period_coverage_percent}% 的时间得到的估计值" }
      ldn_caveat:
        clause: $whole_day
        label: { en: How whole Ldn is, zh: Ldn 的完整程度 }
        when: present(ldn) and round(ldn_coverage, 0.1) < 100
        text: { en: "Ldn is an estimate from {ldn_coverage} % of its periods", zh: "Ldn 是由其各时段 {ldn_coverage}% 的时间得到的估计值" }
      coverage_caveat:
        clause: $whole_day
        label: { en: How whole the log is, zh: 记录的完整程度 }
        when: not present(lden) and round(period_coverage_percent, 0.1) < 100
        text: { en: "the log covers {period_coverage_percent} % of the periods that it reaches", zh: "记录只覆盖所涉时段的 {period_coverage_percent}%" }
      days:
        clause: $whole_day
        label: { en: Each day, zh: 逐日结果 }
        value: >-
          for date in dates(log, lden_hours) give
            let whole = on_date(log, lden_hours, date), daytime = during(whole, lden_hours, 'day'), halves = on_date(log, ldn_hours, date)
            give record(date, laeq = leq(whole), l10 = percentile_level(whole, 10), l50 = percentile_level(whole, 50), l90 = percentile_level(whole, 90),
                        lday = leq(daytime), levening = leq(during(whole, lden_hours, 'evening')), lnight = leq(during(whole, lden_hours, 'night')),
                        lden = lden_of_log(whole, rated_daytime([record(date, part = daytime)], weekends)),
                        ldn = ldn_of_log(halves, rated_daytime([record(date, part = during(halves, ldn_hours, 'day'))], weekends)),
                        coverage_percent = coverage(whole))
        reading:
          en: A date holds the periods that start on it, so a night belongs to the date on which it starts.
          zh: 某日包括在该日开始的各时段，因此夜间归入其开始的那一天。
        fields:
          date: { label: { en: Date, zh: 日期 } }
          laeq: { label: LAeq }
          l10: { label: L10 }
          l50: { label: L50 }
          l90: { label: L90 }
          lday: { label: { en: Day, zh: 昼间 } }
          levening: { label: { en: Evening, zh: 晚间 } }
          lnight: { label: { en: Night, zh: 夜间 } }
          lden: { label: Lden }
          ldn: { label: Ldn }
          coverage_percent: { label: { en: Coverage, zh: 覆盖率 }, report: 0.1 }
      partial_days:
        clause: $whole_day
        label: { en: Days with an Ldn or Lden from part of their time, zh: 数据不全而给出 Ldn 或 Lden 的日期 }
        value: for day in days where (present(day.lden) or present(day.ldn)) and round(day.coverage_percent, 0.1) < 100 give day
      level_statement:
        clause: $report
        label: { en: Result for the equivalent level, zh: 等效声级的结果 }
        text:
          en: "LAeq {laeq} dB from {facts.start_date} {facts.start_time} to {facts.end_date} {facts.end_time}"
          zh: "等效声级 {laeq} dB（{facts.start_date} {facts.start_time} 至 {facts.end_date} {facts.end_time}）"
      findings: { clause: $report, label: { en: Findings, zh: 各项结果 }, value: "known([level_statement, coverage_caveat, lden_caveat, ldn_caveat])" }
      statement:
        clause: $report
        label: { en: Result, zh: 结果 }
        text: { en: "{join(findings, '; ')}", zh: "{join(findings, '；')}" }
    notes:
      basis:
        clause: $whole_day
        when: present(lden) or present(ldn)
        text:
          en: "The day, evening and night levels are for the periods of Lden: {hours(lden_hours, 'day')}, {hours(lden_hours, 'evening')} and {hours(lden_hours, 'night')} h. Ldn has its own day of {hours(ldn_hours, 'day')} h. A limit standard may divide the day otherwise."
          zh: "昼间、晚间、夜间声级按 Lden 的时段计算，依次为 {hours(lden_hours, 'day')} h、{hours(lden_hours, 'evening')} h、{hours(lden_hours, 'night')} h；Ldn 另按昼间 {hours(ldn_hours, 'day')} h 计算。限值标准的昼夜划分可能与此不同。"
      samples_too_long:
        clause: $sampling
        when: facts.interval > longest_percentile_sample
        text:
          en: "LN needs samples of {longest_percentile_sample} s or less, and these last {facts.interval} s. L10, L50 and L90 only describe the spread of such averages, which is narrower than that of the sound."
          zh: "统计 LN 要求样本时长不超过 {longest_percentile_sample} s，而本记录为 {facts.interval} s。所得 L10、L50、L90 只反映这些平均值的分布，比声级的实际起伏窄。"
      gaps:
        clause: $equivalent
        when: round(coverage_percent, 0.1) < 100
        text:
          en: "Only {coverage_percent} % of the log's own span has a level. The figures describe that time; a gap is not taken as silence."
          zh: "记录起止之间只有 {coverage_percent}% 的时间有声级数据。各项结果只代表这部分时间，缺测不按无声处理。"
      days_incomplete:
        clause: $whole_day
        when: count(partial_days) > 0
        text:
          en: "Days whose Ldn or Lden rests on part of their time: {count(partial_days)}, the least covered at {fixed(min(partial_days.coverage_percent), 0.1)} %."
          zh: "有 {count(partial_days)} 天的 Ldn 或 Lden 只依据部分时间的数据，覆盖率最低为 {fixed(min(partial_days.coverage_percent), 0.1)}%。"
      less_than_a_day:
        clause: $whole_day
        when: (present(lden) or present(ldn)) and facts.span < 86400 and not any(for day in days give round(day.coverage_percent, 0.1) == 100)
        text:
          en: The log is shorter than a day. In Ldn and Lden, the measured part of each period stands for all of it.
          zh: 记录不足一昼夜。计算 Ldn 和 Lden 时，以各时段的实测部分代表整个时段。
      period_unmeasured:
        clause: $whole_day
        when: not (present(lden) and present(ldn))
        text:
          en: A period with no data has no level, and Ldn and Lden each need all their periods.
          zh: 没有数据的时段不给出声级；Ldn 和 Lden 须各时段均有数据才能计算。
      weekends_unadjusted:
        clause: $adjustments
        when: not weekends and weekend_adjustment != 0 and (present(lden) or present(ldn)) and any(for day in days give weekday(day.date) > 5 and present(day.lday))
        text:
          en: "Ldn and Lden include weekend days without their {weekend_adjustment} dB. It is added only on request (weekends), where the authority asks for it."
          zh: "Ldn 和 Lden 中的周末昼间未加 {weekend_adjustment} dB 的修正量。该修正量仅在主管部门有要求并注明（weekends）时计入。"
      overloads_left_out:
        clause: $equivalent
        when: facts.overloads > 0
        text:
          en: "Samples left out as overloaded: {facts.overloads}. They were the loudest, so the true levels may be higher."
          zh: "因过载剔除了 {facts.overloads} 个样本。过载样本正是声级最高者，实际声级可能更高。"
      rows_left_out:
        clause: $equivalent
        when: facts.rejected > 0
        text:
          en: "Rows left out as unreadable, paused or invalid: {facts.rejected}. They count as gaps."
          zh: "有 {facts.rejected} 行因无法读取、暂停或无效而被剔除，按缺测处理。"
      samples_overlap:
        clause: $equivalent
        when: facts.overlap > 0
        text:
          en: "Samples overlap by {facts.overlap} s in all. Each counts in the levels; their time counts once in the coverage."
          zh: "样本的时间共重叠 {facts.overlap} s。各样本均计入声级，重叠的时间在数据覆盖率中只计一次。"
      samples_span_periods:
        clause: $equivalent
        when: facts.interval > 3600
        text:
          en: "Each sample lasts {facts.interval} s. One that straddles a boundary gives both periods its level, which blurs their difference."
          zh: "每个样本长 {facts.interval} s。跨越时段分界的样本以同一声级计入两个时段，时段间的差别会被削弱。"
    outputs: [statement, laeq, l10, l50, l90, percentile_basis, lday, levening, lnight, lden, ldn, coverage_percent, days, period_coverage_percent,
      { hours: each_hour }]
    summary: [laeq, l10, l50, l90, lday, levening, lnight, lden, ldn, period_coverage_percent]
    levels_in: dB(A)
    charts:
      history:
        title: { en: Time history, zh: 声级时间历程 }
        axis: { en: Equivalent level, zh: 等效声级 }
        periods: lden_hours
        series: [{ value: log, label: LAeq }]
        shade: [{ period: night }, { period: evening }]
      daily:
        title: { en: Levels of each date, zh: 逐日声级 }
        axis: { en: Level, zh: 声级 }
        series: [days.lday, days.levening, days.lnight, days.lden]
