part: Examples, with made-up measurements.

examples:
  # Table 1
  - name: Zone 0 by day passes at 50 dB
    procedure: boundary
    given: { measured: 50, background: 30, zone: "0", period: day }
    expect: { limit: 50, excess: 0, verdict: pass }
  - name: Zone 0 by day fails at 51 dB
    procedure: boundary
    given: { measured: 51, background: 30, zone: "0", period: day }
    expect: { limit: 50, excess: 1, verdict: fail }
  - name: Zone 0 at night passes at 40 dB
    procedure: boundary
    given: { measured: 40, background: 20, zone: "0", period: night }
    expect: { limit: 40, excess: 0, verdict: pass }
  - name: Zone 0 at night fails at 41 dB
    procedure: boundary
    given: { measured: 41, background: 20, zone: "0", period: night }
    expect: { limit: 40, excess: 1, verdict: fail }
  - name: Zone 1 by day passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, zone: "1", period: day }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 1 by day fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, zone: "1", period: day }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Zone 1 at night passes at 45 dB
    procedure: boundary
    given: { measured: 45, background: 25, zone: "1", period: night }
    expect: { limit: 45, excess: 0, verdict: pass }
  - name: Zone 1 at night fails at 46 dB
    procedure: boundary
    given: { measured: 46, background: 25, zone: "1", period: night }
    expect: { limit: 45, excess: 1, verdict: fail }
  - name: Zone 2 by day passes at 60 dB
    procedure: boundary
    given: { measured: 60, background: 40, zone: "2", period: day }
    expect: { limit: 60, excess: 0, verdict: pass }
  - name: Zone 2 by day fails at 61 dB
    procedure: boundary
    given: { measured: 61, background: 40, zone: "2", period: day }
    expect: { limit: 60, excess: 1, verdict: fail }
  - name: Zone 2 at night passes at 50 dB
    procedure: boundary
    given: { measured: 50, background: 30, zone: "2", period: night }
    expect: { limit: 50, excess: 0, verdict: pass }
  - name: Zone 2 at night fails at 51 dB
    procedure: boundary
    given: { measured: 51, background: 30, zone: "2", period: night }
    expect: { limit: 50, excess: 1, verdict: fail }
  - name: Zone 3 by day passes at 65 dB
    procedure: boundary
    given: { measured: 65, background: 45, zone: "3", period: day }
    expect: { limit: 65, excess: 0, verdict: pass }
  - name: Zone 3 by day fails at 66 dB
    procedure: boundary
    given: { measured: 66, background: 45, zone: "3", period: day }
    expect: { limit: 65, excess: 1, verdict: fail }
  - name: Zone 3 at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, zone: "3", period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 3 at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, zone: "3", period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Zone 4 by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, zone: "4", period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: Zone 4 by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, zone: "4", period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: Zone 4 at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, zone: "4", period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 4 at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, zone: "4", period: night }
    expect: { limit: 55, excess: 1, verdict: fail }

  # Periods, background and conditions
  - name: 05:59 is night
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", time: "05:59" }
    expect: { period: night, limit: 50 }
  - name: 06:00 is day
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", time: "06:00" }
    expect: { period: day, limit: 60 }
  - name: 21:59 is day
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", time: "21:59" }
    expect: { period: day, limit: 60 }
  - name: 22:00 is night
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", time: "22:00" }
    expect: { period: night, limit: 50 }
  - name: A period that agrees with the time is accepted
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, time: "23:10" }
    expect: { period: night }
  - name: A period that contradicts the time is refused
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: day, time: "23:10" }
    refused: "23:10"
  - name: With neither period nor time the record is refused
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2" }
    refused: "period"
  - name: The background is taken out before the level is judged
    procedure: boundary
    given: { measured: 61.2, background: 53, zone: "2", period: day }
    expect: { period: day, limit: 60, emission: 60, excess: 0, verdict: pass }
  - name: A masked level far over the limit cannot be judged
    procedure: boundary
    given: { measured: 66, background: 65, zone: "2", period: day }
    expect: { period: day, limit: 60, emission: none, excess: none, verdict: undetermined }
  - name: A level below the limit passes with no background
    procedure: boundary
    given: { measured: 59, zone: "2", period: day }
    expect: { period: day, limit: 60, emission: none, excess: none, verdict: pass }
  - name: The statement names the zone and the period
    procedure: boundary
    given: { measured: 57.4, background: 44.0, zone: "2", time: "23:10" }
    expect: { period: night, limit: 50, emission: 57, excess: 7, verdict: fail, statement: { en: "Emission 57 dB, limit 50 dB: fail (zone 2, night)", zh: "排放值 57 dB，限值 50 dB：超标（2类，夜间）" } }
  - name: A reference point too close to the measured level is not used
    procedure: boundary
    given: { measured: 63.6, background: 60, zone: "2", period: day, background_method: reference_point }
    expect: { period: day, limit: 60, emission: none, excess: none, verdict: undetermined }
  - name: Indoors, zone 2 by day passes at 50 dB
    procedure: boundary
    given: { measured: 50, background: 30, zone: "2", period: day, indoors: true }
    expect: { limit: 50, excess: 0, verdict: pass }
  - name: Indoors, zone 2 by day fails at 51 dB
    procedure: boundary
    given: { measured: 51, background: 30, zone: "2", period: day, indoors: true }
    expect: { limit: 50, excess: 1, verdict: fail }
  - name: A drift of exactly 0.5 dB leaves the result valid
    procedure: boundary
    given: { measured: 65, background: 40, zone: "2", period: day, calibration_before: 93.8, calibration_after: 94.3 }
    expect: { period: day, limit: 60, emission: 65, excess: 5, verdict: fail }
    notes: []
  - name: A drift of 0.6 dB voids even a failing result
    procedure: boundary
    given: { measured: 65, background: 40, zone: "2", period: day, calibration_before: 93.8, calibration_after: 94.4 }
    expect: { period: day, limit: 60, emission: none, excess: none, verdict: undetermined }
    notes: [void]
  - name: A drift of 0.6 dB downwards voids a passing result
    procedure: boundary
    given: { measured: 55, background: 40, zone: "2", period: day, calibration_before: 94.0, calibration_after: 93.4 }
    expect: { period: day, limit: 60, emission: none, excess: none, verdict: undetermined }
    notes: [void]
  - name: One calibration reading without the other is refused
    procedure: boundary
    given: { measured: 55, background: 40, zone: "2", period: day, calibration_before: 93.8 }
    refused: "calibration_after"
  - name: A wind of 4.9 m/s needs no note
    procedure: boundary
    given: { measured: 55, background: 40, zone: "2", period: day, wind_speed: 4.9 }
    expect: { verdict: pass }
    notes: []
  - name: A wind of 5 m/s is noted
    procedure: boundary
    given: { measured: 55, background: 40, zone: "2", period: day, wind_speed: 5 }
    expect: { verdict: pass }
    notes: [windy]
  - name: Rain is noted
    procedure: boundary
    given: { measured: 55, background: 40, zone: "2", period: day, bad_weather: true }
    expect: { verdict: pass }
    notes: [wet_or_stormy]

  # Maximum levels
  - name: A frequent Lmax of 60 dB passes in zone 2
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 60, peaks: frequent }
    expect: { verdict: pass, lmax_limit: 60 }
    notes: []
  - name: A frequent Lmax of 60.1 dB fails, with a note on rounding
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 60.1, peaks: frequent }
    expect: { verdict: fail }
    notes: [night_peak, lmax_rounding_matters]
  - name: A sporadic Lmax of 65 dB passes in zone 2
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 65, peaks: sporadic }
    expect: { verdict: pass, lmax_limit: 65 }
    notes: []
  - name: A sporadic Lmax of 65.1 dB fails, with a note on rounding
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 65.1, peaks: sporadic }
    expect: { verdict: fail }
    notes: [night_peak, lmax_rounding_matters]
  - name: An Lmax 10 dB over passes whatever its kind
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 60 }
    expect: { verdict: pass }
    notes: []
  - name: An Lmax 11 dB over cannot be judged without its kind
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 61 }
    expect: { verdict: undetermined }
    notes: [night_peak, peaks_needed]
  - name: An Lmax 15 dB over cannot be judged without its kind
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 65 }
    expect: { verdict: undetermined }
    notes: [night_peak, peaks_needed]
  - name: An Lmax 16 dB over fails whatever its kind
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 66 }
    expect: { verdict: fail, statement: "Emission 48 dB, limit 50 dB: pass; Lmax 66 dB: fail. Overall: fail (zone 2, night)" }
    notes: [night_peak]
  - name: Lmax is not judged by day
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: day, lmax: 90, peaks: frequent }
    expect: { verdict: pass }
    notes: [lmax_by_day]
  - name: Peaks with no Lmax cannot pass
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, peaks: frequent }
    expect: { verdict: undetermined }
    notes: [lmax_missing]
  - name: Indoors the limit of Lmax is 10 dB lower too
    procedure: boundary
    given: { measured: 38, background: 20, zone: "2", period: night, indoors: true, lmax: 52, peaks: frequent }
    expect: { verdict: fail, lmax_limit: 50 }
    notes: [night_peak, lmax_indoors_matters]
  - name: An Lmax below the equivalent level gives no verdict
    procedure: boundary
    given: { measured: 48, background: 35, zone: "2", period: night, lmax: 45 }
    expect: { verdict: undetermined }
    notes: [lmax_too_low]

  # Tables 2 and 3
  - name: Room A of zone 0 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "0", room: A, period: day, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: Room A of zone 0 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 30, background: 15, zone: "0", room: A, period: night, measured_bands: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 30, band_limits: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, verdict: pass }
  - name: Room B of zone 0 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "0", room: B, period: day, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: Room B of zone 0 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 30, background: 15, zone: "0", room: B, period: night, measured_bands: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 30, band_limits: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, verdict: pass }
  - name: Room A of zone 1 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "1", room: A, period: day, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: Room A of zone 1 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 30, background: 15, zone: "1", room: A, period: night, measured_bands: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 30, band_limits: { 31.5: 69, 63: 51, 125: 39, 250: 30, 500: 24 }, verdict: pass }
  - name: Room B of zone 1 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 45, background: 15, zone: "1", room: B, period: day, measured_bands: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 45, band_limits: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, verdict: pass }
  - name: Room B of zone 1 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 35, background: 15, zone: "1", room: B, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 35, band_limits: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: pass }
  - name: Room A of zone 2 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 45, background: 15, zone: "2", room: A, period: day, measured_bands: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 45, band_limits: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, verdict: pass }
  - name: Room A of zone 2 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 35, background: 15, zone: "2", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 35, band_limits: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: pass }
  - name: Room B of zone 2 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 50, background: 15, zone: "2", room: B, period: day, measured_bands: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 50, band_limits: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, verdict: pass }
  - name: Room B of zone 2 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "2", room: B, period: night, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: Room A of zone 3 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 45, background: 15, zone: "3", room: A, period: day, measured_bands: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 45, band_limits: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, verdict: pass }
  - name: Room A of zone 3 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 35, background: 15, zone: "3", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 35, band_limits: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: pass }
  - name: Room B of zone 3 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 50, background: 15, zone: "3", room: B, period: day, measured_bands: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 50, band_limits: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, verdict: pass }
  - name: Room B of zone 3 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "3", room: B, period: night, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: Room A of zone 4 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 45, background: 15, zone: "4", room: A, period: day, measured_bands: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 45, band_limits: { 31.5: 79, 63: 63, 125: 52, 250: 44, 500: 38 }, verdict: pass }
  - name: Room A of zone 4 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 35, background: 15, zone: "4", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 35, band_limits: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: pass }
  - name: Room B of zone 4 by day passes at all its limits
    procedure: structure_borne
    given: { measured: 50, background: 15, zone: "4", room: B, period: day, measured_bands: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 50, band_limits: { 31.5: 82, 63: 67, 125: 56, 250: 49, 500: 43 }, verdict: pass }
  - name: Room B of zone 4 at night passes at all its limits
    procedure: structure_borne
    given: { measured: 40, background: 15, zone: "4", room: B, period: night, measured_bands: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 40, band_limits: { 31.5: 76, 63: 59, 125: 48, 250: 39, 500: 34 }, verdict: pass }
  - name: A room fails on its equivalent level alone
    procedure: structure_borne
    given: { measured: 36, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 60, 63: 50, 125: 40, 250: 30, 500: 25 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { limit: 35, emission: 36, verdict: fail }
  - name: A room fails when only 31.5 Hz is 1 dB over
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 73, 63: 55, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { emission_bands: { 31.5: 73, 63: 55, 125: 43, 250: 35, 500: 29 }, verdict: fail }
  - name: A room fails when only 63 Hz is 1 dB over
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 72, 63: 56, 125: 43, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { emission_bands: { 31.5: 72, 63: 56, 125: 43, 250: 35, 500: 29 }, verdict: fail }
  - name: A room fails when only 125 Hz is 1 dB over
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 44, 250: 35, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { emission_bands: { 31.5: 72, 63: 55, 125: 44, 250: 35, 500: 29 }, verdict: fail }
  - name: A room fails when only 250 Hz is 1 dB over
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 36, 500: 29 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { emission_bands: { 31.5: 72, 63: 55, 125: 43, 250: 36, 500: 29 }, verdict: fail }
  - name: A room fails when only 500 Hz is 1 dB over
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 30 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 } }
    expect: { emission_bands: { 31.5: 72, 63: 55, 125: 43, 250: 35, 500: 30 }, verdict: fail }
  - name: Without octaves a room cannot pass
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night }
    expect: { limit: 35, emission: 33, verdict: undetermined }
    notes: [bands_missing]
  - name: Without octaves a room can still fail
    procedure: structure_borne
    given: { measured: 36, background: 20, zone: "2", room: A, period: night }
    expect: { limit: 35, emission: 36, verdict: fail }
    notes: [bands_missing]
  - name: A missing octave is refused by its frequency
    procedure: structure_borne
    given: { measured: 33, background: 20, zone: "2", room: A, period: night, measured_bands: { 63: 55, 125: 43, 250: 35, 500: 29 } }
    refused: "31.5"
  - name: A drifting calibration voids the result of a room
    procedure: structure_borne
    given: { measured: 36, background: 20, zone: "2", room: A, period: night, measured_bands: { 31.5: 60, 63: 50, 125: 40, 250: 30, 500: 25 }, background_bands: { 31.5: 40, 63: 30, 125: 20, 250: 10, 500: 5 }, calibration_before: 93.8, calibration_after: 94.4 }
    expect: { limit: 35, emission: none, verdict: undetermined }
    notes: [void]

  # Conditions
  - name: A record that says nothing of its conditions passes, with each unchecked
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", period: day }
    expect: { verdict: pass }
    unchecked: [calibration, wind, weather, meter_class, duration]
  - name: A full record leaves nothing unchecked
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", period: day, duration_min: 1, calibration_before: 93.8, calibration_after: 93.9, wind_speed: 2, bad_weather: false, meter_class: "2" }
    expect: { verdict: pass }
    unchecked: []
  - name: Ten seconds are less than a minute
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", period: day, duration_min: 0.17 }
    expect: { verdict: undetermined }
    notes: [duration]
  - name: A measurement may end as the night starts
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", time: "21:50", duration_min: 10 }
    expect: { verdict: pass }
  - name: One that runs into the night has no verdict
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", time: "21:50", duration_min: 11 }
    expect: { verdict: undetermined }
    notes: [one_period]
  - name: A class 2 meter will do above 35 dB
    procedure: boundary
    given: { measured: 35.1, background: 20, zone: "0", period: day, meter_class: "2" }
    expect: { verdict: pass }
  - name: At 35 dB it will not
    procedure: boundary
    given: { measured: 35, background: 20, zone: "0", period: day, meter_class: "2" }
    expect: { verdict: undetermined }
    notes: [meter_class]
  - name: A class 1 meter will
    procedure: boundary
    given: { measured: 30, background: 15, zone: "0", period: day, meter_class: "1" }
    expect: { verdict: pass }
  - name: A class 3 meter gives no fail either
    procedure: boundary
    given: { measured: 70, background: 40, zone: "2", period: day, meter_class: "3" }
    expect: { verdict: undetermined }
  - name: A background far above the measured level gives no verdict
    procedure: boundary
    given: { measured: 52, background: 70, zone: "2", period: night }
    expect: { verdict: undetermined }
  - name: A record from before the standard says so
    procedure: boundary
    given: { measured: 56, background: 40, zone: "2", period: day, date: 2008-09-30 }
    expect: { verdict: pass }
    notes: [out_of_force]

  # Lmax that was not measured
  - name: A night with no word of peaks passes, with Lmax unchecked
    procedure: boundary
    given: { measured: 48, background: 30, zone: "2", period: night, duration_min: 1, calibration_before: 93.8, calibration_after: 93.9, wind_speed: 2, bad_weather: false, meter_class: "2" }
    expect: { verdict: pass }
    unchecked: [lmax]
  - name: Peaks with no Lmax can still fail
    procedure: boundary
    given: { measured: 53, background: 30, zone: "2", period: night, peaks: sporadic, duration_min: 1, calibration_before: 93.8, calibration_after: 93.9, wind_speed: 2, bad_weather: false, meter_class: "2" }
    expect: { verdict: fail }
    unchecked: [night_peak]
