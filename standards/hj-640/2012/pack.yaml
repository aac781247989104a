format: 1
id: hj-640
edition: "2012"
revision: 1
name: HJ 640-2012
title: { en: Routine monitoring of urban environmental noise, zh: 环境噪声监测技术规范 城市声环境常规监测 }
in_force: { from: 2013-03-01 }
provenance: secondary
gives_way: true
partial:
  en: the results and grades of areas, roads and function zones, without the rules for choosing points and times
  zh: 区域、道路交通和功能区监测的结果与评价，不含布点和监测时间的规定
rounding: half_even
uses: { gb: gb-3096@2008 }

include: [zones, examples]

choices:
  quality:
    clause: "4, 5"
    label: { en: Quality, zh: 评价 }
    values:
      good: { en: good, zh: 好 }
      fairly_good: { en: fairly good, zh: 较好 }
      fair: { en: fair, zh: 一般 }
      fairly_poor: { en: fairly poor, zh: 较差 }
      poor: { en: poor, zh: 差 }

tables:
  area_grade:
    clause: "4"
    label: { en: Grade of a city's area noise, zh: 城市区域环境噪声总体水平等级 }
    keys: { period: gb.period }
    key_unit: dB
    rows:
      - { period: day, to: 50.0, value: 1 }
      - { period: day, above: 50.0, to: 55.0, value: 2 }
      - { period: day, above: 55.0, to: 60.0, value: 3 }
      - { period: day, above: 60.0, to: 65.0, value: 4 }
      - { period: day, above: 65.0, value: 5 }
      - { period: night, to: 40.0, value: 1 }
      - { period: night, above: 40.0, to: 45.0, value: 2 }
      - { period: night, above: 45.0, to: 50.0, value: 3 }
      - { period: night, above: 50.0, to: 55.0, value: 4 }
      - { period: night, above: 55.0, value: 5 }
  road_grade:
    clause: "5"
    label: { en: Grade of a city's road noise, zh: 道路交通噪声强度等级 }
    keys: { period: gb.period }
    key_unit: dB
    rows:
      - { period: day, to: 68.0, value: 1 }
      - { period: day, above: 68.0, to: 70.0, value: 2 }
      - { period: day, above: 70.0, to: 72.0, value: 3 }
      - { period: day, above: 72.0, to: 74.0, value: 4 }
      - { period: day, above: 74.0, value: 5 }
      - { period: night, to: 58.0, value: 1 }
      - { period: night, above: 58.0, to: 60.0, value: 2 }
      - { period: night, above: 60.0, to: 62.0, value: 3 }
      - { period: night, above: 62.0, to: 64.0, value: 4 }
      - { period: night, above: 64.0, value: 5 }
  quality_of:
    clause: "4, 5"
    label: { en: Name of a grade, zh: 等级对应的评价 }
    type: quality
    step: 1
    rows:
      - { to: 1, value: good }
      - { at: 2, value: fairly_good }
      - { at: 3, value: fair }
      - { at: 4, value: fairly_poor }
      - { from: 5, value: poor }
  loud_road:
    clause: unknown
    label: { en: Level above which bulletins count a road's length, zh: 公报统计超标路段长度所用的声级 }
    keys: { period: gb.period }
    unit: dB
    rows:
      - { period: day, value: 70 }
      - { period: night, value: 55 }

types:
  city: { type: text, optional: true, label: { en: City, zh: 城市 }, aliases: [城市名称, 地市, 所属城市] }
  level:
    type: number
    unit: dB
    range: { above: 0, to: 160 }
    label: { en: Equivalent level, zh: 等效声级 }
    aliases: [Leq, LAeq, 测量值, 监测值, 监测结果]

pieces:
  graded:
    rules:
      quality: { clause: "4, 5", label: { en: Quality, zh: 评价 }, value: "quality_of[round(grade, 1)]" }
      statement:
        clause: "4, 5"
        label: { en: Result, zh: 结果 }
        text: { en: "Mean level {level} dB ({period}): grade {grade}, {quality}", zh: "{period}平均等效声级 {level} dB：{grade} 级，{quality}" }

procedures:
  area:
    include: graded
    title: { en: Area noise of a city, zh: 区域声环境 }
    description:
      en: Grades the arithmetic mean of a grid of equal cells, one point in each, by day or by night.
      zh: 由等面积网格各测点的等效声级求算术平均值，按昼间或夜间评定等级。
    inputs:
      city: city
      period: gb.period
      points:
        type: list
        label: { en: Points, zh: 各网格的监测结果 }
        fields: { level: level }
    rules:
      point_count: { clause: "4", label: { en: Number of points, zh: 有效网格数 }, value: count(points) }
      level:
        clause: "4"
        label: { en: Mean level, zh: 平均等效声级 }
        provenance: unverified
        value: round(mean(points.level), 0.1)
        report: 0.1
        reading:
          en: The mean is arithmetic. Each grade starts 0.1 dB above the last, so the mean is rounded to 0.1 dB first.
          zh: 取算术平均值。各等级的起点比上一等级的终点高 0.1 dB，故先修约到 0.1 dB 再评级。
      grade: { clause: "4", label: { en: Grade, zh: 等级 }, value: "area_grade[period, level]" }
      by_grade:
        clause: "4"
        label: { en: Points in each grade, zh: 各等级的测点 }
        value: >-
          for each in sequence(1, 5) give
            let points_in = count(for point in points where area_grade[period, round(point.level, 0.1)] == each give point)
            give record(quality = quality_of[each], points = points_in, percent = 100 * points_in / point_count)
        fields:
          quality: { label: { en: Quality, zh: 评价 } }
          points: { label: { en: Points, zh: 测点数 } }
          percent: { label: { en: Share, zh: 比例 }, unit: "%", report: 0.1 }
    outputs: [statement, level, grade, quality, point_count, by_grade]
    summary: [period, point_count, level, grade, quality]
    levels_in: dB(A)
    charts:
      grades:
        title: { en: Share of the points in each grade, zh: 各等级测点的比例 }
        series: [{ value: by_grade.percent, style: points }]

  road:
    include: graded
    title: { en: Road noise of a city, zh: 道路交通声环境 }
    description:
      en: Grades the arithmetic mean of the sections' levels, weighted by their lengths, by day or by night.
      zh: 以路段长度为权求各路段等效声级的算术平均值，按昼间或夜间评定等级。
    inputs:
      city: city
      period: gb.period
      sections:
        type: list
        label: { en: Sections, zh: 各路段的监测结果 }
        fields:
          level: level
          length:
            type: number
            unit: m
            range: { above: 0, to: 1000000 }
            label: { en: Length, zh: 路段长度 }
            aliases: [section length, 长度, 路长, 道路长度]
    rules:
      total_length: { clause: "5", label: { en: Length of all sections, zh: 路段总长度 }, value: sum(sections.length) }
      level:
        clause: "5"
        label: { en: Mean level, zh: 平均等效声级 }
        value: round(mean(sections.level, sections.length), 0.1)
        report: 0.1
        reading:
          en: Each grade starts 0.1 dB above the last, so the mean is rounded to 0.1 dB first.
          zh: 各等级的起点比上一等级的终点高 0.1 dB，故先修约到 0.1 dB 再评级。
      grade: { clause: "5", label: { en: Grade, zh: 等级 }, value: "road_grade[period, level]" }
      loud_level: { clause: unknown, label: { en: Level counted as loud, zh: 统计超标路段的声级 }, value: "loud_road[period]" }
      loud_percent:
        clause: unknown
        label: { en: Share of the length above it, zh: 超过该声级的路段长度比例 }
        value: 100 * plain(sum(for section in sections where section.level > loud_level give section.length)) / plain(total_length)
        unit: "%"
        report: 0.1
      by_grade:
        clause: "5"
        label: { en: Length in each grade, zh: 各等级的路段长度 }
        value: >-
          for each in sequence(1, 5) give
            let length = sum(for section in sections where road_grade[period, round(section.level, 0.1)] == each give section.length)
            give record(quality = quality_of[each], length, percent = 100 * plain(length) / plain(total_length))
        fields:
          quality: { label: { en: Quality, zh: 评价 } }
          length: { label: { en: Length, zh: 路段长度 } }
          percent: { label: { en: Share, zh: 比例 }, unit: "%", report: 0.1 }
    outputs: [statement, level, grade, quality, total_length, loud_level, loud_percent, by_grade]
    summary: [period, total_length, level, grade, quality, loud_percent]
    levels_in: dB(A)
    charts:
      grades:
        title: { en: Share of the length in each grade, zh: 各等级路段长度的比例 }
        series: [{ value: by_grade.percent, style: points }]
