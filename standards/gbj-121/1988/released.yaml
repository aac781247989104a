part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [band_values]
    choices: [bandwidth]
    bandwidth.values: [third_octave, octave]
    parameters: [input_step, deviation_limit, octave_deviation_limit, deviation_cap, octave_deviation_cap]
    curves: [airborne_reference, airborne_octave_reference, impact_reference, impact_octave_reference]
    procedures: [airborne, impact]
    airborne.inputs: [spectrum, quantity]
    airborne.rules: [bandwidth, reference, allowed_sum, allowed_deviation, measured, position_by_sum, position_by_cap, capped, rating,
      shifted_reference, deviations, deviation_sum, symbol, statement]
    airborne.notes: [cap_decides]
    airborne.outputs: [statement, rating, symbol, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    airborne.charts: [curve]
    impact.inputs: [spectrum, quantity]
    impact.rules: [bandwidth, reference, allowed_sum, allowed_deviation, measured, position_by_sum, position_by_cap, capped, curve_position, rating,
      shifted_reference, deviations, deviation_sum, symbol, statement]
    impact.notes: [cap_decides]
    impact.outputs: [statement, rating, symbol, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    impact.charts: [curve]
    details: [specimen, test_method]
