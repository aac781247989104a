part: A monitoring log, judged day by day.

include: hourly-levels

functions:
  judge_period:
    clause: "5.1"
    label: { en: One day or night of a log, zh: 监测记录中的一个昼间或夜间 }
    parameters:
      { part: log, limit: { type: number, unit: dB }, least_coverage: { type: number, unit: "%" }, step: { type: number, unit: dB, default: 0.1 } }
    value: >-
      let exact = leq(part),
          level = (if present(exact) then round(exact, 0.1) else none),
          covered = round(coverage(part), 0.1),
          facts = about(part)
      give record(exact, level, limit, covered,
                  verdict = if facts.span == 0 and not present(exact) then none
                            else if not present(exact) then undetermined
                            else if covered < least_coverage then (if level_if_silent(exact, coverage(part), step) > limit then fail else undetermined)
                            else if round(exact, step) > limit then fail
                            else if facts.overloads > 0 then undetermined
                            else pass)
    reading:
      en: >-
        No rule of rounding is known for this standard. A period's level is judged as it is reported, to 0.1 dB, and one equal to the limit passes.
        With too little coverage it can only fail. With an overloaded sample it cannot pass, since its loudest sound is unknown.
      zh: 未见本标准有修约规定。各时段的等效声级按报出值（修约到 0.1 dB）评价，等于限值为达标。覆盖率不足时只可能判为超标。有过载样本时，最响的声音未知，不能判为达标。
  level_if_silent:
    clause: "5.1"
    label: { en: Level of the whole period if the rest of it were silent, zh: 其余时间完全无声时整个时段的等效声级 }
    parameters: { level: { type: number, unit: dB }, covered: { type: number, unit: "%" }, step: { type: number, unit: dB } }
    value: if covered > 0 then round(level + 10 * lg(plain(covered) / 100), step) else 0
  standing_of:
    clause: "5.1"
    label: { en: How a day or night counts in the whole, zh: 某一昼间或夜间如何计入总体 }
    parameters: { part: log, verdict: { type: verdict, optional: true }, least_coverage: { type: number, unit: "%" } }
    value: >-
      let facts = about(part),
          sound = facts.overloads == 0 and 100 * plain(facts.measured) >= plain(least_coverage) * plain(facts.span)
      give record(verdict, facts.measured, facts.length, left_out = facts.cut_short and sound and (verdict otherwise pass) == undetermined)
    reading:
      en: It is left out if it is undetermined only because the log starts or ends in it, and is covered well enough as far as the log goes.
      zh: 仅因记录起止而无法评价、且在记录范围内覆盖率足够的时段，不计入总体结论。
  share_passing:
    clause: "5.1"
    label: { en: Share that complies, zh: 达标率 }
    parameters: { verdicts: { type: list, of: verdict } }
    unit: "%"
    value: >-
      let judged = (for verdict in verdicts where verdict != undetermined give if verdict == pass then 100 else 0)
      give if count(judged) > 0 then mean(judged) else none

