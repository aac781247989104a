part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level, calibration, octave_levels, measured, background, start_time, calibration_before, calibration_after, wind_speed, bad_weather]
    choices: [zone, period, room, peaks]
    zone.values: [0, 1, 2, 3, 4]
    period.values: [day, night]
    room.values: [A, B]
    peaks.values: [frequent, sporadic]
    parameters: [indoor_reduction, drift_limit, wind_limit]
    tables: [boundary_limit, peak_allowance, room_limit, room_band_limit]
    periods: [day_and_night]
    functions: [judge_peak]
    procedures: [boundary, structure_borne, conditions]
    boundary.inputs: [measured, background, zone, period, time, lmax, peaks, indoors, background_method, calibration_before, calibration_after,
      wind_speed, bad_weather]
    boundary.rules: [measurement, judged_period, valid, outdoor_limit, limit, corrected, correction, emission, reported, excess, lmax_limit,
      peak_verdict, peak_statement, verdict, statement]
    boundary.checks: [equivalent_level, night_peak]
    boundary.notes: [peaks_needed, lmax_missing, lmax_by_day, lmax_too_low, lmax_rounding_matters, lmax_indoors_matters]
    boundary.outputs: [statement, period, limit, correction, emission, reported, excess, lmax_limit, verdict]
    structure_borne.inputs: [measured, background, measured_bands, background_bands, zone, room, period, time, background_method, calibration_before,
      calibration_after, wind_speed, bad_weather]
    structure_borne.rules: [measurement, judged_period, valid, limit, corrected, correction, emission, reported, excess, band_limits, corrected_bands,
      emission_bands, bands, verdict, statement]
    structure_borne.checks: [equivalent_level, octave_levels]
    structure_borne.notes: [bands_missing]
    structure_borne.outputs: [statement, period, limit, correction, emission, reported, excess, band_limits, emission_bands, bands, verdict]
    structure_borne.charts: [octaves]
    conditions.inputs: [period, time, calibration_before, calibration_after, wind_speed, bad_weather]
    conditions.requires: [period_or_time, period_matches_time, both_calibrations]
    conditions.rules: [judged_period, drift, valid]
    conditions.notes: [void, windy, wet_or_stormy]
    conditions.outputs: [judged_period, valid]
    details: [site, measured_on, points, main_source, operation, weather, instruments, calibrator, calibration, sketch, measured_by, checked_by,
      reviewed_by]
  formulas:
    boundary.rules.limit: >-
      [{ clause: 4.1.5, when: indoors, value: outdoor_limit - indoor_reduction }, { clause: 4.1.1, value: outdoor_limit }]
    boundary.rules.peak_statement: >-
      [{ when: present(lmax_limit), text: { en: Lmax {lmax} dB, limit {lmax_limit} dB: {peak_verdict}, zh: 最大声级 {lmax} dB，限值 {lmax_limit}
      dB：{peak_verdict} } }, { text: { en: Lmax {lmax} dB: {peak_verdict}, zh: 最大声级 {lmax} dB：{peak_verdict} } }]
    boundary.rules.verdict: >-
      [{ clause: 5.1.2, when: not valid, value: undetermined }, { clause: 4.1, value: worst(checks) otherwise undetermined }]
    boundary.rules.statement: >-
      [{ when: not valid, text: { en: Measurement void: {verdict} ({zone}, {judged_period}), zh: 测量结果无效：{verdict}（{zone}，{judged_period}） } }, {
      when: not present(peak_statement) and verdict == required(corrected.verdict), text: { en: {required(corrected.statement)} ({zone},
      {judged_period}), zh: {required(corrected.statement)}（{zone}，{judged_period}） } }, { text: { en: {join([corrected.statement,
      peak_statement], '; ')}. Overall: {verdict} ({zone}, {judged_period}), zh: {join([corrected.statement, peak_statement],
      '；')}。结论：{verdict}（{zone}，{judged_period}） } }]
    boundary.checks.equivalent_level: >-
      corrected.verdict
    boundary.checks.night_peak: >-
      peak_verdict
    boundary.notes.lmax_missing: >-
      { en: No Lmax is given, so its limit of {lmax_limit} dB was not checked. The verdict covers only the equivalent level., zh: 未给出最大声级，未核查其限值
      {lmax_limit} dB。评价结论只针对等效声级。 }
    structure_borne.rules.verdict: >-
      [{ clause: 5.1.2, when: not valid, value: undetermined }, { clause: 4.2, value: worst(checks) otherwise undetermined }]
    structure_borne.rules.statement: >-
      [{ when: not valid, text: { en: Measurement void: {verdict} ({zone}, {room}, {judged_period}), zh:
      测量结果无效：{verdict}（{zone}，{room}，{judged_period}） } }, { when: not present(corrected_bands) and verdict == required(corrected.verdict), text:
      { en: {required(corrected.statement)} ({zone}, {room}, {judged_period}), zh: {required(corrected.statement)}（{zone}，{room}，{judged_period}）
      } }, { text: { en: {join([corrected.statement, corrected_bands.statement], '; ')}. Overall: {verdict} ({zone}, {room}, {judged_period}), zh:
      {join([corrected.statement, corrected_bands.statement], '；')}。结论：{verdict}（{zone}，{room}，{judged_period}） } }]
    structure_borne.checks.equivalent_level: >-
      corrected.verdict
    conditions.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    conditions.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
