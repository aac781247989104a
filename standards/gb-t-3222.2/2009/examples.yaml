part: Examples. Measurements that the standard does not print are made up.

examples:
  # Clause 4 and formula 1
  - name: A hundred vehicles give an X of 1 dB
    procedure: uncertainty
    given: { vehicles: 100, y: 1.5, z: 0.5 }
    expect: { x: 1, combined: 2.1, expanded: 4.2, confidence_percent: 95 }
    notes: ["class_1_presumed"]
  - name: A coverage factor of 1.3 is 80 %
    procedure: uncertainty
    given: { x: 2, y: 3, z: 1, instrument: 1.5, coverage_factor: 1.3 }
    expect: { combined: 4, expanded: 5.2, confidence_percent: 80 }
    notes: []
  - name: A coverage factor of 1.65 is 90 %
    procedure: uncertainty
    given: { x: 2, y: 2, z: 0, coverage_factor: 1.65 }
    expect: { combined: 3, expanded: 5, confidence_percent: 90 }
  - name: Both X and a count of vehicles are refused
    procedure: uncertainty
    given: { x: 1, vehicles: 100, y: 1, z: 1 }
    refused: "not both"
  - name: Neither X nor a count of vehicles is refused
    procedure: uncertainty
    given: { y: 1, z: 1 }
    refused: "vehicles"

  # Clauses 5, 6 and 8
  - name: There are enough vehicles of each category for their exposure levels at 30
    procedure: survey
    given: { source: road, quantity: exposure, counts: [30, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: There are too few vehicles of each category for their exposure levels at 29
    procedure: survey
    given: { source: road, quantity: exposure, counts: [29, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough vehicles for a maximum level at 30
    procedure: survey
    given: { source: road, quantity: lmax, counts: [30, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few vehicles for a maximum level at 29
    procedure: survey
    given: { source: road, quantity: lmax, counts: [29, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough trains for a maximum level at 20
    procedure: survey
    given: { source: rail, quantity: lmax, counts: [20, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few trains for a maximum level at 19
    procedure: survey
    given: { source: rail, quantity: lmax, counts: [19, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough flights of each type for Leq at 5
    procedure: survey
    given: { source: aircraft, quantity: exposure, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: There are too few flights of each type for Leq at 4
    procedure: survey
    given: { source: aircraft, quantity: exposure, counts: [4, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough flights for a percentile at 20
    procedure: survey
    given: { source: aircraft, quantity: lmax_percentile, counts: [20, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few flights for a percentile at 19
    procedure: survey
    given: { source: aircraft, quantity: lmax_percentile, counts: [19, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough events of a plant for a maximum level at 5
    procedure: survey
    given: { source: industry, quantity: lmax, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few events of a plant for a maximum level at 4
    procedure: survey
    given: { source: industry, quantity: lmax, counts: [4, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Twenty trains, five of each category, suffice
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: Nineteen trains are too few
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [5, 14], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Four trains of one category are too few
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [4, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Five flights suffice for a maximum level, though twenty are preferred
    procedure: survey
    given: { source: aircraft, quantity: lmax, counts: [5], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [more_aircraft_advised]
  - name: Four flights are too few for a maximum level
    procedure: survey
    given: { source: aircraft, quantity: lmax, counts: [4], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Road traffic that was not counted cannot be judged
    procedure: survey
    given: { source: road, duration_s: 1200, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: undetermined }
    notes: [events_counted]
  - name: An event must be followed 10 dB down
    procedure: survey
    given: { source: industry, quantity: exposure, event_fall: 10, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: An event followed only 9.9 dB down is incomplete
    procedure: survey
    given: { source: industry, quantity: exposure, event_fall: 9.9, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [events_complete]
  - name: Five minutes suffice where formula 2 is met
    procedure: survey
    given: { source: industry, duration_s: 300, source_height: 1, receiver_height: 4, distance: 50, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: A second less never suffices
    procedure: survey
    given: { source: industry, duration_s: 299, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [long_enough]
  - name: Beyond formula 2, a second under ten minutes is too short
    procedure: survey
    given: { source: industry, duration_s: 599, source_height: 1, receiver_height: 4, distance: 51, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [long_enough]
  - name: Five minutes cannot be judged without the geometry
    procedure: survey
    given: { source: industry, duration_s: 300, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: undetermined }
    notes: [long_enough]
  - name: Ten minutes suffice anywhere
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
    unchecked: [meter_class_stated, temperature_stated, windscreen_stated, calibrator_stated, steadiness_stated]
  - name: Three whole cycles suffice
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 200, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: Two whole cycles are too few
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 300, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [three_cycles]
  - name: A plant is not measured over part of a cycle
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 180, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [whole_cycles]
  - name: An emission that varies less than the weather is steady
    procedure: survey
    given: { source: industry, duration_s: 600, emission_variation: 1.9, weather_variation: 2, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: An emission that varies as much as the weather is not
    procedure: survey
    given: { source: industry, duration_s: 600, emission_variation: 2, weather_variation: 2, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [steady_emission]
  - name: A drift is reported but not judged
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 93.8, calibration_after: 94.4 }
    expect: { drift: 0.6, verdict: pass }
    notes: [drift_not_judged]
  - name: A survey with one calibration check cannot be judged
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 94 }
    expect: { verdict: undetermined }
    notes: [calibrated]
  - name: A week with a daily calibration check suffices
    procedure: survey
    given: { source: industry, duration_s: 604800, calibration_interval_h: 24, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: A week with 25 h between checks does not
    procedure: survey
    given: { source: industry, duration_s: 604800, calibration_interval_h: 25, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [calibrated_regularly]
  - name: A class 2 meter may have a class 2 calibrator and work at 0 °C
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 2, calibrator_class: 2, temperature: 0, windscreen: true, calibrator_months: 12, meter_months: 24, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
    unchecked: [steadiness_stated]
  - name: A class 2 meter may not work below 0 °C
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 2, temperature: -1, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [instrument_temperature]
  - name: A class 1 meter may work at -10 °C, but needs a class 1 calibrator
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 1, calibrator_class: 2, temperature: -10, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [calibrator_suits]
  - name: A missing windscreen fails, and a late verification is pointed out
    procedure: survey
    given: { source: industry, duration_s: 600, windscreen: false, calibrator_months: 13, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [windscreen_used, verification_due]
  - name: Half a geometry is refused in a survey
    procedure: survey
    given: { source: industry, duration_s: 600, distance: 50 }
    refused: "all three"

  # Clause 7 and annex A
  - name: A ratio of exactly 0.1 meets formula 2
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 50 }
    expect: { weather_independent: true, situation: high, sigma: none }
    notes: [sigma_unknown]
  - name: A metre further does not
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 51 }
    expect: { weather_independent: false }
    notes: [weather_matters, sigma_unknown]
  - name: Source and receiver at 1.5 m are high
    procedure: weather
    given: { source_height: 1.5, receiver_height: 1.5, distance: 100 }
    expect: { situation: high }
  - name: A source at 1.4 m with a receiver at 1.5 m is low
    procedure: weather
    given: { source_height: 1.4, receiver_height: 1.5, distance: 100 }
    expect: { situation: low }
    notes: [weather_matters, sigma_unknown]
  - name: A low source with a receiver at 3.9 m is taken as low
    procedure: weather
    given: { source_height: 1, receiver_height: 3.9, distance: 100 }
    expect: { situation: low }
    notes: [weather_matters, neither_high_nor_low, sigma_unknown]
  - name: A screened position is low
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 100, screened: true }
    expect: { situation: low }
  - name: Hard ground gives 0.5 dB up to 25 m when low
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 25, hard_ground: true }
    expect: { sigma: 0.5 }
  - name: Hard ground gives no figure at 26 m when low
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 26, hard_ground: true }
    expect: { sigma: none }
  - name: Hard ground gives 0.5 dB up to 50 m when high
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 50, hard_ground: true }
    expect: { sigma: 0.5 }
  - name: Hard ground gives no figure at 51 m when high
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 51, hard_ground: true }
    expect: { sigma: none }
  - name: Downwind at 800 m
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 800, temperature_difference: 0.5, wind_difference: 1, wind_angle: 60 }
    expect: { curvature_km: 4, favourable: true, sigma: 3 }
    notes: [weather_matters]
  - name: At exactly 400 m the figure is needed
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 400, temperature_difference: 0.5, wind_difference: 1, wind_angle: 60 }
    expect: { sigma: none }
  - name: A σm read from the figure is passed on
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 400, sigma_m: 2 }
    expect: { sigma: 2 }
    notes: [weather_matters]
  - name: Beyond 400 m with no weather data, σm has a condition
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 440 }
    expect: { sigma: 2.1 }
    notes: [weather_matters, sigma_presumes]
    unchecked: [screening_stated, curvature_shown]
  - name: A radius just under 10 km is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 0.33, wind_angle: 0 }
    expect: { curvature_km: 9.7, favourable: true }
  - name: A radius of 10 km is not
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 0.32, wind_angle: 0 }
    expect: { curvature_km: 10, favourable: false }
  - name: Upwind the radius is negative and there is no σm
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 800, temperature_difference: 0, wind_difference: 2, wind_angle: 180 }
    expect: { curvature_km: -1.6, favourable: false, sigma: none }
  - name: Straight rays have no radius
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 2, wind_angle: 90 }
    expect: { curvature_km: none, favourable: false }
    notes: [weather_matters, straight_rays, sigma_unknown]
  - name: A temperature difference alone is refused
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 100, temperature_difference: 1 }
    refused: "all three"
  - name: By day 2 m/s at 60° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 2, wind_angle: 60, period: day, strong_sunshine: false }
    expect: { favourable_wind: true }
  - name: By day 5 m/s at 300° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 5, wind_angle: 300, period: day, strong_sunshine: false }
    expect: { favourable_wind: true }
  - name: By day 1.9 m/s is too little
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 1.9, wind_angle: 0, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: By day 5.1 m/s is too much
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 5.1, wind_angle: 0, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: By day 61° is too far round
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 61, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: Strong sunshine spoils a good wind
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 0, period: day, strong_sunshine: true }
    expect: { favourable_wind: false }
  - name: A good wind by day decides nothing until the sunshine is known
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 0, period: day }
    expect: { favourable_wind: none }
    notes: [weather_matters, sunshine_unknown, sigma_unknown]
  - name: At night 0.6 m/s at 90° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 0.6, wind_angle: 90, period: night }
    expect: { favourable_wind: true }
  - name: At night 0.5 m/s is too little
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 0.5, wind_angle: 0, period: night }
    expect: { favourable_wind: false }
  - name: At night 91° is too far round
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 2, wind_angle: 91, period: night }
    expect: { favourable_wind: false }
  - name: A clear summer noon needs 2.7 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 5, wind_speed: 2.7, wind_angle: 0 }
    expect: { least_downwind: 2.7, wind_suffices: true }
  - name: Only the downwind component counts
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 5, wind_speed: 5.2, wind_angle: 60 }
    expect: { downwind: 2.6, least_downwind: 2.7, wind_suffices: false }
  - name: From 6/8 cloud 2.0 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 6, wind_speed: 2, wind_angle: 0 }
    expect: { least_downwind: 2, wind_suffices: true }
  - name: Under dense cloud 1.3 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 8, wind_speed: 1.3, wind_angle: 0, dense_cloud: true }
    expect: { least_downwind: 1.3, wind_suffices: true }
  - name: A high situation at 199 m takes the lenient column
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 199, sun_zone: B, cloud_eighths: 0, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.6, wind_suffices: true }
  - name: A high situation at 200 m takes the strict one
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 200, sun_zone: B, cloud_eighths: 0, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 2.3, wind_suffices: false }
    notes: [weather_matters, column_open, sigma_unknown]
  - name: In zone C, 4/8 cloud needs 1.7 m/s, as in the example of A.5
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 4, wind_speed: 1.7, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: true, favourable: true }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 1.6 m/s is too little under 4/8 cloud
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 4, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false, favourable: false }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 5/8 cloud takes the stricter row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 5, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false, favourable: false }
    notes: [weather_matters, cloud_row_open, sigma_unknown]
  - name: In zone C, 6/8 cloud takes the middle row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 6, wind_speed: 1.3, wind_angle: 0 }
    expect: { least_downwind: 1.3, wind_suffices: true, favourable: true }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 3/8 cloud takes the last row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 3, wind_speed: 1.5, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false }
  - name: A cloudy night needs more than 0.5 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 6, wind_speed: 0.5, wind_angle: 0 }
    expect: { least_downwind: 0.5, wind_suffices: false }
  - name: A cloudy night with 0.6 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 6, wind_speed: 0.6, wind_angle: 0 }
    expect: { least_downwind: 0.5, wind_suffices: true }
  - name: A clear night needs a wind of more than 2 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 5, wind_speed: 2, wind_angle: 0 }
    expect: { least_downwind: 0.1, wind_suffices: false }
    notes: [weather_matters, night_wind_on_limit, sigma_unknown]
  - name: A clear night with 2.1 m/s almost across will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 5, wind_speed: 2.1, wind_angle: 85 }
    expect: { least_downwind: 0.1, wind_suffices: true }
  - name: Near sunset no wind will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: D, cloud_eighths: 5, wind_speed: 6, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: false }
    notes: [weather_matters, twilight, sigma_unknown]
  - name: Above 60° the table says nothing
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: AA, cloud_eighths: 5, wind_speed: 6, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: none }
    notes: [weather_matters, sun_too_high, sigma_unknown]
  - name: Within 25 m the table asks nothing
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 25, sun_zone: A, cloud_eighths: 0, wind_speed: 1, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: none }
  - name: A road's distance runs along half the wind angle
    procedure: weather
    given: { source_height: 0.5, receiver_height: 4, distance: 400, line_source: true, temperature_difference: 0, wind_difference: 2, wind_angle: 60 }
    expect: { effective_distance: 461.9, sigma: 2.2 }
  - name: A wind 61° off a road's normal is not favourable
    procedure: weather
    given: { source_height: 0.5, receiver_height: 4, distance: 500, line_source: true, temperature_difference: 0, wind_difference: 2, wind_angle: 61 }
    expect: { favourable: false, sigma: none }
    notes: [weather_matters, wind_off_the_normal, sigma_unknown]
  - name: Conditions count by how often and how long they occur
    procedure: long_term
    given: { conditions: [{ level: 62, duration_h: 0.5, count: 4 }, { level: 50, duration_h: 14 }], reference_h: 16 }
    expect: { level: 54.6 }
  - name: Conditions that do not fill the reference time are refused
    procedure: long_term
    given: { conditions: [{ level: 62, duration_h: 0.5, count: 4 }, { level: 50, duration_h: 14 }], reference_h: 24 }
    refused: "16 h"

  # 8.3 and annex B
  - name: Flush with a wall loses 6 dB
    procedure: free_field
    given: { level: 66, position: flush }
    expect: { level: 60, verdict: none }
    notes: [geometry_unchecked]
  - name: In front of a wall loses 3 dB
    procedure: free_field
    given: { level: 66, position: facade }
    expect: { level: 63, verdict: none }
    notes: [geometry_unchecked]
  - name: A reflector twice as far as the source leaves a free field
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 10, source_distance: 5 }
    expect: { level: 66, verdict: pass }
    notes: []
  - name: A nearer reflector does not
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 9.9, source_distance: 5 }
    expect: { level: none, verdict: fail }
    notes: [clear_of_reflectors, other_correction_needed]
  - name: Low-frequency sound needs 16 m
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 16, source_distance: 5, low_frequency: true }
    expect: { level: 66, verdict: pass }
    notes: []
  - name: For low-frequency sound 15.9 m is too near
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 15.9, source_distance: 5, low_frequency: true }
    expect: { level: none, verdict: fail }
    notes: [low_frequency_clear, other_correction_needed]
  - name: Low-frequency sound is not measured in front of a wall
    procedure: free_field
    given: { level: 66, position: facade, low_frequency: true }
    expect: { level: none, verdict: fail }
    notes: [low_frequency_position, other_correction_needed]
  - name: A plate at every limit of B.2 will do
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 1.1, unevenness: 0.05, plate_thickness: 25, plate_width: 0.7, plate_height: 0.5, plate_offset: 0.11, octave_bands: true, microphone_diameter: 13 }
    expect: { level: 60, verdict: pass }
    notes: []
  - name: A step past those limits fails each check
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 1, unevenness: 0.06, plate_thickness: 25, plate_width: 0.7, plate_height: 0.5, plate_offset: 0.1, above_4_khz: true, microphone_diameter: 13 }
    expect: { level: none, verdict: fail }
    notes: [flush_edge, flush_flatness, flush_plate, flush_microphone, other_correction_needed]
  - name: Without a plate the wall is flat within 0.01 m
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 2, unevenness: 0.01 }
    expect: { level: 60, verdict: pass }
    notes: []
  - name: Without a plate 0.02 m is too uneven
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 2, unevenness: 0.02 }
    expect: { level: none, verdict: fail }
    notes: [flush_flatness, other_correction_needed]
  - name: An extended source at the limits of B.1 to B.3 will do
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 60, a_prime: 20, d_prime: 2, unevenness: 0.3 }
    expect: { level: 63, verdict: pass }
    notes: []
  - name: A step past B.1, B.2 and B.3 fails each
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 7.9, c: 3.9, view_angle: 60, a_prime: 19.9, d_prime: 2, unevenness: 0.31 }
    expect: { level: none, verdict: fail }
    notes: [facade_flatness, facade_width, facade_height, reflection_as_strong, other_correction_needed]
  - name: Under 60° the source is a point, and B.4 fails
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 59, a_prime: 39.9, d_prime: 2 }
    expect: { level: none, verdict: fail }
    notes: [reflection_as_strong, other_correction_needed]
  - name: A point source twenty times as far meets B.4
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 59, a_prime: 40, d_prime: 2 }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: More than 2 m from the wall is too far
    procedure: free_field
    given: { level: 66, position: facade, d: 2.1, b: 10, c: 5, view_angle: 60, a_prime: 50, d_prime: 2.1 }
    expect: { level: none, verdict: fail }
    notes: [facade_distance, other_correction_needed]
  - name: Formula B.5 is met at 0.5 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 0.5, octave_bands: false }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.5 fails at 0.4 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.4, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 0.4, octave_bands: false }
    expect: { level: none, verdict: fail }
    notes: [facade_distance, clear_of_the_wall, other_correction_needed]
  - name: Formula B.6 is met at 1.6 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 1.6, octave_bands: true }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.6 fails at 1.5 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 1.5, octave_bands: true }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: Formula B.7 is met at 1 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 1, octave_bands: false }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.7 fails at 0.9 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 0.9, octave_bands: false }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: Formula B.8 is met at 5.4 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 5.4, octave_bands: true }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.8 fails at 5.3 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 5.3, octave_bands: true }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: A correction of one's own gives a level where annex B is not met
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 3, c: 4, view_angle: 60, a_prime: 20, d_prime: 2, own_correction: -2 }
    expect: { level: 64, verdict: fail }
    notes: [facade_width, own_correction_used]
  - name: Half the geometry of a facade is refused
    procedure: free_field
    given: { level: 66, position: facade, d: 1, b: 5 }
    refused: "all six"
  - name: The geometry of another position is refused
    procedure: free_field
    given: { level: 66, position: flush, d: 2, b: 8, c: 4, view_angle: 60, a_prime: 20, d_prime: 2 }
    refused: "another position"
  - name: A map at 4.5 m with steps of 5 dB will do
    procedure: noise_map
    given: { area: multi_storey, height: 4.5, levels: [64.4, 59.4, 57] }
    expect: { largest_step: 5, verdict: pass }
    notes: []
  - name: A map at 4.6 m with a step of 5.1 dB will not
    procedure: noise_map
    given: { area: multi_storey, height: 4.6, levels: [60, 59.4, 64.5] }
    expect: { verdict: fail }
    notes: [usual_height, grid_is_fine]
  - name: Choosing noise control allows steps of 2 dB
    procedure: noise_map
    given: { area: single_storey, height: 1.3, levels: [60, 58], purpose: mitigation }
    expect: { verdict: pass }
    notes: []
  - name: A height of 1.35 m and a step of 2.1 dB both fail there
    procedure: noise_map
    given: { area: single_storey, height: 1.35, levels: [60, 57.9], purpose: mitigation }
    expect: { verdict: fail }
    notes: [usual_height, grid_is_fine]
  - name: One corner among six positions cannot be judged without the volume
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, spacing: 0.7, low_frequency: true, positions: 6, corners: 1 }
    expect: { verdict: undetermined }
    notes: [corners_for_any_volume]
    unchecked: [volume_stated]
  - name: Two corners among six positions suffice in any room
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, spacing: 0.7, low_frequency: true, positions: 6, corners: 2 }
    expect: { verdict: pass }
  - name: Three positions at the least distances will do
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 3, spacing: 0.7, volume: 299 }
    expect: { verdict: pass }
    notes: []
  - name: Two positions, too near each other and a window, will not
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 0.99, positions: 2, spacing: 0.69 }
    expect: { verdict: fail }
    notes: [three_positions, clear_of_surfaces, spread_out]
  - name: The smallest sweep will do
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 0.7, sweep_angle: 10, sweep_s: 15 }
    expect: { verdict: pass }
    notes: []
  - name: A sweep of 14 s is too quick
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 0.7, sweep_angle: 10, sweep_s: 14 }
    expect: { verdict: fail }
    notes: [sweep]
  - name: Low-frequency sound allows no sweep
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 1, sweep_angle: 20, sweep_s: 30, low_frequency: true }
    expect: { verdict: fail }
    notes: [corner_used]
  - name: Low-frequency sound needs one corner
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 3, spacing: 1, corners: 1, low_frequency: true }
    expect: { verdict: pass, least_corners: 1 }
    notes: []
  - name: Three more positions in a large room need one more corner
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 6, spacing: 1, corners: 1, low_frequency: true, volume: 300 }
    expect: { verdict: fail, least_corners: 2 }
    notes: [corner_used, large_room]
  - name: A band that adds 0.49 dB may be left out
    procedure: frequency_range
    given: { spectrum: { 500: 50.8, 1000: 60 }, weighting: A }
    expect: { negligible_bands: [500], missing_bands: [63, 125, 250, 2000, 4000, 8000] }
    notes: [range_incomplete]
  - name: A band that adds 0.503 dB may not
    procedure: frequency_range
    given: { spectrum: { 500: 50.9, 1000: 60 }, weighting: A }
    expect: { negligible_bands: [] }
  - name: Unweighted octaves are A-weighted first
    procedure: frequency_range
    given: { spectrum: { 63: 60, 125: 60, 250: 60, 500: 60, 1000: 60, 2000: 60, 4000: 60, 8000: 60 }, weighting: Z }
    expect: { a_level: 67, missing_bands: [], negligible_bands: [63, 125, 250] }
    notes: []

  # Clause 9
  - name: Five repeats give a mean and X
    procedure: mean_level
    given: { levels: [60, 62, 61, 65, 58] }
    expect: { level: 61.8, repeatability: 2.6 }
    notes: []
  - name: Two repeats give no X
    procedure: mean_level
    given: { levels: [60, 70] }
    expect: { level: 67.4, repeatability: none }
    notes: [few_repeats]
  - name: The level that 1 % of events exceed
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], percent: 1 }
    expect: { maximum: 82.3, mean: 79, energy_mean: 79.4, sd: 2.1, factor: 2.33, exceeded_level: 83.7 }
    notes: [few_events]
  - name: The fifth loudest of 500 is the clause's example
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], rank: 5, events: 500 }
    expect: { factor: 2.33 }
  - name: The distribution has classes of 1 dB
    procedure: max_levels
    given: { levels: [70, 70.9, 71, 72.5] }
    expect: { exceeded_level: none, distribution: [{ from_level: 70, events: 2, reached_percent: 100 }, { from_level: 71, events: 1, reached_percent: 50 }, { from_level: 72, events: 1, reached_percent: 25 }] }
    notes: []
  - name: A rank without the number of events is refused
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], rank: 5 }
    refused: "events"
  - name: L10 is the loud end
    procedure: percentiles
    given: { levels: [41, 48, 55, 42, 49, 56, 43, 50, 57, 44, 51, 58, 45, 52, 59, 46, 53, 60, 47, 54], sampling: leq, interval_s: 1, percent: 95 }
    expect: { l10: 59, l50: 51, l90: 43, exceeded_level: 42 }
  - name: Leq samples longer than 1 s are refused
    procedure: percentiles
    given: { levels: [50, 60], sampling: leq, interval_s: 1.1 }
    refused: "too sparse"
  - name: LF sampled every 0.1 s will do
    procedure: percentiles
    given: { levels: [50, 60], sampling: fast, interval_s: 0.1 }
    expect: { l50: 60, l90: 50 }
  - name: LF sampled at its time constant is refused
    procedure: percentiles
    given: { levels: [50, 60], sampling: fast, interval_s: 0.125 }
    refused: "too sparse"
  - name: A furnished room needs no correction
    procedure: indoor
    given: { levels: [40, 43, 46] }
    expect: { level: 43.7 }
  - name: An empty room loses 3 dB
    procedure: indoor
    given: { levels: [40, 43, 46], empty_room: true }
    expect: { level: 40.7 }
  - name: Two positions are refused
    procedure: indoor
    given: { levels: [40, 43] }
    refused: "levels"
  - name: One sweep is enough
    procedure: indoor
    given: { levels: [42.5], scanned: true }
    expect: { level: 42.5 }
  - name: A residual 10.1 dB below needs no correction
    procedure: residual
    given: { measured: 64.1, residual: 54 }
    expect: { level: 64.1, upper_bound: false }
    notes: []
  - name: A residual exactly 10 dB below needs none either
    procedure: residual
    given: { measured: 64.1, residual: 54.1 }
    expect: { level: 64.1, upper_bound: false }
    notes: [on_a_boundary]
  - name: A residual 9.9 dB below is subtracted
    procedure: residual
    given: { measured: 64.1, residual: 54.2 }
    expect: { level: 63.6, upper_bound: false }
    notes: []
  - name: A residual 3.1 dB below is subtracted
    procedure: residual
    given: { measured: 64.4, residual: 61.3 }
    expect: { level: 61.5, upper_bound: false }
    notes: []
  - name: A residual exactly 3 dB below leaves an upper bound
    procedure: residual
    given: { measured: 64.4, residual: 61.4 }
    expect: { level: 64.4, upper_bound: true }
    notes: [not_correctable, on_a_boundary]
  - name: A residual above the measured level is pointed out
    procedure: residual
    given: { measured: 60, residual: 61 }
    expect: { level: 60, upper_bound: true }
    notes: [not_correctable, residual_louder]

  # C.2.4 and the examples of C.5
  - name: Example 1 of C.5
    procedure: tone_audibility
    given: { tone_level: 46.7, masking_level: 37.3, frequency: 4000 }
    expect: { audibility: 13.7, adjustment: 6 }
    notes: []
  - name: Example 2 of C.5
    procedure: tone_audibility
    given: { tone_level: 54.1, masking_level: 45.2, frequency: 430 }
    expect: { audibility: 11.1, adjustment: 6 }
    notes: []
  - name: Example 3 of C.5 gives 11.2 dB, where our copy reads 10.6
    procedure: tone_audibility
    given: { tone_level: 54.6, masking_level: 45.5, frequency: 308 }
    expect: { audibility: 11.2, adjustment: 6 }
    notes: []
  - name: Example 4 of C.5
    procedure: tone_audibility
    given: { tone_level: 53.6, masking_level: 45.5, frequency: 755 }
    expect: { audibility: 10.7, adjustment: 6 }
    notes: []
  - name: A centre below 50 Hz is moved up to it
    procedure: tone_audibility
    given: { tone_level: 45, masking_level: 40, frequency: 30 }
    expect: { audibility: 7, adjustment: 3 }
    notes: [lowest_band]
  - name: An audibility of 3.9 dB gives 0 dB
    procedure: tone_adjustment
    given: { audibility: 3.9 }
    expect: { adjustment: 0 }
  - name: An audibility of 4 dB gives 0 dB
    procedure: tone_adjustment
    given: { audibility: 4 }
    expect: { adjustment: 0 }
  - name: An audibility of 4.1 dB gives 0.1 dB
    procedure: tone_adjustment
    given: { audibility: 4.1 }
    expect: { adjustment: 0.1 }
  - name: An audibility of 9.9 dB gives 5.9 dB
    procedure: tone_adjustment
    given: { audibility: 9.9 }
    expect: { adjustment: 5.9 }
  - name: An audibility of 10 dB gives 6 dB
    procedure: tone_adjustment
    given: { audibility: 10 }
    expect: { adjustment: 6 }
  - name: An audibility of 10.1 dB gives 6 dB
    procedure: tone_adjustment
    given: { audibility: 10.1 }
    expect: { adjustment: 6 }
  - name: The tones of example 2, read by eye, share a band
    procedure: tones_by_eye
    given: { tones: [{ frequency: 395, level: 53.1 }, { frequency: 468, level: 47 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 431.5, tone_level: 54.1, masking_level: 45.2, audibility: 11.1 }
    notes: []
  - name: A tone exactly 10 dB down helps to place the band
    procedure: tones_by_eye
    given: { tones: [{ frequency: 300, level: 50 }, { frequency: 340, level: 40 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 320 }
  - name: A tone 10.1 dB down does not, but still adds to the level
    procedure: tones_by_eye
    given: { tones: [{ frequency: 300, level: 50 }, { frequency: 340, level: 39.9 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 300, tone_level: 50.4 }
  - name: Tones exactly a band apart share it
    procedure: tones_by_eye
    given: { tones: [{ frequency: 900, level: 50 }, { frequency: 1100, level: 50 }], noise_level: 30, effective_bandwidth: 9.9 }
    expect: { band_low: 900, band_high: 1100 }
    notes: []
  - name: Tones further apart are refused
    procedure: tones_by_eye
    given: { tones: [{ frequency: 900, level: 50 }, { frequency: 1101, level: 50 }], noise_level: 30, effective_bandwidth: 3 }
    refused: "each band"
  - name: A bandwidth of 5 % is too coarse
    procedure: tones_by_eye
    given: { tones: [{ frequency: 500, level: 50 }], noise_level: 30, effective_bandwidth: 5 }
    expect: { band_low: 450, band_high: 550 }
    notes: [too_coarse]
  - name: A 50 Hz tone just above the threshold of hearing counts
    procedure: tones_by_eye
    given: { tones: [{ frequency: 50, level: 14 }], noise_level: -10, effective_bandwidth: 1 }
    expect: { audibility: 6, adjustment: 2 }
    notes: []
  - name: A 50 Hz tone just below it is left out
    procedure: tones_by_eye
    given: { tones: [{ frequency: 50, level: 13.5 }], noise_level: -10, effective_bandwidth: 1 }
    expect: { audibility: none, adjustment: 0 }
    notes: [below_hearing]

  # C.4, on made-up spectra
  - name: Flat noise has no tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: []
  - name: A tone between two lines is their sum less the window
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 27, 300: 38, 302.5: 37.9, 305: 27, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7, adjustment: 3, tone_level: 39.2, masking_level: 34.3, frequency: 300, band_low: 250, band_high: 350, regression_low: 225, regression_high: 375, noise_level: 20, effective_bandwidth: 3.75, tone_lines: { 300: 38, 302.5: 37.9 }, pause_lines: { 297.5: 27, 305: 27 } }
    notes: []
  - name: A tone on one line keeps its level
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 33.9, 300: 40, 302.5: 33.9, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7.8, adjustment: 3.8, tone_level: 40, masking_level: 34.3, frequency: 300 }
    notes: [single_line_uncorrected]
  - name: Lines exactly 6 dB down belong to the tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 34, 300: 40, 302.5: 34, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7.9, adjustment: 3.9, tone_level: 40, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A line 6 dB above its neighbours is a tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 26, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: -6.2, adjustment: 0, tone_level: 26, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A line 5.9 dB above them is not
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 25.9, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: []
  - name: A peak just under 10 % of the band wide is a tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 36.9, 297.5: 39, 300: 40, 302.5: 39, 305: 36.9, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.6, adjustment: 6, tone_level: 43.8, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A peak exactly 10 % wide is not
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 37, 297.5: 39, 300: 40, 302.5: 39, 305: 37, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [too_broad]
  - name: A broad peak of varying frequency is taken whole
    procedure: tones
    given: { duration_s: 60, averages: 300, varying_frequency: true, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 30, 295: 37, 297.5: 39, 300: 40, 302.5: 39, 305: 37, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.9, adjustment: 6, tone_level: 44, masking_level: 34.3, frequency: 300 }
    notes: [broad_taken]
  - name: A ragged peak that a single search misses leaves Kt unsettled
    procedure: tones
    given: { duration_s: 60, averages: 300, search_further: false, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false, statement: "Kt is not settled: it is 0.0 dB without the peaks at 300 Hz, which may be tones" }
    notes: [look_at_peaks]
  - name: The further search finds that peak
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.2, adjustment: 6, tone_level: 43.4, masking_level: 34.3, frequency: 300, conclusive: true }
    notes: [found_further]
  - name: A swing over a fifth of the band is too broad, and leaves Kt unsettled
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 0, conclusive: false }
    notes: [too_broad]
  - name: That swing is taken whole once the frequency is said to vary
    procedure: tones
    given: { duration_s: 60, averages: 300, varying_frequency: true, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 6, tone_level: 46.4, masking_level: 34.3, conclusive: true }
    notes: [broad_taken, found_further]
  - name: A weak tone does not settle Kt beside a broad maximum
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 30, 242.5: 29, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 0, conclusive: false }
    notes: [too_broad, near_the_edge]
  - name: A tone worth 6 dB settles Kt beside a broad maximum
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 60, 342.5: 59, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 6, conclusive: true }
    notes: [too_broad, near_the_edge]
  - name: A larger seek step finds that peak
    procedure: tones
    given: { duration_s: 60, averages: 300, seek_step: 2, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.2, adjustment: 6, tone_level: 43.4, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: Two tones 80 Hz apart share a band centred between them
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 36, 262.5: 35, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 34, 342.5: 33, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 6.7, adjustment: 2.7, tone_level: 38.9, masking_level: 34.3, frequency: 300, other_bands: [], tones: [{ frequency: 260, level: 36.8 }, { frequency: 340, level: 34.8 }] }
    notes: []
  - name: Of two bands the more audible decides, and the other is named
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 37, 302.5: 36, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20, 382.5: 20, 385: 20, 387.5: 20, 390: 20, 392.5: 20, 395: 20, 397.5: 20, 400: 20, 402.5: 20, 405: 40, 407.5: 39, 410: 20, 412.5: 20, 415: 20, 417.5: 20, 420: 20, 422.5: 20, 425: 20, 427.5: 20, 430: 20, 432.5: 20, 435: 20, 437.5: 20, 440: 20, 442.5: 20, 445: 20, 447.5: 20, 450: 20, 452.5: 20, 455: 20, 457.5: 20, 460: 20, 462.5: 20, 465: 20, 467.5: 20, 470: 20, 472.5: 20, 475: 20, 477.5: 20, 480: 20, 482.5: 20, 485: 20 } }
    expect: { audibility: 8.7, adjustment: 4.7, tone_level: 40.8, masking_level: 34.3, frequency: 405, other_bands: [{ frequency: 300, audibility: 5.6 }] }
    notes: []
  - name: A tone outside the chosen range is left out
    procedure: tones
    given: { duration_s: 60, averages: 300, tones_to: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 37, 302.5: 36, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 40, 367.5: 39, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 5.6, adjustment: 1.6, tone_level: 37.8, masking_level: 34.3, frequency: 300, other_bands: [] }
    notes: [part_assessed]
  - name: A range beyond the spectrum is refused
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 }, tones_from: 400 }
    refused: "tones_from"
  - name: Sloping noise is followed by the regression, in a band of 20 %
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 840: 26.4, 845: 26.2, 850: 26, 855: 25.8, 860: 25.6, 865: 25.4, 870: 25.2, 875: 25, 880: 24.8, 885: 24.6, 890: 24.4, 895: 24.2, 900: 24, 905: 23.8, 910: 23.6, 915: 23.4, 920: 23.2, 925: 23, 930: 22.8, 935: 22.6, 940: 22.4, 945: 22.2, 950: 22, 955: 21.8, 960: 21.6, 965: 21.4, 970: 21.2, 975: 21, 980: 20.8, 985: 20.6, 990: 20.4, 995: 20.2, 1000: 45, 1005: 44, 1010: 19.6, 1015: 19.4, 1020: 19.2, 1025: 19, 1030: 18.8, 1035: 18.6, 1040: 18.4, 1045: 18.2, 1050: 18, 1055: 17.8, 1060: 17.6, 1065: 17.4, 1070: 17.2, 1075: 17, 1080: 16.8, 1085: 16.6, 1090: 16.4, 1095: 16.2, 1100: 16, 1105: 15.8, 1110: 15.6, 1115: 15.4, 1120: 15.2, 1125: 15, 1130: 14.8, 1135: 14.6, 1140: 14.4, 1145: 14.2, 1150: 14, 1155: 13.8, 1160: 13.6 } }
    expect: { audibility: 13.6, masking_level: 35, band_low: 900, band_high: 1100, regression_line: { 900: 24, 1100: 16 } }
    notes: []
  - name: A tone near the spectrum's end still has a whole band of noise
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 27, 300: 38, 302.5: 37.9, 305: 27, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: 7, adjustment: 3, tone_level: 39.2, masking_level: 34.3, frequency: 300, regression_high: 320 }
    notes: [near_the_edge]
  - name: A tone on the last line but one is pointed out
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 45, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [look_at_peaks]
  - name: The lowest band runs from 0 to 100 Hz
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 10: 20, 12.5: 20, 15: 20, 17.5: 20, 20: 20, 22.5: 20, 25: 20, 27.5: 20, 30: 38, 32.5: 37, 35: 20, 37.5: 20, 40: 20, 42.5: 20, 45: 20, 47.5: 20, 50: 20, 52.5: 20, 55: 20, 57.5: 20, 60: 20, 62.5: 20, 65: 20, 67.5: 20, 70: 20, 72.5: 20, 75: 20, 77.5: 20, 80: 20, 82.5: 20, 85: 20, 87.5: 20, 90: 20, 92.5: 20, 95: 20, 97.5: 20, 100: 20, 102.5: 20, 105: 20, 107.5: 20, 110: 20, 112.5: 20, 115: 20, 117.5: 20, 120: 20, 122.5: 20, 125: 20, 127.5: 20, 130: 20 } }
    expect: { audibility: 6.5, adjustment: 2.5, tone_level: 38.8, masking_level: 34.3, frequency: 50, band_low: 0, band_high: 100 }
    notes: []
  - name: A low tone under the threshold of hearing is left out
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 10: -10, 12.5: -10, 15: -10, 17.5: -10, 20: -10, 22.5: -10, 25: -10, 27.5: -10, 30: -10, 32.5: -10, 35: -10, 37.5: -10, 40: -10, 42.5: -10, 45: -10, 47.5: -10, 50: 12, 52.5: 11, 55: -10, 57.5: -10, 60: -10, 62.5: -10, 65: -10, 67.5: -10, 70: -10, 72.5: -10, 75: -10, 77.5: -10, 80: -10, 82.5: -10, 85: -10, 87.5: -10, 90: -10, 92.5: -10, 95: -10, 97.5: -10, 100: -10, 102.5: -10, 105: -10, 107.5: -10, 110: -10, 112.5: -10, 115: -10, 117.5: -10, 120: -10, 122.5: -10, 125: -10, 127.5: -10, 130: -10 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [below_hearing]
  - name: Without a calibration that tone is kept
    procedure: tones
    given: { duration_s: 60, averages: 300, calibrated: false, spectrum: { 10: -10, 12.5: -10, 15: -10, 17.5: -10, 20: -10, 22.5: -10, 25: -10, 27.5: -10, 30: -10, 32.5: -10, 35: -10, 37.5: -10, 40: -10, 42.5: -10, 45: -10, 47.5: -10, 50: 12, 52.5: 11, 55: -10, 57.5: -10, 60: -10, 62.5: -10, 65: -10, 67.5: -10, 70: -10, 72.5: -10, 75: -10, 77.5: -10, 80: -10, 82.5: -10, 85: -10, 87.5: -10, 90: -10, 92.5: -10, 95: -10, 97.5: -10, 100: -10, 102.5: -10, 105: -10, 107.5: -10, 110: -10, 112.5: -10, 115: -10, 117.5: -10, 120: -10, 122.5: -10, 125: -10, 127.5: -10, 130: -10 } }
    expect: { audibility: 10.5, adjustment: 6, tone_level: 12.8, masking_level: 4.3, frequency: 50 }
    notes: [not_calibrated]
  - name: A short, clipped recording is pointed out
    procedure: tones
    given: { duration_s: 59.9, averages: 300, clipped_samples: 12, spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false }
    notes: [too_short, clipped]
  - name: Lines 3.3 Hz apart are fine enough
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 300: 20, 303.3: 20, 306.6: 20, 309.9: 20, 313.2: 20, 316.5: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: true }
    notes: []
  - name: Lines 3.4 Hz apart are too coarse below 500 Hz
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 300: 20, 303.4: 20, 306.8: 20, 310.2: 20, 313.6: 20, 317: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false }
    notes: [too_coarse]
  - name: An unknown averaging time is pointed out
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [averaging_unknown]
    unchecked: [averaging_stated]
  - name: A missing line is refused
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    refused: "evenly spaced"
  - name: Third octaves are refused
    procedure: tones
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40 } }
    refused: "tones_simplified"

  # Annex D
  - name: A last band that stands out is not called free of tones
    procedure: tones_simplified
    given: { spectrum: { 500: 40, 630: 40, 800: 46 } }
    expect: { bands: [], statement: "Not settled: 800 Hz may hold a tone, but has only one neighbour" }
  - name: At 125 Hz exactly 15 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 100: 30, 125: 55.3, 160: 40.3 } }
    expect: { bands: [125] }
    notes: [on_the_margin]
  - name: At 125 Hz 14.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 100: 40.3, 125: 55.2, 160: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 160 Hz exactly 8 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 125: 30, 160: 48.3, 200: 40.3 } }
    expect: { bands: [160] }
    notes: [on_the_margin]
  - name: At 160 Hz 7.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 125: 40.3, 160: 48.2, 200: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 400 Hz exactly 8 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 315: 30, 400: 48.3, 500: 40.3 } }
    expect: { bands: [400] }
    notes: [on_the_margin]
  - name: At 400 Hz 7.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 315: 40.3, 400: 48.2, 500: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 500 Hz exactly 5 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 400: 30, 500: 45.3, 630: 40.3 } }
    expect: { bands: [500] }
    notes: [on_the_margin]
  - name: At 500 Hz 4.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 400: 40.3, 500: 45.2, 630: 30 } }
    expect: { bands: [] }
    notes: []
  - name: The test reaches 25 Hz but not 20 Hz
    procedure: tones_simplified
    given: { spectrum: { 16: 40, 20: 70, 25: 40, 31.5: 40 } }
    expect: { bands: [] }
    notes: []
  - name: A tone at 25 Hz is found
    procedure: tones_simplified
    given: { spectrum: { 20: 40, 25: 56, 31.5: 40 } }
    expect: { bands: [25] }
    notes: []
  - name: A tone at 10 kHz is found, but none above
    procedure: tones_simplified
    given: { spectrum: { 8000: 30, 10000: 36, 12500: 30, 16000: 40, 20000: 30 } }
    expect: { bands: [10000] }
    notes: []
  - name: A loud last band is pointed out
    procedure: tones_simplified
    given: { spectrum: { 800: 40, 1000: 40, 1250: 46 } }
    expect: { bands: [] }
    notes: [one_neighbour]
  - name: Octaves are refused
    procedure: tones_simplified
    given: { spectrum: { 250: 40, 500: 50, 1000: 40 } }
    refused: "500"
