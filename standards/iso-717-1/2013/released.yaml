part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    types: [decibels, band_values, curve_step]
    choices: [bandwidth, airborne_quantity]
    bandwidth.values: [third_octave, octave]
    airborne_quantity.values: [R, R_theta, Dne, R_prime, R_prime_45, R_prime_tr_s, Rtr, Dn, DnT, Dls2mnT, Dtr2mnT, DnTtr]
    parameters: [input_step, deviation_limit, octave_deviation_limit]
    curves: [airborne_reference, airborne_octave_reference]
    tables: [airborne_quantities, pink_noise, traffic_noise, pink_noise_50_3150, pink_noise_50_5000, traffic_noise_50_5000]
    functions: [adaptation_term, unused_bands]
    procedures: [airborne]
    airborne.inputs: [spectrum, quantity, step]
    airborne.requires: [thirds_for_elements]
    airborne.rules: [bandwidth, reference, allowed_sum, measured, rating, shifted_reference, deviations, deviation_sum, c_exact, ctr_exact, c, ctr,
      low_range, high_range, c_50_3150_exact, ctr_50_3150_exact, c_50_5000_exact, ctr_50_5000_exact, c_100_5000_exact, ctr_100_5000_exact, c_50_3150,
      ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000, symbol, rating_name, term_symbols, rating_with_terms, statement]
    airborne.notes: [bands_unused]
    airborne.outputs: [statement, rating, c, ctr, c_50_3150, ctr_50_3150, c_50_5000, ctr_50_5000, c_100_5000, ctr_100_5000, symbol, rating_name,
      bandwidth, deviation_sum, measured, shifted_reference, deviations]
    airborne.charts: [curve]
    details: [specimen, test_method]
