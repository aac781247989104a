part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level]
    choices: [period, line]
    period.values: [day, night]
    line.values: [existing, new]
    tables: [boundary_limit]
    periods: [day_and_night]
    procedures: [boundary]
    boundary.inputs: [measured, background, period, time, line, background_method]
    boundary.requires: [period_or_time, period_matches_time]
    boundary.rules: [judged_period, judged_line, limit, corrected, correction, emission, reported, excess, verdict, statement]
    boundary.checks: [equivalent_level]
    boundary.notes: [taken_as_existing]
    boundary.outputs: [statement, period, limit, correction, emission, reported, excess, verdict]
  formulas:
    boundary.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    boundary.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
    boundary.rules.statement: >-
      [{ when: verdict == required(corrected.verdict), text: { en: {corrected.statement} ({judged_line}, {judged_period}), zh:
      {corrected.statement}（{judged_line}，{judged_period}） } }, { text: { en: {corrected.statement}. Overall: {verdict} ({judged_line},
      {judged_period}), zh: {corrected.statement}。结论：{verdict}（{judged_line}，{judged_period}） } }]
    boundary.checks.equivalent_level: >-
      corrected.verdict
    boundary.notes.taken_as_existing: >-
      { en: The kind of railway (line) is not stated, so it is taken as approved before 2011. A new line has a lower limit at night., zh:
      未注明铁路类别（line），按既有铁路评价。2011 年起批准的新建铁路夜间限值更低。 }
