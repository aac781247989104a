part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level]
    choices: [period, stage]
    period.values: [day, night]
    stage.values: [earthworks, piling, structure, fitting_out]
    tables: [boundary_limit]
    periods: [day_and_night]
    procedures: [boundary]
    boundary.inputs: [measured, background, stage, period, time, background_method]
    boundary.requires: [period_or_time, period_matches_time]
    boundary.rules: [judged_period, limit, banned, corrected, correction, emission, reported, excess, verdict, statement]
    boundary.checks: [equivalent_level, work_allowed]
    boundary.notes: [later_correction]
    boundary.outputs: [statement, period, limit, correction, emission, reported, excess, verdict]
  formulas:
    boundary.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    boundary.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
    boundary.rules.statement: >-
      [{ when: banned, text: { en: Banned work: {verdict} ({stage}, {judged_period}), zh: 禁止施工：{verdict}（{stage}，{judged_period}） } }, { when:
      verdict == (corrected.verdict otherwise pass), text: { en: {corrected.statement} ({stage}, {judged_period}), zh:
      {corrected.statement}（{stage}，{judged_period}） } }, { text: { en: {corrected.statement}. Overall: {verdict} ({stage}, {judged_period}), zh:
      {corrected.statement}。结论：{verdict}（{stage}，{judged_period}） } }]
    boundary.checks.equivalent_level: >-
      corrected.verdict
