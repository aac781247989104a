part: Examples. Measurements that the standard does not print are made up.

examples:
  # The spectra are made up, or built from the curves of the standard.
  # Airborne ratings and terms
  - name: An element is stated with both terms, and with its curve band by band
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -5, deviation_sum: 26.6, grade: 6, shifted_reference: { 100: 32, 125: 35, 160: 38, 200: 41, 250: 44, 315: 47, 400: 50, 500: 51, 630: 52, 800: 53, 1000: 54, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, deviations: { 100: 0.6, 125: 2, 160: 1.2, 200: 1.5, 250: 2.8, 315: 2.4, 400: 3.1, 500: 1.7, 630: 1, 800: 0.2, 1000: 0, 1250: 0, 1600: 0, 2000: 3.4, 2500: 5.1, 3150: 1.6 }, c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none, statement: "Rw (C; Ctr) = 51 (-2; -5) dB", rating_name: { en: "weighted sound reduction index", zh: "计权隔声量" } }
    notes: []
  - name: Deviations of exactly 32.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 48, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Deviations of 32.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 47.9, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: In octaves, deviations of exactly 10.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 48, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: In octaves, deviations of 10.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 47.9, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 49, deviation_sum: 5.1 }
  - name: A value of 47.95 rounds to 48.0 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.95, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: A value of 47.94 rounds to 47.9 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.94, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: One deep dip is not capped
    procedure: airborne
    given: { spectrum: { 100: 33, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53, 800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 42, 3150: 56 } }
    expect: { rating: 53, c: -4, ctr: -6, deviation_sum: 30 }
  - name: A C of -2.527 becomes -2.5 and then -2, with a note
    procedure: airborne
    given: { spectrum: { 100: 32.7, 125: 27.8, 160: 36.1, 200: 39.5, 250: 43.1, 315: 45.7, 400: 47.9, 500: 49.4, 630: 49.7, 800: 51.6, 1000: 52.9, 1250: 55.3, 1600: 54.6, 2000: 50.1, 2500: 51.9, 3150: 54.8 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -7, deviation_sum: 29.9 }
    notes: [rounding_matters]
  - name: A C of -2.557 becomes -2.6 and then -3
    procedure: airborne
    given: { spectrum: { 100: 32.4, 125: 27.3, 160: 38.3, 200: 39.7, 250: 41.3, 315: 43.2, 400: 48.7, 500: 49.6, 630: 49.6, 800: 54.6, 1000: 54.3, 1250: 56, 1600: 57.2, 2000: 51.3, 2500: 50.9, 3150: 53.2 }, use: partition }
    expect: { rating: 51, c: -3, ctr: -7, deviation_sum: 30.2 }
  - name: An element cannot be rated from octaves
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 } }
    refused: "3.5.4"
  - name: A missing band is refused by its frequency
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    refused: "630"

  # Annex B
  - name: From 50 to 5000 Hz there are six more terms
    procedure: airborne
    given: { spectrum: { 50: 22.5, 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2, 5000: 58.9 }, use: partition }
    expect: { rating: 51, c: -2, ctr: -5, c_50_3150: -2, ctr_50_3150: -10, c_50_5000: -2, ctr_50_5000: -10, c_100_5000: -1, ctr_100_5000: -5 }
  - name: From 50 to 3150 Hz the statement takes the form of B.0.5
    procedure: airborne
    given: { spectrum: { 50: 22.5, 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { c_50_3150: -2, ctr_50_3150: -10, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none, statement: "Rw (C; Ctr; C50-3150; Ctr,50-3150) = 51 (-2; -5; -2; -10) dB" }
  - name: From 100 to 5000 Hz there are two more terms
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2, 5000: 58.9 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: -1, ctr_100_5000: -5 }
    notes: [misprint_corrected]
  - name: Half of the low range gives no term, and a note
    procedure: airborne
    given: { spectrum: { 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none }
    notes: [bands_unused]
  - name: Half of the high range gives no term, and a note
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2 }, use: partition }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none }
    notes: [bands_unused]
  - name: Octaves extend to 63 and 4000 Hz
    procedure: airborne
    given: { spectrum: { 63: 25.2, 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53, 4000: 51.7 }, quantity: DnT }
    expect: { rating: 50, c: -2, ctr: -5, c_50_3150: -2, ctr_50_3150: -9, c_50_5000: -2, ctr_50_5000: -9, c_100_5000: -1, ctr_100_5000: -5 }

  # Buildings, and annex A
  - name: A building is stated as one sum, with its bands
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT }
    expect: { rating: 50, grade: 7, statement: { en: "DnT,w + C = 48 dB (octave bands)", zh: "DnT,w + C = 48 dB（倍频程）" } }
    notes: []
  - name: Highway noise calls for C
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: Dls2mnT, noise_source: highway }
    expect: { grade: none, term: C, adapted_rating: 48 }
    notes: [not_graded]
  - name: Urban traffic calls for Ctr
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: Dtr2mnT, noise_source: urban_traffic }
    expect: { grade: none, term: Ctr, adapted_rating: 45 }
    notes: [not_graded]
  - name: The noise source changes the stated sum but not the grade
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT, noise_source: disco }
    expect: { grade: 7, statement: "DnT,w + Ctr = 45 dB (octave bands)" }
    notes: [terms_differ]
  - name: With nothing to choose a term by, both sums are stated
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: R_prime }
    expect: { grade: none, statement: "R'w + C = 48 dB, R'w + Ctr = 45 dB (octave bands)" }
    notes: [term_not_chosen, not_graded]
  - name: DnT of an envelope has no grade
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, quantity: DnT, use: envelope }
    expect: { grade: none, term: Ctr }
    notes: [not_graded]

  # Table 5.1.1
  - name: An element has no grade until its use is given
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    expect: { grade: none }
    notes: [grade_needs_use]
  - name: An envelope is graded with Ctr
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, use: envelope }
    expect: { rating: 51, ctr: -5, grade: 6 }
    notes: []
  - name: Rw + C of 19 dB has no grade
    procedure: airborne
    given: { spectrum: { 100: 19, 125: 19, 160: 19, 200: 19, 250: 19, 315: 19, 400: 19, 500: 19, 630: 19, 800: 19, 1000: 19, 1250: 19, 1600: 19, 2000: 19, 2500: 19, 3150: 19 }, use: partition }
    expect: { grade: none, adapted_rating: 19 }
    notes: [below_lowest_grade]
  - name: Rw + C of 20 dB is grade 1
    procedure: airborne
    given: { spectrum: { 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20, 800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20 }, use: partition }
    expect: { grade: 1, adapted_rating: 20 }
  - name: Rw + C of 24 dB is grade 1
    procedure: airborne
    given: { spectrum: { 100: 24, 125: 24, 160: 24, 200: 24, 250: 24, 315: 24, 400: 24, 500: 24, 630: 24, 800: 24, 1000: 24, 1250: 24, 1600: 24, 2000: 24, 2500: 24, 3150: 24 }, use: partition }
    expect: { grade: 1, adapted_rating: 24 }
  - name: Rw + C of 25 dB is grade 2
    procedure: airborne
    given: { spectrum: { 100: 25, 125: 25, 160: 25, 200: 25, 250: 25, 315: 25, 400: 25, 500: 25, 630: 25, 800: 25, 1000: 25, 1250: 25, 1600: 25, 2000: 25, 2500: 25, 3150: 25 }, use: partition }
    expect: { grade: 2, adapted_rating: 25 }
  - name: Rw + C of 29 dB is grade 2
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 29, 160: 29, 200: 29, 250: 29, 315: 29, 400: 29, 500: 29, 630: 29, 800: 29, 1000: 29, 1250: 29, 1600: 29, 2000: 29, 2500: 29, 3150: 29 }, use: partition }
    expect: { grade: 2, adapted_rating: 29 }
  - name: Rw + C of 30 dB is grade 3
    procedure: airborne
    given: { spectrum: { 100: 30, 125: 30, 160: 30, 200: 30, 250: 30, 315: 30, 400: 30, 500: 30, 630: 30, 800: 30, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 }, use: partition }
    expect: { grade: 3, adapted_rating: 30 }
  - name: Rw + C of 34 dB is grade 3
    procedure: airborne
    given: { spectrum: { 100: 34, 125: 34, 160: 34, 200: 34, 250: 34, 315: 34, 400: 34, 500: 34, 630: 34, 800: 34, 1000: 34, 1250: 34, 1600: 34, 2000: 34, 2500: 34, 3150: 34 }, use: partition }
    expect: { grade: 3, adapted_rating: 34 }
  - name: Rw + C of 35 dB is grade 4
    procedure: airborne
    given: { spectrum: { 100: 35, 125: 35, 160: 35, 200: 35, 250: 35, 315: 35, 400: 35, 500: 35, 630: 35, 800: 35, 1000: 35, 1250: 35, 1600: 35, 2000: 35, 2500: 35, 3150: 35 }, use: partition }
    expect: { grade: 4, adapted_rating: 35 }
  - name: Rw + C of 39 dB is grade 4
    procedure: airborne
    given: { spectrum: { 100: 39, 125: 39, 160: 39, 200: 39, 250: 39, 315: 39, 400: 39, 500: 39, 630: 39, 800: 39, 1000: 39, 1250: 39, 1600: 39, 2000: 39, 2500: 39, 3150: 39 }, use: partition }
    expect: { grade: 4, adapted_rating: 39 }
  - name: Rw + C of 40 dB is grade 5
    procedure: airborne
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40, 800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40 }, use: partition }
    expect: { grade: 5, adapted_rating: 40 }
  - name: Rw + C of 44 dB is grade 5
    procedure: airborne
    given: { spectrum: { 100: 44, 125: 44, 160: 44, 200: 44, 250: 44, 315: 44, 400: 44, 500: 44, 630: 44, 800: 44, 1000: 44, 1250: 44, 1600: 44, 2000: 44, 2500: 44, 3150: 44 }, use: partition }
    expect: { grade: 5, adapted_rating: 44 }
  - name: Rw + C of 45 dB is grade 6
    procedure: airborne
    given: { spectrum: { 100: 45, 125: 45, 160: 45, 200: 45, 250: 45, 315: 45, 400: 45, 500: 45, 630: 45, 800: 45, 1000: 45, 1250: 45, 1600: 45, 2000: 45, 2500: 45, 3150: 45 }, use: partition }
    expect: { grade: 6, adapted_rating: 45 }
  - name: Rw + C of 49 dB is grade 6
    procedure: airborne
    given: { spectrum: { 100: 49, 125: 49, 160: 49, 200: 49, 250: 49, 315: 49, 400: 49, 500: 49, 630: 49, 800: 49, 1000: 49, 1250: 49, 1600: 49, 2000: 49, 2500: 49, 3150: 49 }, use: partition }
    expect: { grade: 6, adapted_rating: 49 }
  - name: Rw + C of 50 dB is grade 7
    procedure: airborne
    given: { spectrum: { 100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50, 630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50 }, use: partition }
    expect: { grade: 7, adapted_rating: 50 }
  - name: Rw + C of 54 dB is grade 7
    procedure: airborne
    given: { spectrum: { 100: 54, 125: 54, 160: 54, 200: 54, 250: 54, 315: 54, 400: 54, 500: 54, 630: 54, 800: 54, 1000: 54, 1250: 54, 1600: 54, 2000: 54, 2500: 54, 3150: 54 }, use: partition }
    expect: { grade: 7, adapted_rating: 54 }
  - name: Rw + C of 55 dB is grade 8
    procedure: airborne
    given: { spectrum: { 100: 55, 125: 55, 160: 55, 200: 55, 250: 55, 315: 55, 400: 55, 500: 55, 630: 55, 800: 55, 1000: 55, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, use: partition }
    expect: { grade: 8, adapted_rating: 55 }
  - name: Rw + C of 59 dB is grade 8
    procedure: airborne
    given: { spectrum: { 100: 59, 125: 59, 160: 59, 200: 59, 250: 59, 315: 59, 400: 59, 500: 59, 630: 59, 800: 59, 1000: 59, 1250: 59, 1600: 59, 2000: 59, 2500: 59, 3150: 59 }, use: partition }
    expect: { grade: 8, adapted_rating: 59 }
  - name: Rw + C of 60 dB is grade 9
    procedure: airborne
    given: { spectrum: { 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60, 800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60 }, use: partition }
    expect: { grade: 9, adapted_rating: 60 }

  # Table 5.1.2
  - name: DnT,w + C of 14 dB has no grade
    procedure: airborne
    given: { spectrum: { 125: -2, 250: 7, 500: 14, 1000: 17, 2000: 18 }, quantity: DnT }
    expect: { grade: none, adapted_rating: 14 }
  - name: DnT,w + C of 15 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: -1, 250: 8, 500: 15, 1000: 18, 2000: 19 }, quantity: DnT }
    expect: { grade: 1, adapted_rating: 15 }
  - name: DnT,w + C of 19 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: 3, 250: 12, 500: 19, 1000: 22, 2000: 23 }, quantity: DnT }
    expect: { grade: 1, adapted_rating: 19 }
  - name: DnT,w + C of 20 dB is grade 2
    procedure: airborne
    given: { spectrum: { 125: 4, 250: 13, 500: 20, 1000: 23, 2000: 24 }, quantity: DnT }
    expect: { grade: 2, adapted_rating: 20 }
  - name: DnT,w + C of 24 dB is grade 2
    procedure: airborne
    given: { spectrum: { 125: 8, 250: 17, 500: 24, 1000: 27, 2000: 28 }, quantity: DnT }
    expect: { grade: 2, adapted_rating: 24 }
  - name: DnT,w + C of 25 dB is grade 3
    procedure: airborne
    given: { spectrum: { 125: 9, 250: 18, 500: 25, 1000: 28, 2000: 29 }, quantity: DnT }
    expect: { grade: 3, adapted_rating: 25 }
  - name: DnT,w + C of 29 dB is grade 3
    procedure: airborne
    given: { spectrum: { 125: 13, 250: 22, 500: 29, 1000: 32, 2000: 33 }, quantity: DnT }
    expect: { grade: 3, adapted_rating: 29 }
  - name: DnT,w + C of 30 dB is grade 4
    procedure: airborne
    given: { spectrum: { 125: 14, 250: 23, 500: 30, 1000: 33, 2000: 34 }, quantity: DnT }
    expect: { grade: 4, adapted_rating: 30 }
  - name: DnT,w + C of 34 dB is grade 4
    procedure: airborne
    given: { spectrum: { 125: 18, 250: 27, 500: 34, 1000: 37, 2000: 38 }, quantity: DnT }
    expect: { grade: 4, adapted_rating: 34 }
  - name: DnT,w + C of 35 dB is grade 5
    procedure: airborne
    given: { spectrum: { 125: 19, 250: 28, 500: 35, 1000: 38, 2000: 39 }, quantity: DnT }
    expect: { grade: 5, adapted_rating: 35 }
  - name: DnT,w + C of 39 dB is grade 5
    procedure: airborne
    given: { spectrum: { 125: 23, 250: 32, 500: 39, 1000: 42, 2000: 43 }, quantity: DnT }
    expect: { grade: 5, adapted_rating: 39 }
  - name: DnT,w + C of 40 dB is grade 6
    procedure: airborne
    given: { spectrum: { 125: 24, 250: 33, 500: 40, 1000: 43, 2000: 44 }, quantity: DnT }
    expect: { grade: 6, adapted_rating: 40 }
  - name: DnT,w + C of 44 dB is grade 6
    procedure: airborne
    given: { spectrum: { 125: 28, 250: 37, 500: 44, 1000: 47, 2000: 48 }, quantity: DnT }
    expect: { grade: 6, adapted_rating: 44 }
  - name: DnT,w + C of 45 dB is grade 7
    procedure: airborne
    given: { spectrum: { 125: 29, 250: 38, 500: 45, 1000: 48, 2000: 49 }, quantity: DnT }
    expect: { grade: 7, adapted_rating: 45 }
  - name: DnT,w + C of 49 dB is grade 7
    procedure: airborne
    given: { spectrum: { 125: 33, 250: 42, 500: 49, 1000: 52, 2000: 53 }, quantity: DnT }
    expect: { grade: 7, adapted_rating: 49 }
  - name: DnT,w + C of 50 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 34, 250: 43, 500: 50, 1000: 53, 2000: 54 }, quantity: DnT }
    expect: { grade: 8, adapted_rating: 50 }
  - name: DnT,w + C of 54 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 38, 250: 47, 500: 54, 1000: 57, 2000: 58 }, quantity: DnT }
    expect: { grade: 8, adapted_rating: 54 }
  - name: DnT,w + C of 55 dB is grade 9
    procedure: airborne
    given: { spectrum: { 125: 39, 250: 48, 500: 55, 1000: 58, 2000: 59 }, quantity: DnT }
    expect: { grade: 9, adapted_rating: 55 }
  - name: Rtr,w + Ctr of 14 dB has no grade
    procedure: airborne
    given: { spectrum: { 125: 2, 250: 11, 500: 18, 1000: 21, 2000: 22 }, quantity: Rtr }
    expect: { grade: none, adapted_rating: 14 }
  - name: Rtr,w + Ctr of 15 dB is grade 1
    procedure: airborne
    given: { spectrum: { 125: 3, 250: 12, 500: 19, 1000: 22, 2000: 23 }, quantity: Rtr }
    expect: { grade: 1, adapted_rating: 15 }
  - name: Rtr,w + Ctr of 54 dB is grade 8
    procedure: airborne
    given: { spectrum: { 125: 42, 250: 51, 500: 58, 1000: 61, 2000: 62 }, quantity: Rtr }
    expect: { grade: 8, adapted_rating: 54 }
  - name: Rtr,w + Ctr of 55 dB is grade 9
    procedure: airborne
    given: { spectrum: { 125: 43, 250: 52, 500: 59, 1000: 62, 2000: 63 }, quantity: Rtr }
    expect: { grade: 9, adapted_rating: 55 }

  # Impact ratings and annex C
  - name: A floor is stated as a sum that is not worked out
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { rating: 68, ci: -4, deviation_sum: 25, grade: 2, shifted_reference: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 69, 500: 68, 630: 67, 800: 66, 1000: 65, 1250: 62, 1600: 59, 2000: 56, 2500: 53, 3150: 50 }, deviations: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 1.3, 500: 2.1, 630: 2.4, 800: 2, 1000: 1.7, 1250: 2.9, 1600: 3.3, 2000: 3.8, 2500: 3.4, 3150: 2.1 }, statement: "Ln,w = 68 dB; Ln,w + CI = 68 + (-4) dB" }
  - name: Deviations of exactly 32.0 dB are allowed
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54.3, 160: 54, 200: 54, 250: 53.7, 315: 54, 400: 53, 500: 52, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Deviations of 32.1 dB move the curve one step
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54.3, 160: 54, 200: 54, 250: 53.7, 315: 54, 400: 53, 500: 52.1, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 51, deviation_sum: 16.1 }
  - name: In octaves, deviations of exactly 10.0 dB are allowed
    procedure: impact
    given: { spectrum: { 125: 54.3, 250: 53.7, 500: 52, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 45, deviation_sum: 10 }
  - name: In octaves, deviations of 10.1 dB move the curve one step
    procedure: impact
    given: { spectrum: { 125: 54.3, 250: 53.7, 500: 52.1, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 46, deviation_sum: 5.1 }
  - name: Octaves lose 5 dB once, and the curve is drawn before the loss
    procedure: impact
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 }, quantity: LnT }
    expect: { rating: 55, ci: 0, deviation_sum: 9.6, shifted_reference: { 125: 62, 250: 62, 500: 60, 1000: 57, 2000: 44 }, statement: "L'nT,w = 55 dB; L'nT,w + CI = 55 + 0 dB (octave bands)" }
    notes: [deducted_once]
  - name: The reference floor is 78 dB with a CI of -10, as the standard says
    procedure: impact
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 } }
    expect: { rating: 78, ci: -10, deviation_sum: 30 }
    notes: [range_matters, below_lowest_grade]
  - name: A CI of -2.525 becomes -2.5 and then -2, with a note
    procedure: impact
    given: { spectrum: { 100: 64.7, 125: 65.3, 160: 68.6, 200: 68.7, 250: 68.9, 315: 71.4, 400: 69.6, 500: 69.5, 630: 71.3, 800: 66.8, 1000: 66.7, 1250: 64, 1600: 61.3, 2000: 58.8, 2500: 55.3, 3150: 50.2 } }
    expect: { rating: 67, ci: -2, deviation_sum: 30.9 }
    notes: [rounding_matters]
  - name: CI extends to the bands that were measured
    procedure: impact
    given: { spectrum: { 50: 68.2, 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1, 4000: 48.6, 5000: 44 } }
    expect: { ci: -4, ci_50_3150: -3, ci_50_5000: -3, ci_100_5000: -4 }
  - name: In octaves the extended CI starts at 63 Hz
    procedure: impact
    given: { spectrum: { 63: 72.8, 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 }, quantity: LnT }
    expect: { ci: 0, ci_50_3150: 4, ci_50_5000: none, ci_100_5000: none, statement: "L'nT,w = 55 dB; L'nT,w + CI = 55 + 0 dB; L'nT,w + CI,63-3150 = 55 + 4 dB (octave bands)" }
  - name: Half of the low range gives no extended CI, and a note
    procedure: impact
    given: { spectrum: { 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { ci: -4, ci_50_3150: none, ci_50_5000: none, ci_100_5000: none }
    notes: [bands_unused]
  - name: A floor element cannot be rated from octaves
    procedure: impact
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 } }
    refused: "4.1.1-1"
  - name: L'n has a rating but no grade
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 }, quantity: Ln_prime }
    expect: { rating: 68, grade: none, symbol: "L'n,w" }
    notes: [not_graded]

  # Table 5.2.1
  - name: Ln,w of 76 dB has no grade
    procedure: impact
    given: { spectrum: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 70, 500: 70, 630: 70, 800: 70, 1000: 70, 1250: 70, 1600: 70, 2000: 70, 2500: 70, 3150: 70 }, quantity: Ln }
    expect: { rating: 76, grade: none }
  - name: Ln,w of 75 dB is grade 1
    procedure: impact
    given: { spectrum: { 100: 69, 125: 69, 160: 69, 200: 69, 250: 69, 315: 69, 400: 69, 500: 69, 630: 69, 800: 69, 1000: 69, 1250: 69, 1600: 69, 2000: 69, 2500: 69, 3150: 69 }, quantity: Ln }
    expect: { rating: 75, grade: 1 }
  - name: Ln,w of 71 dB is grade 1
    procedure: impact
    given: { spectrum: { 100: 65, 125: 65, 160: 65, 200: 65, 250: 65, 315: 65, 400: 65, 500: 65, 630: 65, 800: 65, 1000: 65, 1250: 65, 1600: 65, 2000: 65, 2500: 65, 3150: 65 }, quantity: Ln }
    expect: { rating: 71, grade: 1 }
  - name: Ln,w of 70 dB is grade 2
    procedure: impact
    given: { spectrum: { 100: 64, 125: 64, 160: 64, 200: 64, 250: 64, 315: 64, 400: 64, 500: 64, 630: 64, 800: 64, 1000: 64, 1250: 64, 1600: 64, 2000: 64, 2500: 64, 3150: 64 }, quantity: Ln }
    expect: { rating: 70, grade: 2 }
  - name: Ln,w of 66 dB is grade 2
    procedure: impact
    given: { spectrum: { 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60, 800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60 }, quantity: Ln }
    expect: { rating: 66, grade: 2 }
  - name: Ln,w of 65 dB is grade 3
    procedure: impact
    given: { spectrum: { 100: 59, 125: 59, 160: 59, 200: 59, 250: 59, 315: 59, 400: 59, 500: 59, 630: 59, 800: 59, 1000: 59, 1250: 59, 1600: 59, 2000: 59, 2500: 59, 3150: 59 }, quantity: Ln }
    expect: { rating: 65, grade: 3 }
  - name: Ln,w of 61 dB is grade 3
    procedure: impact
    given: { spectrum: { 100: 55, 125: 55, 160: 55, 200: 55, 250: 55, 315: 55, 400: 55, 500: 55, 630: 55, 800: 55, 1000: 55, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, quantity: Ln }
    expect: { rating: 61, grade: 3 }
  - name: Ln,w of 60 dB is grade 4
    procedure: impact
    given: { spectrum: { 100: 54, 125: 54, 160: 54, 200: 54, 250: 54, 315: 54, 400: 54, 500: 54, 630: 54, 800: 54, 1000: 54, 1250: 54, 1600: 54, 2000: 54, 2500: 54, 3150: 54 }, quantity: Ln }
    expect: { rating: 60, grade: 4 }
  - name: Ln,w of 56 dB is grade 4
    procedure: impact
    given: { spectrum: { 100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50, 630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50 }, quantity: Ln }
    expect: { rating: 56, grade: 4 }
  - name: Ln,w of 55 dB is grade 5
    procedure: impact
    given: { spectrum: { 100: 49, 125: 49, 160: 49, 200: 49, 250: 49, 315: 49, 400: 49, 500: 49, 630: 49, 800: 49, 1000: 49, 1250: 49, 1600: 49, 2000: 49, 2500: 49, 3150: 49 }, quantity: Ln }
    expect: { rating: 55, grade: 5 }
  - name: Ln,w of 51 dB is grade 5
    procedure: impact
    given: { spectrum: { 100: 45, 125: 45, 160: 45, 200: 45, 250: 45, 315: 45, 400: 45, 500: 45, 630: 45, 800: 45, 1000: 45, 1250: 45, 1600: 45, 2000: 45, 2500: 45, 3150: 45 }, quantity: Ln }
    expect: { rating: 51, grade: 5 }
  - name: Ln,w of 50 dB is grade 6
    procedure: impact
    given: { spectrum: { 100: 44, 125: 44, 160: 44, 200: 44, 250: 44, 315: 44, 400: 44, 500: 44, 630: 44, 800: 44, 1000: 44, 1250: 44, 1600: 44, 2000: 44, 2500: 44, 3150: 44 }, quantity: Ln }
    expect: { rating: 50, grade: 6 }
  - name: Ln,w of 46 dB is grade 6
    procedure: impact
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40, 800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40 }, quantity: Ln }
    expect: { rating: 46, grade: 6 }
  - name: Ln,w of 45 dB is grade 7
    procedure: impact
    given: { spectrum: { 100: 39, 125: 39, 160: 39, 200: 39, 250: 39, 315: 39, 400: 39, 500: 39, 630: 39, 800: 39, 1000: 39, 1250: 39, 1600: 39, 2000: 39, 2500: 39, 3150: 39 }, quantity: Ln }
    expect: { rating: 45, grade: 7 }
  - name: Ln,w of 41 dB is grade 7
    procedure: impact
    given: { spectrum: { 100: 35, 125: 35, 160: 35, 200: 35, 250: 35, 315: 35, 400: 35, 500: 35, 630: 35, 800: 35, 1000: 35, 1250: 35, 1600: 35, 2000: 35, 2500: 35, 3150: 35 }, quantity: Ln }
    expect: { rating: 41, grade: 7 }
  - name: Ln,w of 40 dB is grade 8
    procedure: impact
    given: { spectrum: { 100: 34, 125: 34, 160: 34, 200: 34, 250: 34, 315: 34, 400: 34, 500: 34, 630: 34, 800: 34, 1000: 34, 1250: 34, 1600: 34, 2000: 34, 2500: 34, 3150: 34 }, quantity: Ln }
    expect: { rating: 40, grade: 8 }

  # Table 5.2.2
  - name: L'nT,w of 81 dB has no grade
    procedure: impact
    given: { spectrum: { 125: 90, 250: 90, 500: 88, 1000: 85, 2000: 72 }, quantity: LnT }
    expect: { rating: 81, grade: none }
  - name: L'nT,w of 80 dB is grade 1
    procedure: impact
    given: { spectrum: { 125: 89, 250: 89, 500: 87, 1000: 84, 2000: 71 }, quantity: LnT }
    expect: { rating: 80, grade: 1 }
  - name: L'nT,w of 76 dB is grade 1
    procedure: impact
    given: { spectrum: { 125: 85, 250: 85, 500: 83, 1000: 80, 2000: 67 }, quantity: LnT }
    expect: { rating: 76, grade: 1 }
  - name: L'nT,w of 75 dB is grade 2
    procedure: impact
    given: { spectrum: { 125: 84, 250: 84, 500: 82, 1000: 79, 2000: 66 }, quantity: LnT }
    expect: { rating: 75, grade: 2 }
  - name: L'nT,w of 71 dB is grade 2
    procedure: impact
    given: { spectrum: { 125: 80, 250: 80, 500: 78, 1000: 75, 2000: 62 }, quantity: LnT }
    expect: { rating: 71, grade: 2 }
  - name: L'nT,w of 70 dB is grade 3
    procedure: impact
    given: { spectrum: { 125: 79, 250: 79, 500: 77, 1000: 74, 2000: 61 }, quantity: LnT }
    expect: { rating: 70, grade: 3 }
  - name: L'nT,w of 66 dB is grade 3
    procedure: impact
    given: { spectrum: { 125: 75, 250: 75, 500: 73, 1000: 70, 2000: 57 }, quantity: LnT }
    expect: { rating: 66, grade: 3 }
  - name: L'nT,w of 65 dB is grade 4
    procedure: impact
    given: { spectrum: { 125: 74, 250: 74, 500: 72, 1000: 69, 2000: 56 }, quantity: LnT }
    expect: { rating: 65, grade: 4 }
  - name: L'nT,w of 61 dB is grade 4
    procedure: impact
    given: { spectrum: { 125: 70, 250: 70, 500: 68, 1000: 65, 2000: 52 }, quantity: LnT }
    expect: { rating: 61, grade: 4 }
  - name: L'nT,w of 60 dB is grade 5
    procedure: impact
    given: { spectrum: { 125: 69, 250: 69, 500: 67, 1000: 64, 2000: 51 }, quantity: LnT }
    expect: { rating: 60, grade: 5 }
  - name: L'nT,w of 56 dB is grade 5
    procedure: impact
    given: { spectrum: { 125: 65, 250: 65, 500: 63, 1000: 60, 2000: 47 }, quantity: LnT }
    expect: { rating: 56, grade: 5 }
  - name: L'nT,w of 55 dB is grade 6
    procedure: impact
    given: { spectrum: { 125: 64, 250: 64, 500: 62, 1000: 59, 2000: 46 }, quantity: LnT }
    expect: { rating: 55, grade: 6 }
  - name: L'nT,w of 51 dB is grade 6
    procedure: impact
    given: { spectrum: { 125: 60, 250: 60, 500: 58, 1000: 55, 2000: 42 }, quantity: LnT }
    expect: { rating: 51, grade: 6 }
  - name: L'nT,w of 50 dB is grade 7
    procedure: impact
    given: { spectrum: { 125: 59, 250: 59, 500: 57, 1000: 54, 2000: 41 }, quantity: LnT }
    expect: { rating: 50, grade: 7 }
  - name: L'nT,w of 46 dB is grade 7
    procedure: impact
    given: { spectrum: { 125: 55, 250: 55, 500: 53, 1000: 50, 2000: 37 }, quantity: LnT }
    expect: { rating: 46, grade: 7 }
  - name: L'nT,w of 45 dB is grade 8
    procedure: impact
    given: { spectrum: { 125: 54, 250: 54, 500: 52, 1000: 49, 2000: 36 }, quantity: LnT }
    expect: { rating: 45, grade: 8 }

  # Coverings and annex D
  - name: The reference covering is 19 dB, as the standard says
    procedure: covering
    given: { spectrum: { 100: 0, 125: 0, 160: 0, 200: 2, 250: 6, 315: 10, 400: 14, 500: 18, 630: 22, 800: 26, 1000: 30, 1250: 30, 1600: 30, 2000: 30, 2500: 30, 3150: 30 } }
    expect: { rating: 19, ci_delta: -10, rating_lin: 9, statement: "ΔLw = 19 dB; ΔLw + CI,Δ = 19 + (-10) dB" }
  - name: A covering that does nothing is 0 dB throughout
    procedure: covering
    given: { spectrum: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 0, 500: 0, 630: 0, 800: 0, 1000: 0, 1250: 0, 1600: 0, 2000: 0, 2500: 0, 3150: 0 } }
    expect: { rating: 0, ci_delta: 0, rating_lin: 0 }
    notes: [range_matters]
  - name: A soft covering is rated on the reference floor
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, quantity: delta_Lp }
    expect: { rating: 20, ci_delta: -10, rating_lin: 10, symbol: "ΔLp,w" }
  - name: A covering cannot be rated from octaves
    procedure: covering
    given: { spectrum: { 125: 2, 250: 5, 500: 12, 1000: 21, 2000: 31 } }
    refused: "4.4.1"
  - name: The reference floor is its own equivalent
    procedure: bare_floor
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 } }
    expect: { equivalent_rating: 78, rating: none, statement: "Ln,eq,0,w = 78 dB" }
  - name: A covering's rating comes off the equivalent rating
    procedure: bare_floor
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 }, covering_rating: 17 }
    expect: { equivalent_rating: 76, rating: 59 }
  - name: A bare floor cannot be rated from octaves
    procedure: bare_floor
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 } }
    refused: "third octaves"