pieces:
  limit_on: # a procedure of its own, so that a local rule can tighten the limit by date
    internal: true
    title: { en: Limit of one day or night, zh: 某一昼间或夜间的限值 }
    inputs: [{ usual: { type: number, unit: dB } }, zone, { judged_period: period }, { date: record_date }]
    rules:
      limit: { clause: "5.1", label: { en: Limit, zh: 标准限值 }, local: lower_only, value: usual }
    outputs: [limit]

  monitor:
    include: [drift, calibrated, weather_required, class_2_meter, hourly_levels]
    title: { en: Judge a monitoring log day by day, zh: 连续监测逐日评价 }
    description:
      en: Works out the equivalent level of each day and each night of a log, judges it against the limit of the zone, and gives the shares that comply.
      zh: 由监测记录计算每日的昼间、夜间等效声级，按所在功能区的限值评价，并统计昼间、夜间达标率。
    inputs:
      log: hourly_log
      zone: zone
      least_coverage:
        type: number
        unit: "%"
        default: 75
        range: { from: 0, to: 100 }
        label: { en: Least coverage for a verdict, zh: 作出评价所需的最低覆盖率 }
        description:
          en: A day or night with data for less of its time cannot pass. The standard sets no such figure; the default is Sonorule's own.
          zh: 有数据的时间占比低于此值的昼间或夜间不能判为达标。标准未规定此值，默认值由 Sonorule 自行设定。
      calibration_before: calibration_before
      calibration_after: calibration_after
      wind_speed: wind_speed
      bad_weather: bad_weather
      meter_class: stated_class
      hourly: hourly
    requires:
      only_day_and_night: # the hours of a period that a local rule adds would otherwise go unjudged
        clause: "3.4"
        that: hours(day_and_night, 'day') + hours(day_and_night, 'night') == 24
        message:
          en: This procedure judges only days and nights, but the local rule has another period too. Judge each period's level with 'ambient'.
          zh: 本计算过程只评价昼间和夜间，而地方规定另有其他时段。请用 ambient 分别评价各时段的声级。
      some_level:
        clause: "5.1"
        that: facts.samples > 0
        input: log
        message: { en: "The log has no usable level. Check that this is the right column and station.", zh: 监测记录中没有可用的声级。请核对所选的列和测点。 }
    rules:
      facts: { clause: "5.1", label: { en: The log, zh: 监测记录概况 }, value: about(log) }
      day_limit: { clause: "5.1", label: { en: Day limit, zh: 昼间限值 }, value: "ambient_limit[zone, 'day']" }
      night_limit: { clause: "5.1", label: { en: Night limit, zh: 夜间限值 }, value: "ambient_limit[zone, 'night']" }
      needed_coverage:
        clause: "5.1"
        label: { en: Coverage needed for a pass, zh: 判为达标所需的覆盖率 }
        value: max(if given(least_coverage) then least_coverage else usual_coverage, required_coverage otherwise 0)
      judged:
        clause: "3.4, 5.1"
        label: { en: Days and nights as judged, zh: 各昼间、夜间的评价 }
        value: >-
          for date in dates(log, day_and_night) give
            let whole = on_date(log, day_and_night, date),
                by_day = limit_on(usual = day_limit, zone, judged_period = 'day', date).limit,
                by_night = limit_on(usual = night_limit, zone, judged_period = 'night', date).limit
            give record(date, day = judge_period(during(whole, day_and_night, 'day'), by_day, needed_coverage),
                        night = judge_period(during(whole, day_and_night, 'night'), by_night, needed_coverage))
        reading:
          en: A night belongs to the date on which it starts.
          zh: 夜间归入其开始的那一天。
      days:
        clause: "5.1"
        label: { en: Each day, zh: 逐日结果 }
        value: >-
          for each in judged give
            record(date = each.date, day = each.day.level, night = each.night.level, day_verdict = each.day.verdict, night_verdict = each.night.verdict,
                   day_coverage_percent = each.day.covered, night_coverage_percent = each.night.covered)
        fields:
          date: { label: { en: Date, zh: 日期 } }
          day: { label: { en: Day, zh: 昼间 }, report: 0.1 }
          night: { label: { en: Night, zh: 夜间 }, report: 0.1 }
          day_verdict: { label: { en: Day verdict, zh: 昼间达标情况 } }
          night_verdict: { label: { en: Night verdict, zh: 夜间达标情况 } }
          day_coverage_percent: { label: { en: Day coverage, zh: 昼间覆盖率 }, report: 0.1 }
          night_coverage_percent: { label: { en: Night coverage, zh: 夜间覆盖率 }, report: 0.1 }
      day_level: { clause: "5.1", label: { en: Level of all days, zh: 全部昼间的等效声级 }, value: "leq(during(log, day_and_night, 'day'))" }
      night_level: { clause: "5.1", label: { en: Level of all nights, zh: 全部夜间的等效声级 }, value: "leq(during(log, day_and_night, 'night'))" }
      day_compliance_percent: { clause: "5.1", label: { en: Days that comply, zh: 昼间达标率 }, value: share_passing(known(days.day_verdict)), report: 0.1 }
      night_compliance_percent: { clause: "5.1", label: { en: Nights that comply, zh: 夜间达标率 }, value: share_passing(known(days.night_verdict)), report: 0.1 }
      standings:
        clause: "5.1"
        label: { en: How each day and night counts, zh: 各昼间、夜间如何计入总体 }
        value: >-
          for each in judged give
            let whole = on_date(log, day_and_night, each.date)
            give record(day = standing_of(during(whole, day_and_night, 'day'), each.day.verdict, needed_coverage),
                        night = standing_of(during(whole, day_and_night, 'night'), each.night.verdict, needed_coverage))
      touched:
        clause: "5.1"
        label: { en: Periods that the log reaches, zh: 监测记录涉及的时段 }
        value: for period in concat(standings.day, standings.night) where present(period.verdict) give period
      coverage_percent:
        clause: "5.1"
        label: { en: Coverage, zh: 数据覆盖率 }
        unit: "%"
        value: min(100, 100 * plain(sum(touched.measured)) / plain(sum(touched.length)))
        report: 0.1
        reading:
          en: The share of the days and nights that the log reaches, each counted in full.
          zh: 按监测记录涉及的各昼间、夜间的完整时长计算。
      decided:
        clause: "5.1"
        label: { en: Periods that pass or fail, zh: 已作出评价的时段 }
        value: for period in concat(judged.day, judged.night) where (period.verdict otherwise undetermined) != undetermined give period
      partial:
        clause: "5.1"
        label: { en: Coverage of those judged on part of their time, zh: 依据部分数据评价的时段的覆盖率 }
        value: for period in decided where period.covered < 100 give period.covered
      cut_short:
        clause: "5.1"
        label: { en: Periods that the log's ends leave undetermined, zh: 因记录起止而无法评价的时段数 }
        value: count(for period in touched where period.left_out give period)
      undecided:
        clause: "5.1"
        label: { en: Other periods that are undetermined, zh: 其他无法评价的时段数 }
        value: count(touched) - count(decided) - cut_short
      borderline:
        clause: "5.1"
        label: { en: Periods whose verdict turns on rounding, zh: 评价受修约影响的时段数 }
        value: count(for period in decided where required(period.exact) > period.limit and round(required(period.exact), 1) <= period.limit give period)
      highest_at_night: { clause: "5.4", label: { en: Highest sample at night, zh: 夜间最高的样本 }, value: "percentile_level(during(log, day_and_night, 'night'), 0)" }
      night_lmax: { clause: "5.4", label: { en: Greatest Lmax at night, zh: 夜间最大声级 }, value: "greatest_lmax(during(log, day_and_night, 'night'))" }
      loud_nights:
        clause: "5.4"
        label: { en: Peaks of the nights that are over the limit for sudden noise, zh: 超过突发噪声限值的各夜间的最高声级 }
        value: >-
          known(for each in judged give
            let night = during(on_date(log, day_and_night, each.date), day_and_night, 'night'),
                peak = max(greatest_lmax(night) otherwise 0, percentile_level(night, 0) otherwise 0)
            give if peak > each.night.limit + peak_allowance then peak else none)
      unjudged:
        clause: C.3
        label: { en: What is lacking for a pass, zh: 判为达标尚缺的时段 }
        cases:
          - { when: not present(day_compliance_percent) and not present(night_compliance_percent), text: { en: no day or night, zh: 昼间和夜间 } }
          - { when: not present(day_compliance_percent), text: { en: no day, zh: 昼间 } }
          - { when: not present(night_compliance_percent), text: { en: no night, zh: 夜间 } }
      verdict: { clause: "5.1", label: { en: Verdict, zh: 达标情况 }, value: worst(checks) otherwise undetermined }
      statement:
        clause: "5.1"
        label: { en: Result, zh: 结果 }
        cases:
          - when: count(unmet()) > 0
            text: { en: "Conditions not met: {unmet()}. Overall: {verdict} ({zone})", zh: "不满足测量条件：{unmet()}。结论：{verdict}（{zone}）" }
          - text:
              en: "Days and nights that comply: {count(for period in decided where required(period.verdict) == pass give period)} of {count(decided)} judged ({zone}, limits {day_limit} and {night_limit} dB): {verdict}"
              zh: "共评价 {count(decided)} 个昼间、夜间时段，其中 {count(for period in decided where required(period.verdict) == pass give period)} 个达标（{zone}，昼间限值 {day_limit} dB，夜间限值 {night_limit} dB）：{verdict}"
    conditions:
      night_lmax: { clause: "5.4", label: { en: Maximum level at night, zh: 夜间最大声级 }, needs: night_lmax }
      one_measurement:
        clause: "5.4"
        label: { en: Lmax no lower than Leq, zh: 最大声级不低于等效声级 }
        when: present(night_lmax) and present(night_level)
        that: night_lmax >= round(night_level, 0.1)
        message:
          en: "The greatest Lmax at night ({night_lmax} dB) is below the nights' equivalent level, which one measurement cannot give. Check the two columns."
          zh: "夜间最大声级（{night_lmax} dB）低于夜间等效声级，同一次测量不可能如此。请核对这两列。"
    checks:
      every_day:
        clause: "5.1"
        label: { en: Every day, zh: 各昼间 }
        value: worst(for period in standings.day where not period.left_out give period.verdict)
      every_night:
        clause: "5.1"
        label: { en: Every night, zh: 各夜间 }
        value: worst(for period in standings.night where not period.left_out give period.verdict)
      day_and_night_judged:
        clause: C.3
        label: { en: A day and a night are judged, zh: 昼间和夜间均已评价 }
        when: present(unjudged)
        value: undetermined
        message:
          en: "A pass needs a judged day and a judged night, and {unjudged} could be judged."
          zh: "昼间和夜间均已评价才能判为达标，而本记录没有可评价的{unjudged}。"
      night_peaks:
        clause: "5.4"
        label: { en: Sudden noise at night, zh: 夜间突发噪声 }
        when: count(loud_nights) > 0
        value: undetermined
        reading:
          en: A log cannot tell whether its peak was sudden noise, so a peak over that limit bars a pass but is no fail.
          zh: 仅凭监测记录无法判断峰值是否属于突发噪声，故超过该限值时不判为达标，也不判为超标。
    notes:
      partly_covered:
        clause: "5.1"
        when: count(partial) > 0
        text:
          en: "Days and nights judged on part of their time: {count(partial)}, the least covered at {fixed(min(partial), 0.1)} %. Their verdicts hold only for the measured time. The least coverage asked for (least_coverage) is {needed_coverage} %."
          zh: "有 {count(partial)} 个时段只依据部分时间的数据评价，覆盖率最低为 {fixed(min(partial), 0.1)}%，其结论只代表实测的时间。本次要求的最低覆盖率（least_coverage）为 {needed_coverage}%。"
      cut_short:
        clause: "5.1"
        when: cut_short > 0
        text:
          en: "Days and nights that the log's start or end cuts too short to judge: {cut_short}. They are listed, but stay out of the verdict and the shares."
          zh: "有 {cut_short} 个时段因记录的起止而不完整，无法评价。这些时段仍予列出，但不计入总体结论和达标率。"
      too_little_data:
        clause: "5.1"
        when: undecided > 0
        text:
          en: "Days and nights that are undetermined, with an overload or a coverage under {needed_coverage} %: {undecided}. The shares that comply leave them out. The standard sets no least coverage."
          zh: "有 {undecided} 个时段因过载或覆盖率低于 {needed_coverage}% 而无法评价，不计入达标率。最低覆盖率并非标准的规定。"
      rounding_matters:
        clause: "5.1"
        when: borderline > 0
        text:
          en: "Levels are judged to 0.1 dB. Days and nights that would fail unrounded but pass in whole decibels: {borderline}."
          zh: "等效声级修约到 0.1 dB 后评价。有 {borderline} 个时段不修约时为超标，修约到整数则为达标。"
      sudden_noise:
        clause: "5.4"
        when: present(highest_at_night)
        cases:
          - when: count(loud_nights) > 0
            text:
              en: "Nights with a level more than {peak_allowance} dB over their limit: {count(loud_nights)}, the highest at {max(loud_nights)} dB. If that was sudden noise it fails, so the log cannot pass."
              zh: "有 {count(loud_nights)} 个夜间出现了高出限值 {peak_allowance} dB 以上的声级，最高为 {max(loud_nights)} dB。如属突发噪声即为超标，故不能判为达标。"
          - when: not present(night_lmax)
            text: { en: "Lmax of sudden noise at night is not judged, since the log holds only equivalent levels.", zh: 监测记录只有等效声级，未评价夜间突发噪声的最大声级。 }
      overloads_left_out:
        clause: "5.1"
        when: facts.overloads > 0
        text:
          en: "Samples left out as overloaded: {facts.overloads}. They were the loudest, so the true levels may be higher."
          zh: "因过载剔除了 {facts.overloads} 个样本。过载样本正是声级最高者，实际声级可能更高。"
      rows_left_out:
        clause: "5.1"
        when: facts.rejected > 0
        text:
          en: "Rows left out as unreadable, paused or invalid: {facts.rejected}. They count as gaps."
          zh: "有 {facts.rejected} 行因无法读取、暂停或无效而被剔除，按缺测处理。"
      samples_overlap:
        clause: "5.1"
        when: facts.overlap > 0
        text:
          en: "Samples overlap by {facts.overlap} s in all. Each counts in the levels; their time counts once in the coverage."
          zh: "样本的时间共重叠 {facts.overlap} s。各样本均计入声级，重叠的时间在数据覆盖率中只计一次。"
      samples_span_periods:
        clause: "5.1"
        when: facts.interval > 3600
        text:
          en: "Each sample lasts {facts.interval} s. One that straddles a boundary gives both periods its level, which blurs their difference."
          zh: "每个样本长 {facts.interval} s。跨越时段分界的样本以同一声级计入两个时段，时段间的差别会被削弱。"
    outputs: [statement, day_limit, night_limit, day_level, night_level, day_compliance_percent, night_compliance_percent, coverage_percent, verdict, days,
      { hours: each_hour }]
    levels_in: dB(A)
    charts:
      history:
        title: { en: Time history, zh: 声级时间历程 }
        axis: { en: Equivalent level, zh: 等效声级 }
        periods: day_and_night
        series:
          - { value: log, label: LAeq }
          - { value: day_limit, during: day }
          - { value: night_limit, during: night }
        shade: { period: night }
      daily:
        title: { en: Day and night levels of each date, zh: 逐日昼间、夜间等效声级 }
        axis: { en: Equivalent level, zh: 等效声级 }
        series: [days.day, days.night, day_limit, night_limit]
