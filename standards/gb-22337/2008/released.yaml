part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level, calibration, octave_levels, measured, background, start_time, lmax, calibration_before, calibration_after, wind_speed, bad_weather]
    choices: [zone, period, room]
    zone.values: [0, 1, 2, 3, 4]
    period.values: [day, night]
    room.values: [A, B]
    parameters: [indoor_reduction, drift_limit, wind_limit, room_peak_allowance]
    tables: [boundary_limit, room_limit, room_band_limit]
    periods: [day_and_night]
    procedures: [boundary, structure_borne, conditions]
    boundary.inputs: [measured, background, zone, period, time, lmax, indoors, background_method, calibration_before, calibration_after, wind_speed,
      bad_weather]
    boundary.rules: [measurement, judged_period, valid, outdoor_limit, limit, corrected, correction, emission, reported, excess, verdict, statement]
    boundary.checks: [equivalent_level]
    boundary.notes: [lmax_not_limited]
    boundary.outputs: [statement, period, limit, correction, emission, reported, excess, verdict]
    structure_borne.inputs: [measured, background, measured_bands, background_bands, zone, room, period, time, lmax, steady, background_method,
      calibration_before, calibration_after, wind_speed, bad_weather]
    structure_borne.rules: [measurement, judged_period, valid, limit, corrected, correction, emission, reported, excess, band_limits, corrected_bands,
      emission_bands, bands, lmax_limit, peak_verdict, peak_statement, verdict, statement]
    structure_borne.checks: [equivalent_level, octave_levels, room_peak]
    structure_borne.notes: [bands_missing, lmax_missing, lmax_of_steady_noise, taken_as_non_steady, lmax_too_low, lmax_rounding_matters]
    structure_borne.outputs: [statement, period, limit, correction, emission, reported, excess, lmax_limit, band_limits, emission_bands, bands,
      verdict]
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
      [{ clause: 4.1.3, when: indoors, value: outdoor_limit - indoor_reduction }, { clause: table 1, value: outdoor_limit }]
    boundary.rules.verdict: >-
      [{ clause: 5.1.2, when: not valid, value: undetermined }, { clause: 4.1, value: worst(checks) otherwise undetermined }]
    boundary.rules.statement: >-
      [{ when: not valid, text: { en: Measurement void: {verdict} ({zone}, {judged_period}), zh: 测量结果无效：{verdict}（{zone}，{judged_period}） } }, {
      when: verdict == required(corrected.verdict), text: { en: {required(corrected.statement)} ({zone}, {judged_period}), zh:
      {required(corrected.statement)}（{zone}，{judged_period}） } }, { text: { en: {required(corrected.statement)}. Overall: {verdict} ({zone},
      {judged_period}), zh: {required(corrected.statement)}。结论：{verdict}（{zone}，{judged_period}） } }]
    boundary.checks.equivalent_level: >-
      corrected.verdict
    structure_borne.rules.peak_verdict: >-
      if lmax <= lmax_limit then pass else fail
    structure_borne.rules.peak_statement: >-
      { en: Lmax {lmax} dB, limit {lmax_limit} dB: {peak_verdict}, zh: 最大声级 {lmax} dB，限值 {lmax_limit} dB：{peak_verdict} }
    structure_borne.rules.verdict: >-
      [{ clause: 5.1.2, when: not valid, value: undetermined }, { clause: 4.2, value: worst(checks) otherwise undetermined }]
    structure_borne.rules.statement: >-
      [{ when: not valid, text: { en: Measurement void: {verdict} ({zone}, {room}, {judged_period}), zh:
      测量结果无效：{verdict}（{zone}，{room}，{judged_period}） } }, { when: not present(corrected_bands) and not present(peak_statement) and verdict ==
      required(corrected.verdict), text: { en: {required(corrected.statement)} ({zone}, {room}, {judged_period}), zh:
      {required(corrected.statement)}（{zone}，{room}，{judged_period}） } }, { text: { en: {join([corrected.statement, corrected_bands.statement,
      peak_statement], '; ')}. Overall: {verdict} ({zone}, {room}, {judged_period}), zh: {join([corrected.statement, corrected_bands.statement,
      peak_statement], '；')}。结论：{verdict}（{zone}，{room}，{judged_period}） } }]
    structure_borne.checks.equivalent_level: >-
      corrected.verdict
    structure_borne.checks.room_peak: >-
      peak_verdict
    structure_borne.notes.lmax_missing: >-
      { en: The noise is not marked as steady and no Lmax is given, so its limit of {lmax_limit} dB was not checked. The verdict covers only the
      equivalent and octave levels., zh: 未注明为稳态噪声，也未给出最大声级，未核查其限值 {lmax_limit} dB。评价结论只针对等效声级和倍频带声压级。 }
    structure_borne.notes.taken_as_non_steady: >-
      { en: Lmax fails the limit for non-steady noise. The noise is not marked as steady (steady); if it is, that limit does not apply., zh:
      最大声级超过非稳态噪声的限值。记录未注明为稳态噪声（steady）；若为稳态噪声，则该限值不适用。 }
    structure_borne.notes.lmax_rounding_matters: >-
      { en: Lmax is judged as measured ({lmax} dB). Rounded to {round(lmax, 1)} dB first, it would be judged differently., zh: 最大声级按测量值（{lmax}
      dB）评价。若先修约为 {round(lmax, 1)} dB，评价会不同。 }
    conditions.requires.period_matches_time: >-
      not (present(period) and present(time) and day_and_night[time] != period)
    conditions.rules.judged_period: >-
      period otherwise day_and_night[required(time)]
