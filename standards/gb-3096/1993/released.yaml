part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level]
    choices: [zone, period]
    zone.values: [0, 1, 2, 3, 4]
    period.values: [day, night]
    parameters: [peak_allowance]
    tables: [ambient_limit]
    periods: [day_and_night]
    procedures: [ambient]
    ambient.inputs: [level, zone, period, time, lmax]
    ambient.requires: [period_or_time, period_matches_time]
    ambient.rules: [judged_period, limit, excess, level_verdict, level_statement, lmax_limit, peak_verdict, peak_statement, verdict, statement]
    ambient.checks: [equivalent_level, night_peak]
    ambient.notes: [rounding_matters, lmax_missing, lmax_by_day, lmax_too_low, lmax_rounding_matters]
    ambient.outputs: [statement, period, limit, excess, lmax_limit, verdict]
  formulas:
    ambient.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    ambient.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
    ambient.rules.limit: >-
      ambient_limit[zone, judged_period]
    ambient.rules.peak_statement: >-
      { en: Lmax {lmax} dB, limit {lmax_limit} dB: {peak_verdict}, zh: 最大声级 {lmax} dB，限值 {lmax_limit} dB：{peak_verdict} }
    ambient.rules.statement: >-
      [{ when: not present(peak_statement) and verdict == level_verdict, text: { en: {level_statement} ({zone}, {judged_period}), zh:
      {level_statement}（{zone}，{judged_period}） } }, { text: { en: {join([level_statement, peak_statement], '; ')}. Overall: {verdict} ({zone},
      {judged_period}), zh: {join([level_statement, peak_statement], '；')}。结论：{verdict}（{zone}，{judged_period}） } }]
    ambient.checks.night_peak: >-
      peak_verdict
    ambient.notes.lmax_missing: >-
      { en: No Lmax is given, so the limit of {lmax_limit} dB for sudden noise was not checked. The verdict covers only the equivalent level., zh:
      未给出最大声级，未核查突发噪声的限值 {lmax_limit} dB。评价结论只针对等效声级。 }
    ambient.notes.lmax_too_low: >-
      { en: Lmax ({lmax} dB) is below the equivalent level ({level} dB), which one measurement cannot give. Check that the two are not swapped.,
      zh: 最大声级（{lmax} dB）低于等效声级（{level} dB），同一次测量不可能如此。请核对二者是否填反。 }
    ambient.notes.lmax_rounding_matters: >-
      { en: Lmax is judged as measured ({lmax} dB). Rounded to {round(lmax, 1)} dB first, it would be judged differently., zh: 最大声级按测量值（{lmax}
      dB）评价。若先修约为 {round(lmax, 1)} dB，评价会不同。 }
