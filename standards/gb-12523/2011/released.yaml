part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level, calibration]
    choices: [period]
    period.values: [day, night]
    parameters: [peak_allowance, indoor_reduction, drift_limit, wind_limit, measuring_time]
    tables: [boundary_limit]
    periods: [day_and_night]
    procedures: [boundary]
    boundary.inputs: [measured, background, period, time, lmax, indoors, background_method, duration_min, calibration_before, calibration_after,
      wind_speed, bad_weather]
    boundary.requires: [period_or_time, period_matches_time, both_calibrations]
    boundary.rules: [judged_period, drift, valid, outdoor_limit, limit, corrected, correction, emission, reported, excess, lmax_limit, peak_verdict,
      peak_statement, verdict, statement]
    boundary.checks: [equivalent_level, night_peak]
    boundary.notes: [void, windy, wet_or_stormy, other_duration, lmax_missing, lmax_by_day, lmax_too_low, lmax_rounding_matters, lmax_indoors_matters]
    boundary.outputs: [statement, period, limit, correction, emission, reported, excess, lmax_limit, verdict]
    details: [site, measured_on, points, main_source, operation, weather, instruments, calibrator, calibration, sketch, measured_by, checked_by,
      reviewed_by]
  formulas:
    boundary.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    boundary.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
    boundary.rules.peak_verdict: >-
      if lmax <= lmax_limit then pass else fail
    boundary.rules.peak_statement: >-
      { en: Lmax {lmax} dB, limit {lmax_limit} dB: {peak_verdict}, zh: 最大声级 {lmax} dB，限值 {lmax_limit} dB：{peak_verdict} }
    boundary.rules.verdict: >-
      [{ clause: 5, when: not valid, value: undetermined }, { clause: 4, value: worst(checks) otherwise undetermined }]
    boundary.rules.statement: >-
      [{ when: not valid, text: { en: Measurement void: {verdict} ({judged_period}), zh: 测量结果无效：{verdict}（{judged_period}） } }, { when: not
      present(peak_statement) and verdict == required(corrected.verdict), text: { en: {required(corrected.statement)} ({judged_period}), zh:
      {required(corrected.statement)}（{judged_period}） } }, { text: { en: {join([corrected.statement, peak_statement], '; ')}. Overall: {verdict}
      ({judged_period}), zh: {join([corrected.statement, peak_statement], '；')}。结论：{verdict}（{judged_period}） } }]
    boundary.checks.equivalent_level: >-
      corrected.verdict
    boundary.checks.night_peak: >-
      peak_verdict
    boundary.notes.windy: >-
      { en: The wind of {wind_speed} m/s is not under {wind_limit} m/s. The result stands only with a record of the weather and of what was done
      to keep it accurate., zh: 风速 {wind_speed} m/s，未低于 {wind_limit} m/s。该结果须附有气象情况及为保证准确所采取措施的说明，方可采用。 }
    boundary.notes.wet_or_stormy: >-
      { en: There was rain, snow or lightning. The result stands only with a record of the weather and of what was done to keep it accurate., zh:
      测量时有雨雪或雷电。该结果须附有气象情况及为保证准确所采取措施的说明，方可采用。 }
    boundary.notes.lmax_missing: >-
      { en: No Lmax is given, so its limit of {lmax_limit} dB was not checked. The verdict covers only the equivalent level., zh: 未给出最大声级，未核查其限值
      {lmax_limit} dB。评价结论只针对等效声级。 }
    boundary.notes.lmax_rounding_matters: >-
      { en: Lmax is judged as measured ({lmax} dB). Rounded to {round(lmax, 1)} dB first, it would be judged differently., zh: 最大声级按测量值（{lmax}
      dB）评价。若先修约为 {round(lmax, 1)} dB，评价会不同。 }
