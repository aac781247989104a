part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [level, octave_levels]
    choices: [background_method]
    background_method.values: [source_off, reference_point]
    parameters: [reference_point_margin]
    tables: [correction_table, masked_verdict]
    functions: [bands_lacking]
    procedures: [correct, correct_bands]
    correct.inputs: [measured, background, limit, background_method, band]
    correct.rules: [difference, background_usable, correction, emission, masked, limit_difference, below_limit, verdict, reported, statement, subject]
    correct.notes: [reference_point_unusable, reference_point_on_margin, passes_uncorrected, background_needed, would_pass_rounded, measure_again,
      cannot_be_judged, background_louder, rounded_into_table, half_to_even, equal_to_limit]
    correct.outputs: [statement, difference, correction, emission, limit_difference, reported, verdict]
    correct_bands.inputs: [measured, background, limit, background_method]
    correct_bands.requires: [every_limit_measured]
    correct_bands.rules: [bands, emission, verdict, failing_bands, statement]
    correct_bands.notes: [background_incomplete, measurement_incomplete, limit_incomplete]
    correct_bands.outputs: [statement, emission, bands, verdict]
    correct_bands.charts: [octaves]
  formulas:
    correct.notes.passes_uncorrected: >-
      { en: {subject} is below the limit, so it passes without a background correction., zh: {subject}低于排放限值，未作背景噪声修正，直接评价为达标。 }
    correct.notes.cannot_be_judged: >-
      { en: {subject} is {limit_difference} dB above the limit, and the source cannot be told from the background. No verdict is possible until it
      is measured again., zh: {subject}高出限值 {limit_difference} dB，且无法区分声源与背景噪声的贡献，重测之前无法评价。 }
