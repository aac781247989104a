part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [decibels, band_values]
    choices: [bandwidth, airborne_quantity, impact_quantity, covering_quantity, use, term, noise_source]
    bandwidth.values: [third_octave, octave]
    airborne_quantity.values: [R, R_theta, Dne, R_prime, R_prime_45, R_prime_tr_s, Rtr, Dn, DnT, Dls2mnT, Dtr2mnT, DnTtr]
    impact_quantity.values: [Ln, Lpn, Ln_prime, LpnT, LnT]
    covering_quantity.values: [delta_L, delta_Lp]
    use.values: [partition, envelope]
    term.values: [C, Ctr]
    noise_source.values: [living, children, fast_rail, highway, near_jet, high_frequency_plant, urban_traffic, slow_rail, propeller_aircraft,
      distant_jet, disco, low_frequency_plant]
    parameters: [input_step, deviation_limit, octave_deviation_limit, octave_deduction, round_twice, impact_term_offset, reference_floor_rating,
      reference_floor_term, reference_covering_rating]
    curves: [airborne_reference, airborne_octave_reference, impact_reference, impact_octave_reference, heavy_reference_floor, reference_covering]
    tables: [airborne_quantities, impact_quantities, covering_quantities, pink_noise, traffic_noise, pink_noise_50_3150, pink_noise_50_5000,
      traffic_noise_50_5000, term_for_source, term_for_use, element_grade, building_grade, element_impact_grade, building_impact_grade]
    functions: [adaptation_term, impact_fit, impact_term, rounded_term, otherwise_rounded_term, written_sum, unused_bands]
    procedures: [airborne, impact, covering, bare_floor]
    airborne.inputs: [spectrum, quantity, use, noise_source]
    airborne.requires: [thirds_for_elements]
    airborne.rules: [bandwidth, reference, allowed_sum, measured, rating, shifted_reference, deviations, deviation_sum, c_exact, ctr_exact, c, ctr,
      low_range, high_range, c_50_3150_exact, ctr_50_3150_exact, c_50_5000_exact, ctr_50_5000_exact, c_100_5000_exact, ctr_100_5000_exact, c_50_3150,
      ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000, exact_terms, grade_term, graded_value, grade, grade_basis, term, adapted_rating,
      symbol, rating_name, term_symbols, rating_with_terms, rating_as_sum, statement]
    airborne.notes: [bands_unused, rounding_matters, misprint_corrected, term_not_chosen, terms_differ, grade_needs_use, not_graded,
      below_lowest_grade]
    airborne.outputs: [statement, rating, c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000, term, adapted_rating,
      grade, grade_basis, symbol, rating_name, bandwidth, deviation_sum, measured, shifted_reference, deviations]
    airborne.charts: [curve]
    impact.inputs: [spectrum, quantity]
    impact.requires: [thirds_for_elements]
    impact.rules: [bandwidth, reference, allowed_sum, measured, curve_position, rating, shifted_reference, deviations, deviation_sum, ci_exact, ci,
      ci_to_2500, low_range, high_range, ci_50_3150_exact, ci_50_5000_exact, ci_100_5000_exact, ci_50_3150, ci_50_5000, ci_100_5000, exact_terms,
      grade, grade_basis, symbol, rating_name, lowest_band, core_sum, extended_sum, statement]
    impact.notes: [bands_unused, deducted_once, rounding_matters, range_matters, not_graded, below_lowest_grade]
    impact.outputs: [statement, rating, ci, ci_50_3150, ci_50_5000, ci_100_5000, grade, grade_basis, symbol, rating_name, bandwidth, deviation_sum,
      measured, shifted_reference, deviations]
    impact.charts: [curve]
    covering.inputs: [spectrum, quantity]
    covering.requires: [thirds_only]
    covering.rules: [measured, covered_floor, covered_rating, floor_rating, rating, floor_term, covered_term_exact, covered_term, ci_delta,
      rating_lin, ci_delta_to_2500, symbol, rating_name, statement]
    covering.notes: [rounding_matters, range_matters]
    covering.outputs: [statement, rating, ci_delta, rating_lin, symbol, rating_name, covered_rating, measured, covered_floor]
    covering.charts: [reduction]
    bare_floor.inputs: [spectrum, covering_rating]
    bare_floor.requires: [thirds_only]
    bare_floor.rules: [measured, covered_floor, covered_rating, equivalent_rating, rating, statement]
    bare_floor.outputs: [statement, equivalent_rating, rating, measured, covered_floor]
    bare_floor.charts: [floor]
    details: [specimen, test_method]
  formulas:
    airborne.notes.misprint_corrected: >-
      { en: The terms C up to 5000 Hz use -30 dB at 100 Hz, where the table misprints 30., zh: 扩展到 5000 Hz 的 C 在 100 Hz 处取 -30 dB（表中误印为 30）。 }
    impact.rules.rating: >-
      [{ clause: 4.2.2, when: bandwidth == 'octave', value: curve_position - octave_deduction }, { clause: 4.2.1, value: curve_position }]
    impact.notes.deducted_once: >-
      { en: The {octave_deduction} dB for octaves is taken off once, as in 4.3.2. Read word for word, 4.2.2 takes it off twice and gives {rating -
      octave_deduction} dB., zh: 倍频程的 {octave_deduction} dB 按 4.3.2 只减一次。若照 4.2.2 的字面减两次，则为 {rating - octave_deduction} dB。 }
    bare_floor.rules.statement: >-
      [{ clause: D.0.5, when: present(rating), text: { en: Ln,eq,0,w = {equivalent_rating} dB; with the covering, Ln,w = {rating} dB, zh:
      Ln,eq,0,w = {equivalent_rating} dB；铺设面层后 Ln,w = {rating} dB } }, { clause: D.0.4, text: Ln,eq,0,w = {equivalent_rating} dB }]
