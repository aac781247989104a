part: Examples, with made-up measurements.

examples:
  - name: An existing line by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, line: existing, period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: An existing line by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, line: existing, period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: An existing line at night passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, line: existing, period: night }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: An existing line at night fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, line: existing, period: night }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: A new line by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, line: new, period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: A new line by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, line: new, period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: A new line at night passes at 60 dB
    procedure: boundary
    given: { measured: 60, background: 40, line: new, period: night }
    expect: { limit: 60, excess: 0, verdict: pass }
  - name: A new line at night fails at 61 dB
    procedure: boundary
    given: { measured: 61, background: 40, line: new, period: night }
    expect: { limit: 60, excess: 1, verdict: fail }
  - name: At night a line of unknown age has no verdict between the two limits
    procedure: boundary
    given: { measured: 65, background: 45, period: night }
    expect: { period: night, limit: 70, emission: 65, excess: 0, verdict: undetermined }
    notes: [taken_as_existing]
  - name: By day the age of the line does not matter
    procedure: boundary
    given: { measured: 65, background: 45, period: day }
    expect: { period: day, limit: 70, emission: 65, excess: 0, verdict: pass }
    notes: []
  - name: 05:59 is night
    procedure: boundary
    given: { measured: 48, background: 35, line: new, time: "05:59" }
    expect: { period: night, limit: 60 }
  - name: 06:00 is day
    procedure: boundary
    given: { measured: 48, background: 35, line: new, time: "06:00" }
    expect: { period: day, limit: 70 }
  - name: 21:59 is day
    procedure: boundary
    given: { measured: 48, background: 35, line: new, time: "21:59" }
    expect: { period: day, limit: 70 }
  - name: 22:00 is night
    procedure: boundary
    given: { measured: 48, background: 35, line: new, time: "22:00" }
    expect: { period: night, limit: 60 }
  - name: A period that agrees with the time is accepted
    procedure: boundary
    given: { measured: 48, background: 35, line: new, period: night, time: "23:10" }
    expect: { period: night }
  - name: A period that contradicts the time is refused
    procedure: boundary
    given: { measured: 48, background: 35, line: new, period: day, time: "23:10" }
    refused: "23:10"
  - name: With neither period nor time the record is refused
    procedure: boundary
    given: { measured: 48, background: 35, line: new }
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

  # A line of unknown age, and conditions
  - name: Within both limits it passes
    procedure: boundary
    given: { measured: 60, background: 40, period: night }
    expect: { verdict: pass }
  - name: Over both it fails
    procedure: boundary
    given: { measured: 71, background: 40, period: night }
    expect: { verdict: fail }
  - name: Wind force 3 will do
    procedure: boundary
    given: { measured: 64, background: 40, period: day, wind_speed: 5.4, duration_min: 60, bad_weather: false }
    expect: { verdict: pass }
    unchecked: []
  - name: Wind force 4 will not
    procedure: boundary
    given: { measured: 64, background: 40, period: day, wind_speed: 5.5 }
    expect: { verdict: undetermined }
  - name: Twenty minutes are not an hour
    procedure: boundary
    given: { measured: 64, background: 40, period: day, duration_min: 20 }
    expect: { verdict: undetermined }
