# An invented standard, with one procedure for each kind of report.
format: 1
id: sample
edition: "1"
name: Sample 1
title: { en: An invented standard, zh: 虚构的标准 }
in_force: { from: 2020-01-01 }
provenance: text

choices:
  period:
    label: { en: Period, zh: 时段 }
    values: { day: { en: day, zh: 昼间 }, night: { en: night, zh: 夜间 } }
  quantity:
    label: { en: Quantity, zh: 测量量 }
    values: { R: { en: sound reduction R, zh: 隔声量 R } }
curves:
  reference: { clause: table 1, values: { 125: -10, 250: -5, 500: 0, 1000: 3 } }
  band_limits: { clause: table 2, label: { en: Limit, zh: 限值 }, values: { 63: 55, 125: 45, 250: 35 } }
periods:
  hours: { clause: "2", type: period, starts: { day: "06:00", night: "22:00" }, local: free }
tables:
  limits: { clause: table 3, unit: dB, keys: [period], local: lower_only, rows: [{ period: day, value: 60 }, { period: night, value: 50 }] }

procedures:
  wall:
    title: { en: Rate a wall, zh: 墙体评价 }
    inputs:
      spectrum: { type: spectrum, label: { en: Measured, zh: 测量量 } }
      quantity: { type: quantity, default: R }
    rules:
      measured: { clause: "3.1", label: { en: Measured, zh: 测量量 }, value: "round(pick(spectrum, reference), 0.1)" }
      rating: { clause: "3.2", label: { en: Rating, zh: 单值 }, unit: dB, value: "highest w where sum(max(w + reference - measured, 0)) <= 8" }
      shifted: { clause: "3.2", label: { en: Reference, zh: 基准 }, value: rating + reference }
      deviations: { clause: "3.2", label: { en: Deviation, zh: 偏差 }, value: "max(shifted - measured, 0)" }
      statement: { clause: "3.3", text: "Rw = {rating} dB" }
    outputs: [statement, rating, measured, shifted, deviations]
    charts:
      curve:
        certificate: true
        title: { en: The curves, zh: 曲线 }
        clause: "3.4"
        axis_from: quantity
        series: [{ value: measured, otherwise: spectrum }, { value: shifted, style: reference }, { value: deviations, style: table }]
        shade: { where: shifted, exceeds: measured, label: { en: Unfavourable, zh: 不利偏差 } }
  point:
    title: { en: Judge a point, zh: 测点评价 }
    inputs:
      level: { type: number, unit: dB, range: { from: 0, to: 160 }, label: { en: Level, zh: 声级 } }
      period: period
      wind: { type: number, unit: m/s, optional: true, label: { en: Wind, zh: 风速 } }
    rules:
      limit: { clause: "4.1", label: { en: Limit, zh: 限值 }, value: "limits[period]", reading: { en: Equal passes., zh: 等于限值为达标。 } }
      verdict: { clause: "4.2", value: if level <= limit then pass else fail }
    notes:
      windy: { clause: "4.3", when: present(wind) and wind >= 5, text: { en: "Wind of {wind} m/s.", zh: "风速 {wind} m/s。" } }
      invented: { clause: "1", text: { en: These limits are invented., zh: 限值为虚构。 } }
    outputs: [limit, verdict]
    summary: [period, level, limit, verdict]
  room:
    title: Judge a room
    inputs:
      spectrum: { type: spectrum, label: Measured }
    rules:
      bands:
        clause: "5"
        label: Each band
        value: for f, level in spectrum give record(f, level, limit = band_limits[f])
        fields: { f: { label: Band }, level: { label: Level }, limit: { label: Limit } }
    outputs: [bands]
    charts:
      octaves:
        title: Octaves
        series: [{ value: bands.level, style: bars }, { value: bands.limit, style: limit }]
        shade: { where: bands.level, exceeds: bands.limit, label: Excess }
  monitor:
    title: { en: Judge a log, zh: 监测记录评价 }
    inputs:
      log: { type: log, label: LAeq }
    rules:
      night_limit: { clause: "6", label: { en: Night limit, zh: 夜间限值 }, value: "limits['night']" }
      days:
        clause: "6"
        label: { en: Each day, zh: 逐日结果 }
        value: for date in dates(log, hours) give record(date, night = leq(during(on_date(log, hours, date), hours, 'night')))
        fields: { date: { label: { en: Date, zh: 日期 } }, night: { label: { en: Night, zh: 夜间 } } }
    outputs: [night_limit, days]
    charts:
      history:
        title: { en: History, zh: 时间历程 }
        periods: hours
        series: [log, { value: night_limit, during: night }]
        shade: { period: night }
      daily: { title: { en: Nights, zh: 各夜间 }, series: [days.night, night_limit] }
  lines:
    title: Find a tone
    inputs:
      spectrum: { type: spectrum, bands: lines, label: Lines }
      low: { type: number, unit: Hz, optional: true, label: From }
      high: { type: number, unit: Hz, optional: true, label: To }
    rules:
      peak: { clause: "7", label: Peak, value: max(spectrum) }
    outputs: [peak]
    charts:
      whole: { title: Whole, series: [{ value: spectrum, style: faint }], shade: { from: low, to: high, label: Band } }
      band: { title: Band, from: low, to: high, series: [{ value: spectrum, style: bars }, peak] }
  sources:
    title: Add sources
    inputs:
      sources: { type: list, label: Sources, fields: { name: { type: text, label: Name }, level: { type: number, unit: dB, label: Level } } }
    rules:
      total: { clause: "8", label: Total, value: energy_sum(sources.level) }
    outputs: [total]
    charts:
      each: { title: Each source, series: [{ value: sources.level, style: bars }, total] }

details:
  site: { clause: "9", label: { en: Site, zh: 地点 }, description: { en: Ground and heights, zh: 地面与高度 }, procedures: [point, monitor] }
  weather: { clause: "9", label: { en: Weather, zh: 气象条件 }, procedures: point, unless: wind }
  sketch: { clause: "9", label: { en: Sketch, zh: 示意图 }, form: picture, procedures: point }
  measured_by: { clause: "9", label: { en: Measured by, zh: 测量人员 }, form: signature, procedures: point }
