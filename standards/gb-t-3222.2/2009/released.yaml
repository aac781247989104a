part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level, levels, deviation, length, frequency, source_height, receiver_height, distance, low_frequency, tone_list]
    choices: [source, quantity, period, situation, sun_zone, sky, position, area, map_purpose, sampling, weighting]
    source.values: [road, rail, aircraft, industry]
    quantity.values: [leq, exposure, lmax, lmax_percentile]
    period.values: [day, night]
    situation.values: [high, low]
    sun_zone.values: [A, B, C, night, D, AA]
    sky.values: [dense, cloudy, clear]
    position.values: [free, flush, facade]
    area.values: [multi_storey, single_storey]
    map_purpose.values: [exposure, mitigation]
    sampling.values: [leq, fast, slow]
    weighting.values: [A, Z]
    parameters: [instrument_uncertainty, usual_coverage_factor, lowest_meter_class, drift_limit, calibration_interval, line_spread,
      least_averaging_time, widest_analysis, widest_tone, width_depth, tone_rise, tone_depth, significant_depth, lowest_centre, low_frequency_top]
    curves: [hearing_threshold]
    tables: [least_events, position_correction, least_downwind, tone_margin]
    functions: [is_close_and_high, downwind_suffices, a_weighting, band_number, critical_bandwidth, tones_within, band_centres, audibility_of,
      adjustment_for, is_below_hearing]
    procedures: [uncertainty, survey, weather, long_term, free_field, noise_map, indoor_positions, frequency_range, mean_level, max_levels,
      percentiles, indoor, residual, tones, tones_by_eye, tone_audibility, tone_adjustment, tones_simplified]
    uncertainty.inputs: [x, vehicles, y, z, instrument, coverage_factor]
    uncertainty.requires: [x_or_vehicles]
    uncertainty.rules: [operating, combined, factor, expanded, confidence_percent, statement]
    uncertainty.notes: [class_1_presumed]
    uncertainty.outputs: [statement, x, combined, coverage_factor, expanded, confidence_percent]
    survey.inputs: [source, quantity, counts, duration_s, cycle_s, source_height, receiver_height, distance, event_fall, emission_variation,
      weather_variation, calibration_before, calibration_after, calibration_interval_h, meter_class, calibrator_class, temperature, windscreen,
      calibrator_months, meter_months]
    survey.requires: [whole_geometry, both_variations, class_known]
    survey.rules: [least, least_each, least_total, least_duration_s, drift, verdict]
    survey.checks: [instrument_class, instrument_temperature, windscreen_used, calibrator_suits, calibrated, drift_within_limit, calibrated_regularly,
      enough_events, events_counted, steady_emission, whole_cycles, three_cycles, long_enough, events_complete]
    survey.notes: [drift_not_judged, event_ends_unchecked, verification_due, more_aircraft_advised]
    survey.outputs: [least_each, least_total, least_duration_s, drift, verdict]
    weather.inputs: [source_height, receiver_height, distance, hard_ground, screened, line_source, temperature_difference, wind_difference,
      wind_angle, wind_speed, period, strong_sunshine, sun_zone, cloud_eighths, dense_cloud, sigma_m]
    weather.requires: [whole_gradient, whole_wind, whole_sky, one_time_of_day, dense_is_overcast, line_source_has_wind]
    weather.rules: [weather_independent, angle, at_night, wind_in_window, favourable_wind, bending, curvature_km, is_high, situation, off_the_normal,
      effective_distance, near, sky, column, downwind, table_applies, least_downwind, wind_suffices, favourable, far, sigma]
    weather.notes: [weather_matters, sunshine_unknown, straight_rays, neither_high_nor_low, wind_off_the_normal, twilight, sun_too_high,
      cloud_row_open, column_open, night_wind_on_limit, sigma_presumes, sigma_unknown]
    weather.outputs: [weather_independent, situation, effective_distance, curvature_km, favourable_wind, downwind, least_downwind, wind_suffices,
      favourable, sigma]
    long_term.inputs: [conditions, reference_h]
    long_term.requires: [conditions_fill_the_time]
    long_term.rules: [times, total_h, level]
    long_term.outputs: [total_h, level]
    free_field.inputs: [level, position, octave_bands, low_frequency, own_correction, reflector_distance, source_distance, edge_distance, unevenness,
      plate_thickness, plate_width, plate_height, plate_offset, microphone_diameter, above_4_khz, d, b, c, view_angle, a_prime, d_prime]
    free_field.requires: [geometry_suits_position, whole_free_geometry, whole_flush_geometry, whole_facade_geometry, bisector_is_longer]
    free_field.rules: [plate_measures, facade_measures, extended, farthest, nearest, verdict, correction, corrected]
    free_field.checks: [clear_of_reflectors, low_frequency_clear, low_frequency_position, flush_edge, flush_flatness, flush_plate, flush_microphone,
      facade_distance, facade_flatness, facade_width, facade_height, reflection_as_strong, clear_of_the_wall]
    free_field.notes: [geometry_unchecked, flatness_unchecked, other_correction_needed, own_correction_used]
    free_field.outputs: [correction, level, verdict]
    noise_map.inputs: [area, height, levels, purpose]
    noise_map.requires: [something_to_check]
    noise_map.rules: [steps, largest_step, allowed_step, verdict]
    noise_map.checks: [usual_height, grid_is_fine]
    noise_map.outputs: [largest_step, verdict]
    indoor_positions.inputs: [surface_distance, opening_distance, positions, spacing, corners, sweep_radius, sweep_angle, sweep_s, low_frequency,
      volume]
    indoor_positions.requires: [fixed_or_moving]
    indoor_positions.rules: [large, least_corners, verdict]
    indoor_positions.checks: [three_positions, clear_of_surfaces, spread_out, sweep, corner_used]
    indoor_positions.notes: [large_room]
    indoor_positions.outputs: [least_corners, verdict]
    frequency_range.inputs: [spectrum, weighting, low_frequency]
    frequency_range.rules: [wanted, missing_bands, weighted, a_level, needed, negligible_bands]
    frequency_range.notes: [range_incomplete]
    frequency_range.outputs: [a_level, missing_bands, negligible_bands]
    mean_level.inputs: [levels]
    mean_level.rules: [level, repeatability]
    mean_level.notes: [few_repeats]
    mean_level.outputs: [level, repeatability]
    max_levels.inputs: [levels, percent, rank, events]
    max_levels.requires: [one_share]
    max_levels.rules: [maximum, mean, energy_mean, sd, distribution, share, factor, exceeded_level]
    max_levels.notes: [few_events]
    max_levels.outputs: [maximum, mean, energy_mean, sd, factor, exceeded_level, distribution]
    percentiles.inputs: [levels, sampling, interval_s, percent]
    percentiles.requires: [sampled_often_enough]
    percentiles.rules: [l10, l50, l90, exceeded_level, basis]
    percentiles.outputs: [l10, l50, l90, exceeded_level, basis]
    indoor.inputs: [levels, empty_room, scanned]
    indoor.requires: [three_positions]
    indoor.rules: [spatial_mean, correction, level]
    indoor.outputs: [spatial_mean, correction, level]
    residual.inputs: [measured, residual]
    residual.rules: [difference, upper_bound, level, statement]
    residual.notes: [not_correctable, on_a_boundary, residual_louder]
    residual.outputs: [statement, difference, level, upper_bound]
    tones.inputs: [spectrum, seek_step, regression_reach, varying_frequency, tones_from, tones_to, duration_s, averages, calibrated, clipped_samples]
    tones.requires: [evenly_spaced, some_lines_assessed, smooth_enough, noise_beside_tones]
    tones.rules: [hertz, first_line, last_line, lowest_tone, highest_tone, resolution, misplaced, effective_bandwidth, window_correction, scan,
      maxima, found, centres, noise_near, bare_centres, placements, placed, ranked, decisive, audibility, adjustment, frequency, band_low, band_high,
      reach, regression_low, regression_high, tone_level, masking_level, noise_level, tones, other_bands, method, statement, noise_lines, tone_lines,
      pause_lines, regression_line, overlooked, audibility_if_all_corrected]
    tones.notes: [too_short, averaging_unknown, too_coarse, part_assessed, not_calibrated, clipped, near_the_edge, too_broad, broad_taken,
      look_at_peaks, below_hearing, single_line_uncorrected]
    tones.outputs: [statement, audibility, adjustment, tone_level, masking_level, noise_level, frequency, band_low, band_high, regression_low,
      regression_high, tones, other_bands, method, duration_s, averages, resolution, effective_bandwidth, spectrum, noise_lines, pause_lines,
      tone_lines, regression_line]
    tones.charts: [whole, band]
    tones_by_eye.inputs: [tones, noise_level, effective_bandwidth]
    tones_by_eye.requires: [one_band]
    tones_by_eye.rules: [centres, frequency, band_low, band_high, tone_level, masking_level, unheard, audibility, adjustment, method]
    tones_by_eye.notes: [too_coarse, below_hearing]
    tones_by_eye.outputs: [audibility, adjustment, tone_level, masking_level, frequency, band_low, band_high, method]
    tone_audibility.inputs: [tone_level, masking_level, frequency]
    tone_audibility.rules: [audibility, adjustment]
    tone_audibility.notes: [lowest_band]
    tone_audibility.outputs: [audibility, adjustment]
    tone_adjustment.inputs: [audibility]
    tone_adjustment.rules: [adjustment]
    tone_adjustment.outputs: [adjustment]
    tones_simplified.inputs: [spectrum]
    tones_simplified.requires: [adjacent_thirds]
    tones_simplified.rules: [hertz, after_gaps, candidates, details, bands, statement]
    tones_simplified.notes: [on_the_margin, one_neighbour]
    tones_simplified.outputs: [statement, bands, details]
    tones_simplified.charts: [thirds]
    details: [measured_on, instruments, uncertainty, residual_sound, intervals, site, operation, weather, extrapolation, averaging, analysis,
      typical_spectrum, averaging_range, other_tones]
  formulas:
    weather.rules.sky: >-
      if dense_cloud then 'dense' else if cloud_eighths >= (if sun_zone == 'C' then 4 else 6) then 'cloudy' else 'clear'
    weather.notes.cloud_row_open: >-
      { en: The table has no row for 4/8 or 5/8 cloud in zone C. The wind suffices by the row for 6/8, which was taken, but not by the row for a
      clearer sky., zh: 表中 C 区没有云量 4/8、5/8 的行。按所取的 6/8 一行，风满足要求；按云量更少的一行则不满足。 }
    tones.requires.smooth_enough: >-
      count(found) <= 300
    tones.rules.found: >-
      for peak in maxima where peak.narrow or varying_frequency give   record(peak.frequency, level = energy_sum(peak.lines.level) + (if
      count(peak.lines) > 1 then window_correction else 0), peak.share, peak.lines)
    tones.rules.noise_near: >-
      for centre in centres give let side = regression_reach * critical_bandwidth(centre) give between(scan.rest, centre - side, centre + side)
    tones.rules.method: >-
      { en: Automatic; Hanning window, linear average, A-weighted; Δ = {seek_step} dB, zh: 自动计算；汉宁窗，线性平均，A 计权；Δ = {seek_step} dB }
    tones.rules.statement: >-
      [{ when: present(audibility) and present(band_low) and present(band_high), text: { en: Kt = {adjustment} dB: audibility {audibility} dB in
      the critical band from {band_low} to {band_high} Hz, zh: Kt = {adjustment} dB：临界频带 {band_low}～{band_high} Hz，有调声可听度 {audibility} dB } }, {
      text: { en: Kt = {adjustment} dB: no tone to assess was found, zh: Kt = {adjustment} dB：未检出需评价的有调声 } }]
    tones.rules.noise_lines: >-
      scan.rest
    tones.rules.overlooked: >-
      let all_levels = levels(spectrum),     taken = flatten(for peak in maxima give frequencies(peak.pause)) give for i, f in hertz   where f >=
      max(lowest_tone, 20) and f <= highest_tone and (let level = required(all_levels[i]) give     level > (all_levels[i - 1] otherwise level - 1)
      and level >= (all_levels[i + 1] otherwise level)     and any(for share in [widest_tone, 0.5] give       let away = max(ceiling(share *
      critical_bandwidth(f) / resolution), 2),           sides = known([all_levels[i - away], all_levels[i + away]])       give count(sides) > 0
      and level >= max(sides) + tone_rise and level == max(between(spectrum, f - away * resolution, f + away * resolution))))     and not (f in
      taken)   give round(f, 0.1)
    tones.notes.too_broad: >-
      { en: The maxima at {for peak in maxima where not peak.narrow give round(peak.frequency, 0.1)} Hz are too broad to be tones. If a tone's
      frequency varies there, set varying_frequency or use shorter averages., zh: {for peak in maxima where not peak.narrow give
      round(peak.frequency, 0.1)} Hz 处的峰过宽，不计为有调声。若由变频的有调声引起，请填写 varying_frequency 或缩短平均时间。 }
    tones.notes.broad_taken: >-
      { en: The broad maxima at {for peak in maxima where not peak.narrow give round(peak.frequency, 0.1)} Hz were taken whole, as tones of
      varying frequency., zh: {for peak in maxima where not peak.narrow give round(peak.frequency, 0.1)} Hz 处的宽峰已整体按变频的有调声计算。 }
    tones.notes.look_at_peaks: >-
      { en: The peaks at {overlooked} Hz stand out, but the search did not take them as tones: they are ragged, rise too gently or lie at the
      spectrum's edge. If a tone is heard there, Kt may be too low: look at the spectrum, and try another seek_step or a wider range., zh:
      {overlooked} Hz 处的峰很突出，但因形状不规则、起伏平缓或位于频谱边缘，未被识别为有调声。若该处能听到有调声，Kt 可能偏低，请查看频谱，并尝试其他 seek_step 或扩大频率范围。 }
    tones_simplified.rules.statement: >-
      [{ when: count(bands) > 0, text: { en: Prominent tone at {bands} Hz, zh: {bands} Hz 频带存在显著的有调声 } }, { text: { en: No prominent tone, zh:
      未见显著的有调声 } }]
