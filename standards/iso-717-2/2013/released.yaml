part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [decibels, band_values, curve_step]
    choices: [bandwidth, impact_quantity, reference_floor]
    bandwidth.values: [third_octave, octave]
    impact_quantity.values: [Ln, Lpn, Ln_prime, LpnT, LnT]
    reference_floor.values: [heavy, light_1, light_2, light_3]
    parameters: [input_step, deviation_limit, octave_deviation_limit, octave_deduction, impact_term_offset, reference_covering_rating]
    curves: [impact_reference, impact_octave_reference, reference_covering]
    tables: [impact_quantities, reference_floors, covering_symbols]
    functions: [impact_fit, impact_term, unused_bands]
    procedures: [impact, covering, bare_floor]
    impact.inputs: [spectrum, quantity, step]
    impact.requires: [thirds_for_elements]
    impact.rules: [bandwidth, reference, allowed_sum, measured, curve_position, rating, shifted_reference, deviations, deviation_sum, ci_exact, ci,
      low_range, ci_50_2500_exact, ci_50_2500, symbol, rating_name, rating_with_terms, statement]
    impact.notes: [bands_unused]
    impact.outputs: [statement, rating, ci, ci_50_2500, symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    impact.charts: [curve]
    covering.inputs: [spectrum, reference_floor, step]
    covering.requires: [thirds_only]
    covering.rules: [measured, floor_levels, covered_floor, covered_rating, floor_rating, rating, floor_term, covered_term_exact, covered_term,
      ci_delta, rating_lin, symbol, statement]
    covering.outputs: [statement, rating, ci_delta, rating_lin, symbol, floor_rating, floor_term, covered_rating, measured, covered_floor]
    covering.charts: [reduction]
    bare_floor.inputs: [spectrum, covering_rating]
    bare_floor.requires: [thirds_only]
    bare_floor.rules: [measured, covered_floor, covered_rating, equivalent_rating, rating, statement]
    bare_floor.outputs: [statement, equivalent_rating, rating, measured, covered_floor]
    bare_floor.charts: [floor]
    details: [specimen, test_method]
  formulas:
    impact.rules.rating: >-
      [{ clause: 4.3.2, when: bandwidth == 'octave', value: curve_position - octave_deduction }, { clause: 4.3.1, value: curve_position }]
    bare_floor.rules.statement: >-
      [{ clause: unknown, when: present(rating), text: { en: Ln,eq,0,w = {equivalent_rating} dB; with the covering, Ln,w = {rating} dB, zh:
      Ln,eq,0,w = {equivalent_rating} dB；铺设面层后 Ln,w = {rating} dB } }, { clause: unknown, text: Ln,eq,0,w = {equivalent_rating} dB }]
