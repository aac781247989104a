part: Examples, with made-up measurements.

examples:
  # Clause 5 and table 1
  - name: A difference of 2.5 rounds to 2 and allows no correction
    procedure: correct
    given: { measured: 64.4, background: 61.9, limit: 60 }
    expect: { difference: 2, correction: none, emission: none, verdict: pass, statement: { en: "Emission < limit (60 dB): pass", zh: "修正结果 <排放限值（60 dB）：达标" }, reported: { en: "< limit", zh: "<排放限值" } }
    notes: [measure_again, half_to_even]
  - name: A difference of 2.6 rounds to 3 and takes off 3 dB
    procedure: correct
    given: { measured: 57.6, background: 55.0, limit: 60 }
    expect: { difference: 3, correction: -3, emission: 55, verdict: pass, statement: { en: "Emission 55 dB, limit 60 dB: pass", zh: "排放值 55 dB，限值 60 dB：达标" } }
    notes: [rounded_into_table]
  - name: A difference of 3.4 takes off 3 dB
    procedure: correct
    given: { measured: 58.4, background: 55.0, limit: 65 }
    expect: { difference: 3, correction: -3, emission: 55, verdict: pass }
    notes: []
  - name: A difference of 3.5 rounds to 4 and takes off 2 dB
    procedure: correct
    given: { measured: 64.1, background: 60.6, limit: 65 }
    expect: { difference: 4, correction: -2, emission: 62, verdict: pass }
    notes: []
  - name: A difference of 5.4 takes off 2 dB
    procedure: correct
    given: { measured: 60.4, background: 55.0, limit: 65 }
    expect: { difference: 5, correction: -2, emission: 58, verdict: pass }
    notes: []
  - name: A difference of 5.5 rounds to 6 and takes off 1 dB
    procedure: correct
    given: { measured: 60.6, background: 55.1, limit: 65 }
    expect: { difference: 6, correction: -1, emission: 60, verdict: pass }
    notes: []
  - name: A difference of 10.0 takes off 1 dB
    procedure: correct
    given: { measured: 64.0, background: 54.0, limit: 65 }
    expect: { difference: 10, correction: -1, emission: 63, verdict: pass }
    notes: []
  - name: A difference of 10.5 rounds to 10 and takes off 1 dB
    procedure: correct
    given: { measured: 64.4, background: 53.9, limit: 65 }
    expect: { difference: 10, correction: -1, emission: 63, verdict: pass }
    notes: [rounded_into_table, half_to_even]
  - name: A difference of 10.6 rounds to 11 and needs no correction
    procedure: correct
    given: { measured: 64.4, background: 53.8, limit: 65 }
    expect: { difference: 11, correction: 0, emission: 64, verdict: pass }
    notes: []
  - name: An emission of 60.5 rounds to 60 and passes at the limit
    procedure: correct
    given: { measured: 60.5, background: 40, limit: 60 }
    expect: { difference: 20, correction: 0, emission: 60, verdict: pass }
    notes: [half_to_even, equal_to_limit]
  - name: An emission of 60.6 rounds to 61 and fails
    procedure: correct
    given: { measured: 60.6, background: 40, limit: 60 }
    expect: { difference: 21, correction: 0, emission: 61, verdict: fail }
    notes: []
  - name: An emission of 55.4 rounds to 55 and passes at the limit
    procedure: correct
    given: { measured: 55.4, background: 40, limit: 55 }
    expect: { difference: 15, correction: 0, emission: 55, verdict: pass }
    notes: [equal_to_limit]
  - name: An emission of 55.5 rounds to 56 and fails
    procedure: correct
    given: { measured: 55.5, background: 40, limit: 55 }
    expect: { difference: 16, correction: 0, emission: 56, verdict: fail }
    notes: []
  - name: With no limit there is an emission but no verdict
    procedure: correct
    given: { measured: 62.3, background: 55.0 }
    expect: { difference: 7, correction: -1, emission: 61, verdict: none, statement: "Emission 61 dB" }
    notes: []

  # Clause 6.1
  - name: Just below the limit passes with no background
    procedure: correct
    given: { measured: 54.9, limit: 55 }
    expect: { difference: none, correction: none, emission: none, verdict: pass, statement: "Measured 54.9 dB, not corrected, limit 55 dB: pass" }
    notes: [passes_uncorrected]
  - name: At the limit a background is needed
    procedure: correct
    given: { measured: 55.0, limit: 55 }
    expect: { difference: none, correction: none, emission: none, verdict: undetermined }
    notes: [background_needed, would_pass_rounded]
  - name: Far above the limit is still no fail without a background
    procedure: correct
    given: { measured: 80, limit: 55 }
    expect: { difference: none, correction: none, emission: none, verdict: undetermined }
    notes: [background_needed]
  - name: A level alone gives nothing but a request for the background
    procedure: correct
    given: { measured: 57 }
    expect: { difference: none, correction: none, emission: none, verdict: none, reported: "not corrected" }
    notes: [background_needed]

  # Clause 6.2 and table 2
  - name: A masked level 4.5 dB over the limit rounds to 4 and passes
    procedure: correct
    given: { measured: 54.5, background: 53.0, limit: 50 }
    expect: { difference: 2, correction: none, emission: none, verdict: pass, limit_difference: 4 }
    notes: [measure_again, half_to_even]
  - name: A masked level 4.6 dB over the limit cannot be judged
    procedure: correct
    given: { measured: 54.6, background: 53.0, limit: 50 }
    expect: { difference: 2, correction: none, emission: none, verdict: undetermined, limit_difference: 5, reported: { en: "cannot be judged", zh: "无法评价" } }
    notes: [measure_again, cannot_be_judged]
  - name: A masked level with no limit gives no figure and no verdict
    procedure: correct
    given: { measured: 54.6, background: 53.0 }
    expect: { difference: 2, correction: none, emission: none, verdict: none }
    notes: [measure_again]
  - name: A background above the measured level is pointed out
    procedure: correct
    given: { measured: 52.0, background: 53.0, limit: 55 }
    expect: { difference: -1, correction: none, emission: none, verdict: pass }
    notes: [measure_again, background_louder]

  # Clause 4.5
  - name: A reference point 4.1 dB below is used
    procedure: correct
    given: { measured: 59.1, background: 55.0, limit: 55, background_method: reference_point }
    expect: { difference: 4, correction: -2, emission: 57, verdict: fail }
    notes: []
  - name: A reference point exactly 4.0 dB below is not used
    procedure: correct
    given: { measured: 64.4, background: 60.4, limit: 55, background_method: reference_point }
    expect: { difference: 4, correction: none, emission: none, verdict: undetermined }
    notes: [reference_point_unusable, reference_point_on_margin, background_needed]
  - name: A reference point 3.6 dB below is not used, though 3.6 rounds to 4
    procedure: correct
    given: { measured: 58.6, background: 55.0, limit: 55, background_method: reference_point }
    expect: { difference: 4, correction: none, emission: none, verdict: undetermined }
    notes: [reference_point_unusable, background_needed]
  - name: An unusable reference point does not open table 2
    procedure: correct
    given: { measured: 56.0, background: 55.0, limit: 55, background_method: reference_point }
    expect: { difference: 1, correction: none, emission: none, verdict: undetermined }
    notes: [reference_point_unusable, background_needed]
  - name: Below the limit passes even if the reference point is unusable
    procedure: correct
    given: { measured: 54.0, background: 52.0, limit: 55, background_method: reference_point }
    expect: { difference: 2, correction: none, emission: none, verdict: pass }
    notes: [reference_point_unusable, passes_uncorrected]
  - name: A level with a lost decimal point is refused
    procedure: correct
    given: { measured: 582, background: 55.1, limit: 55 }
    refused: "582"

  # Clause 7
  - name: One failing octave fails the whole
    procedure: correct_bands
    given: { measured: { 31.5: 70.2, 63: 57.4, 125: 44.6, 250: 36, 500: 27 }, background: { 31.5: 55, 63: 52, 125: 40.5, 250: 33.1, 500: 26 }, limit: { 31.5: 72, 63: 54, 125: 45, 250: 35, 500: 29 } }
    expect: { emission: { 31.5: 70, 63: 55, 125: 43, 250: 33, 500: none }, verdict: fail, statement: "Octave bands: fail at 63 Hz" }
  - name: All octaves at or under their limits pass
    procedure: correct_bands
    given: { measured: { 31.5: 72.4, 63: 55, 125: 43, 250: 35, 500: 29 }, background: { 31.5: 50, 63: 40, 125: 30, 250: 20, 500: 15 }, limit: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
    expect: { emission: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: pass }
  - name: One undetermined octave leaves the whole undetermined
    procedure: correct_bands
    given: { measured: { 31.5: 60, 63: 50, 125: 40, 250: 30, 500: 35 }, background: { 31.5: 45, 63: 35, 125: 25, 250: 15, 500: 34 }, limit: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
    expect: { emission: { 31.5: 60, 63: 50, 125: 40, 250: 30, 500: none }, verdict: undetermined }
  - name: A failing octave outweighs an undetermined one
    procedure: correct_bands
    given: { measured: { 31.5: 75, 63: 50, 125: 40, 250: 30, 500: 35 }, background: { 31.5: 45, 63: 35, 125: 25, 250: 15, 500: 34 }, limit: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
    expect: { emission: { 31.5: 75, 63: 50, 125: 40, 250: 30, 500: none }, verdict: fail }
  - name: Octaves below their limits pass with no background
    procedure: correct_bands
    given: { measured: { 31.5: 60, 63: 50, 125: 40, 250: 30, 500: 25 }, limit: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 } }
    expect: { emission: { 31.5: none, 63: none, 125: none, 250: none, 500: none }, verdict: pass }
  - name: Octaves with no limits are corrected but not judged
    procedure: correct_bands
    given: { measured: { 63: 58.4, 125: 47.6 }, background: { 63: 52.0, 125: 43.5 } }
    expect: { emission: { 63: 57, 125: 46 }, verdict: none, statement: "Octave bands: 57 dB; 46 dB" }
    notes: []
  - name: An octave missing from the background is named and left uncorrected
    procedure: correct_bands
    given: { measured: { 63: 50, 125: 47.6 }, background: { 63: 35 }, limit: { 63: 55, 125: 43 } }
    expect: { emission: { 63: 50, 125: none }, verdict: undetermined }
    notes: [background_incomplete, background_needed]
  - name: An octave with no limit is named and left out of the verdict
    procedure: correct_bands
    given: { measured: { 63: 50, 125: 70 }, background: { 63: 35, 125: 40 }, limit: { 63: 55 } }
    expect: { emission: { 63: 50, 125: 70 }, verdict: pass }
    notes: [limit_incomplete]
  - name: An octave with only a background is named
    procedure: correct_bands
    given: { measured: { 63: 50 }, background: { 63: 35, 125: 40 } }
    expect: { emission: { 63: 50 }, verdict: none }
    notes: [measurement_incomplete]
  - name: An octave with a limit but no measured level is refused
    procedure: correct_bands
    given: { measured: { 63: 50 }, background: { 63: 35 }, limit: { 63: 55, 125: 43 } }
    refused: "125"

  # A background above the measured level
  - name: Up to 3 dB above, table 2 applies
    procedure: correct
    given: { measured: 50, background: 53, limit: 55 }
    expect: { verdict: pass }
  - name: Beyond that there is no verdict
    procedure: correct
    given: { measured: 50, background: 53.1, limit: 55 }
    expect: { verdict: undetermined, reported: cannot be judged }
    notes: [like_conditions, measure_again, background_louder]
