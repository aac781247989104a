part: Examples. Measurements that the standard does not print are made up.

examples:
  # The spectra are made up, or built from the curves of the standard.
  - name: A floor is stated with its CI
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { rating: 68, ci: -4, deviation_sum: 25, shifted_reference: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 69, 500: 68, 630: 67, 800: 66, 1000: 65, 1250: 62, 1600: 59, 2000: 56, 2500: 53, 3150: 50 }, deviations: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 1.3, 500: 2.1, 630: 2.4, 800: 2, 1000: 1.7, 1250: 2.9, 1600: 3.3, 2000: 3.8, 2500: 3.4, 3150: 2.1 }, statement: "Ln,w (CI) = 68 (-4) dB" }
    notes: []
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
  - name: CI stops at 2500 Hz, so the heavy reference floor is 78 (-11)
    procedure: impact
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 } }
    expect: { rating: 78, ci: -11, deviation_sum: 30 }
  - name: In steps of 0.1 dB the heavy reference floor is 77.6 (-10.3)
    procedure: impact
    given: { spectrum: { 100: 67, 125: 67.5, 160: 68, 200: 68.5, 250: 69, 315: 69.5, 400: 70, 500: 70.5, 630: 71, 800: 71.5, 1000: 72, 1250: 72, 1600: 72, 2000: 72, 2500: 72, 3150: 72 }, step: 0.1 }
    expect: { rating: 77.6, ci: -10.3, deviation_sum: 32, statement: "Ln,w (CI) = 77.6 (-10.3) dB" }
  - name: CI extends down to 50 Hz
    procedure: impact
    given: { spectrum: { 50: 68.2, 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1, 4000: 48.6, 5000: 44 } }
    expect: { ci: -4, ci_50_2500: -3 }
    notes: []
  - name: In octaves CI extends down to 63 Hz
    procedure: impact
    given: { spectrum: { 63: 72.8, 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 }, quantity: LnT }
    expect: { rating: 55, ci: 0, ci_50_2500: 5 }
    notes: []
  - name: Half of the extended range gives no term, and a note
    procedure: impact
    given: { spectrum: { 63: 70.5, 80: 67.3, 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { ci_50_2500: none }
    notes: [bands_unused]
  - name: A floor element cannot be rated from octaves
    procedure: impact
    given: { spectrum: { 125: 66.2, 250: 65.4, 500: 60.7, 1000: 54.9, 2000: 45.3 } }
    refused: "third octaves"
  - name: A covering is rated on the heavy floor, 78 (-11), unless another is named
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 } }
    expect: { rating: 20, ci_delta: -11, rating_lin: 9, floor_rating: 78, floor_term: -11 }
  - name: A covering is rated on lightweight floor no. 1, 72 (0)
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, reference_floor: light_1 }
    expect: { rating: 5, ci_delta: -1, rating_lin: 4, floor_rating: 72, floor_term: 0, statement: "ΔLt,1,w (CIΔ,t) = 5 (-1) dB" }
  - name: A covering is rated on lightweight floor no. 2, 72 (0)
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, reference_floor: light_2 }
    expect: { rating: 5, ci_delta: -1, rating_lin: 4, floor_rating: 72, floor_term: 0, statement: "ΔLt,2,w (CIΔ,t) = 5 (-1) dB" }
  - name: A covering is rated on lightweight floor no. 3, 75 (-3)
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, reference_floor: light_3 }
    expect: { rating: 10, ci_delta: -3, rating_lin: 7, floor_rating: 75, floor_term: -3, statement: "ΔLt,3,w (CIΔ,t) = 10 (-3) dB" }
  - name: In steps of 0.1 dB both floors are rated to 0.1 dB
    procedure: covering
    given: { spectrum: { 100: 1.2, 125: 2, 160: 2.6, 200: 3.9, 250: 5.1, 315: 7.4, 400: 9.8, 500: 12.5, 630: 15.3, 800: 18.6, 1000: 21.4, 1250: 24.9, 1600: 28.2, 2000: 31, 2500: 33.7, 3150: 35.5 }, step: 0.1 }
    expect: { rating: 20, ci_delta: -10.8, rating_lin: 9.2, floor_rating: 77.6, floor_term: -10.3 }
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
