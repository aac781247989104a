part: Examples, with made-up measurements.

examples:
  - name: Earthmoving by day passes at 75 dB
    procedure: boundary
    given: { measured: 75, background: 55, stage: earthworks, period: day }
    expect: { limit: 75, excess: 0, verdict: pass }
  - name: Earthmoving by day fails at 76 dB
    procedure: boundary
    given: { measured: 76, background: 55, stage: earthworks, period: day }
    expect: { limit: 75, excess: 1, verdict: fail }
  - name: Earthmoving at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, stage: earthworks, period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Earthmoving at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, stage: earthworks, period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Piling by day passes at 85 dB
    procedure: boundary
    given: { measured: 85, background: 65, stage: piling, period: day }
    expect: { limit: 85, excess: 0, verdict: pass }
  - name: Piling by day fails at 86 dB
    procedure: boundary
    given: { measured: 86, background: 65, stage: piling, period: day }
    expect: { limit: 85, excess: 1, verdict: fail }
  - name: Structural work by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, stage: structure, period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: Structural work by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, stage: structure, period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: Structural work at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, stage: structure, period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Structural work at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, stage: structure, period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Fitting-out by day passes at 65 dB
    procedure: boundary
    given: { measured: 65, background: 45, stage: fitting_out, period: day }
    expect: { limit: 65, excess: 0, verdict: pass }
  - name: Fitting-out by day fails at 66 dB
    procedure: boundary
    given: { measured: 66, background: 45, stage: fitting_out, period: day }
    expect: { limit: 65, excess: 1, verdict: fail }
  - name: Fitting-out at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, stage: fitting_out, period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Fitting-out at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, stage: fitting_out, period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
  - name: Piling at night fails however quiet it is
    procedure: boundary
    given: { measured: 40, background: 25, stage: piling, period: night }
    expect: { period: night, limit: none, emission: none, excess: none, verdict: fail }
    notes: [work_allowed]
  - name: The use of a later correction is noted
    procedure: boundary
    given: { measured: 66, background: 59, stage: structure, period: day }
    expect: { period: day, limit: 70, emission: 65, excess: 0, verdict: pass }
    notes: [later_correction]
  - name: 05:59 is night
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, time: "05:59" }
    expect: { period: night, limit: 55 }
  - name: 06:00 is day
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, time: "06:00" }
    expect: { period: day, limit: 70 }
  - name: 21:59 is day
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, time: "21:59" }
    expect: { period: day, limit: 70 }
  - name: 22:00 is night
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, time: "22:00" }
    expect: { period: night, limit: 55 }
  - name: A period that agrees with the time is accepted
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, period: night, time: "23:10" }
    expect: { period: night }
  - name: A period that contradicts the time is refused
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure, period: day, time: "23:10" }
    refused: "23:10"
  - name: With neither period nor time the record is refused
    procedure: boundary
    given: { measured: 48, background: 35, stage: structure }
    refused: "period"
  - name: The background is taken out before the level is judged
    procedure: boundary
    given: { measured: 71.2, background: 63, stage: structure, period: day }
    expect: { period: day, limit: 70, emission: 70, excess: 0, verdict: pass }
  - name: A masked level far over the limit cannot be judged
    procedure: boundary
    given: { measured: 76, background: 75, stage: structure, period: day }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: undetermined }
  - name: A level below the limit passes with no background
    procedure: boundary
    given: { measured: 69, stage: structure, period: day }
    expect: { period: day, limit: 70, emission: none, excess: none, verdict: pass }
