part: Examples, with made-up measurements.

examples:
  - name: A site by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: A site by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: A site at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, period: night, lmax: 60 }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: A site at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Indoors, a site by day passes at 60 dB
    procedure: boundary
    given: { measured: 60, background: 40, period: day, indoors: true }
    expect: { limit: 60, excess: 0, verdict: pass }
  - name: Indoors, a site by day fails at 61 dB
    procedure: boundary
    given: { measured: 61, background: 40, period: day, indoors: true }
    expect: { limit: 60, excess: 1, verdict: fail }
  - name: 05:59 is night
    procedure: boundary
    given: { measured: 48, background: 35, time: "05:59" }
    expect: { period: night, limit: 55 }
  - name: 06:00 is day
    procedure: boundary
    given: { measured: 48, background: 35, time: "06:00" }
    expect: { period: day, limit: 70 }
  - name: 21:59 is day
    procedure: boundary
    given: { measured: 48, background: 35, time: "21:59" }
    expect: { period: day, limit: 70 }
  - name: 22:00 is night
    procedure: boundary
    given: { measured: 48, background: 35, time: "22:00" }
    expect: { period: night, limit: 55 }
  - name: A period that agrees with the time is accepted
    procedure: boundary
    given: { measured: 48, background: 35, period: night, time: "23:10" }
    expect: { period: night }
  - name: A period that contradicts the time is refused
    procedure: boundary
    given: { measured: 48, background: 35, period: day, time: "23:10" }
    refused: "23:10"
  - name: With neither period nor time the record is refused
    procedure: boundary
    given: { measured: 48, background: 35 }
    refused: "period"
  - name: The background is taken out before the level is judged
    procedure: boundary
    given: { measured: 71.2, background: 63, period: day }
    expect: { period: day, limit: 70, emission: 70, excess: 0, verdict: pass }
  - name: A masked level far over the limit cannot be judged
    procedure: boundary
    given: { measured: 76, background: 75, period: day }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: undetermined }
  - name: A level below the limit passes with no background
    procedure: boundary
    given: { measured: 69, period: day }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: pass }
  - name: A drift of exactly 0.5 dB leaves the result valid
    procedure: boundary
    given: { measured: 75, background: 50, period: day, calibration_before: 93.8, calibration_after: 94.3 }
    expect: { period: day, limit: 70, emission: 75, excess: 5, verdict: fail }
    notes: []
  - name: A drift of 0.6 dB voids even a failing result
    procedure: boundary
    given: { measured: 75, background: 50, period: day, calibration_before: 93.8, calibration_after: 94.4 }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: undetermined }
    notes: [void]
  - name: A drift of 0.6 dB downwards voids a passing result
    procedure: boundary
    given: { measured: 65, background: 50, period: day, calibration_before: 94.0, calibration_after: 93.4 }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: undetermined }
    notes: [void]
  - name: One calibration reading without the other is refused
    procedure: boundary
    given: { measured: 65, background: 50, period: day, calibration_before: 93.8 }
    refused: "calibration_after"
  - name: A wind of 4.9 m/s needs no note
    procedure: boundary
    given: { measured: 65, background: 50, period: day, wind_speed: 4.9 }
    expect: { verdict: pass }
    notes: []
  - name: A wind of 5 m/s gives no verdict
    procedure: boundary
    given: { measured: 65, background: 50, period: day, wind_speed: 5 }
    expect: { verdict: undetermined }
    notes: [windy]
  - name: Rain gives no verdict
    procedure: boundary
    given: { measured: 65, background: 50, period: day, bad_weather: true }
    expect: { verdict: undetermined }
    notes: [wet_or_stormy]
  - name: An Lmax 15 dB over the night limit passes
    procedure: boundary
    given: { measured: 52, background: 35, period: night, lmax: 70 }
    expect: { verdict: pass, lmax_limit: 70 }
    notes: []
  - name: An Lmax 15.1 dB over the night limit fails, with a note on rounding
    procedure: boundary
    given: { measured: 52, background: 35, period: night, lmax: 70.1 }
    expect: { verdict: fail, statement: "Emission 52 dB, limit 55 dB: pass; Lmax 70.1 dB, limit 70 dB: fail. Overall: fail (night)" }
    notes: [lmax_rounding_matters]
  - name: A night with no Lmax cannot pass
    procedure: boundary
    given: { measured: 52, background: 35, period: night }
    expect: { verdict: undetermined, statement: "Emission 52 dB, limit 55 dB: pass; Lmax not measured. Overall: undetermined (night)" }
    notes: [lmax_missing]
  - name: Lmax is not judged by day
    procedure: boundary
    given: { measured: 52, background: 35, period: day, lmax: 95 }
    expect: { verdict: pass }
    notes: [lmax_by_day]
  - name: Indoors the limit of Lmax is 10 dB lower too
    procedure: boundary
    given: { measured: 42, background: 25, period: night, indoors: true, lmax: 62 }
    expect: { verdict: fail, lmax_limit: 60 }
    notes: [lmax_indoors_matters]
  - name: A measurement of 20 min needs no note
    procedure: boundary
    given: { measured: 62, background: 45, period: day, duration_min: 20 }
    expect: { verdict: pass }
    notes: []
  - name: A measurement of 10 min gives no verdict
    procedure: boundary
    given: { measured: 62, background: 45, period: day, duration_min: 10 }
    expect: { verdict: undetermined }
    notes: [other_duration]
  - name: A void measurement claims no verdict on the equivalent level
    procedure: boundary
    given: { measured: 50, period: night, calibration_before: 94, calibration_after: 93.4 }
    expect: { verdict: undetermined }
    notes: [void]

  # Conditions
  - name: A record that says nothing of its conditions passes, with each unchecked
    procedure: boundary
    given: { measured: 64, background: 40, period: day }
    expect: { verdict: pass }
    unchecked: [calibration, wind, weather, meter_class, duration]
  - name: A full record leaves nothing unchecked
    procedure: boundary
    given: { measured: 64, background: 40, time: "21:40", duration_min: 20, calibration_before: 93.8, calibration_after: 93.9, wind_speed: 2, bad_weather: false, meter_class: "2" }
    expect: { verdict: pass }
    unchecked: []
  - name: Twenty minutes from 21:41 run into the night
    procedure: boundary
    given: { measured: 64, background: 40, time: "21:41" }
    expect: { verdict: undetermined }
    notes: [room_for_duration]
  - name: 19 min are too few
    procedure: boundary
    given: { measured: 64, background: 40, period: day, duration_min: 19 }
    expect: { verdict: undetermined }
  - name: 21 min will do
    procedure: boundary
    given: { measured: 64, background: 40, period: day, duration_min: 21 }
    expect: { verdict: pass }
  - name: 22 min are too many
    procedure: boundary
    given: { measured: 64, background: 40, period: day, duration_min: 22 }
    expect: { verdict: undetermined }
  - name: Wind takes a fail away too
    procedure: boundary
    given: { measured: 80, background: 40, period: day, wind_speed: 12 }
    expect: { verdict: undetermined, statement: "Conditions not met: Wind speed (5.2). Overall: undetermined (day)" }
  - name: A class 3 meter gives no verdict
    procedure: boundary
    given: { measured: 64, background: 40, period: day, meter_class: "3" }
    expect: { verdict: undetermined }
  - name: A night with no Lmax can still fail
    procedure: boundary
    given: { measured: 60, background: 40, period: night }
    expect: { verdict: fail }
