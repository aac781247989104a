part: Examples. Measurements that the standard does not print are made up.

examples:
  # The improvements are made up.
  - name: A lining is rated on the heavy wall of 53 dB
    procedure: lining
    given: { spectrum: { 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 630: 13.5, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8 }, element: heavy_wall }
    expect: { rating: 6, rating_c: 5, rating_ctr: 3, element_rating: 53, lined_rating: 59 }
  - name: A lining is rated on the heavy floor of 52 dB
    procedure: lining
    given: { spectrum: { 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 630: 13.5, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8 }, element: heavy_floor }
    expect: { rating: 6, rating_c: 5, rating_ctr: 4, element_rating: 52, lined_rating: 58 }
  - name: A lining is rated on the lightweight wall of 33 dB
    procedure: lining
    given: { spectrum: { 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 630: 13.5, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8 }, element: light_wall }
    expect: { rating: 10, rating_c: 10, rating_ctr: 6, element_rating: 33, lined_rating: 43 }
  - name: The same improvement in every band is the rating
    procedure: lining
    given: { spectrum: { 100: 5, 125: 5, 160: 5, 200: 5, 250: 5, 315: 5, 400: 5, 500: 5, 630: 5, 800: 5, 1000: 5, 1250: 5, 1600: 5, 2000: 5, 2500: 5, 3150: 5 }, element: heavy_wall }
    expect: { rating: 5, rating_c: 5, rating_ctr: 5, element_rating: 53, lined_rating: 58, statement: "ΔRw = 5 dB, Δ(Rw + C) = 5 dB, Δ(Rw + Ctr) = 5 dB (heavy wall)" }
  - name: A lining can make a wall worse
    procedure: lining
    given: { spectrum: { 100: -3, 125: -3, 160: -3, 200: -3, 250: -3, 315: -3, 400: -3, 500: -3, 630: -3, 800: -3, 1000: -3, 1250: -3, 1600: -3, 2000: -3, 2500: -3, 3150: -3 }, element: light_wall }
    expect: { rating: -3, rating_c: -3, rating_ctr: -3, element_rating: 33, lined_rating: 30 }
  - name: Steps of 0.1 dB rate a lining to 0.1 dB
    procedure: lining
    given: { spectrum: { 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 630: 13.5, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8 }, element: heavy_floor, step: 0.1 }
    expect: { rating: 6.6, rating_c: 5.8, rating_ctr: 3.3, element_rating: 52, lined_rating: 58.6 }
  - name: A lining measured from 50 to 5000 Hz is rated over the extended ranges too
    procedure: lining
    given: { spectrum: { 50: -1.5, 63: -6.8, 80: -8.3, 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 630: 13.5, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8, 4000: 14.6, 5000: 15.1 }, element: heavy_wall }
    expect: { rating_c_50_3150: 4, rating_ctr_50_3150: -1, rating_c_50_5000: 4, rating_ctr_50_5000: -1, rating_c_100_5000: 5, rating_ctr_100_5000: 3 }
    notes: []
  - name: A lining with a missing band is refused by its frequency
    procedure: lining
    given: { spectrum: { 100: -4.2, 125: -2.5, 160: 0.8, 200: 3.6, 250: 6.1, 315: 8.4, 400: 10.2, 500: 11.9, 800: 14.8, 1000: 15.6, 1250: 16.3, 1600: 16.1, 2000: 14.7, 2500: 12.9, 3150: 13.8 }, element: heavy_wall }
    refused: "630"
  - name: A lining cannot be rated from octaves
    procedure: lining
    given: { spectrum: { 125: -2, 250: 6, 500: 12, 1000: 15, 2000: 14 }, element: heavy_wall }
    refused: "third octaves"
