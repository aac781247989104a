format: 1
id: gb-12525
edition: "1990"
revision: 2
name: GB 12525-90
title: { en: Emission standards and measurement methods of railway noise on the boundary alongside railway line, zh: 铁路边界噪声限值及其测量方法 }
in_force: { from: 1991-03-01 }
provenance: secondary
partial: { en: "The limits, with the amendment of 2008, and the weather and duration of a measurement.", zh: 仅含限值（含 2008 年修改方案）及测量的气象条件和时长。 }
rounding: half_even
uses: { hj: hj-706@2014 }

include: [emission, weather, fixed-duration, examples, released]
clauses: { periods: "4", limit: "4", judging: "4", weather: "5.2.2", duration: "5.3", correction: unknown }

tables:
  boundary_limit:
    clause: "4, table 1"
    label: { en: Limit at 30 m from the outer track, zh: 距外侧轨道 30 m 处的限值 }
    unit: dB
    keys: [line, period]
    local: lower_only
    rows:
      - { line: existing, period: day, value: 70 }
      - { line: existing, period: night, value: 70 }
      - { line: new, period: day, value: 70, clause: amendment of 2008, provenance: unverified }
      - { line: new, period: night, value: 60, clause: amendment of 2008, provenance: unverified }

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    lengths: { night: 8 } # national law lets a city move the night, but not shorten or lengthen it
    provenance: inferred
    reading:
      en: The standard leaves the hours to local government. Those of the later national standards are used; give period where others apply.
      zh: 本标准规定时段由当地政府划定，现采用后续国家标准的时段；当地另有规定的，请直接给出时段（period）。

parameters:
  wind_limit:
    value: 5.5
    reading:
      en: Measuring stops at wind force 4, which starts at this speed. The clause names rain and snow; lightning is taken with them.
      zh: 风力达 4 级时停止测量，4 级风自此风速起算。条文只提到雨、雪，雷电按同样情形处理。
  measuring_time: { value: 60 }

choices:
  line:
    label: { en: Railway line, zh: 铁路类别 }
    aliases: [线路类别]
    values:
      existing: { en: line approved before 2011, zh: 既有铁路, aliases: [既有] }
      new: { en: line approved from 2011, zh: 新建铁路, aliases: [新建] }

types:
  stated_line:
    type: line
    optional: true
    description:
      en: A line is new if it was approved on or after 2011-01-01. If not given, a verdict needs both kinds to agree.
      zh: 2011-01-01 起批准的为新建铁路。未填写时，两类铁路的评价一致才给出结论。

procedures:
  boundary:
    include: [period, emission, weather_required, fixed_duration]
    title: { en: Judge noise at a railway's boundary, zh: 铁路边界噪声评价 }
    description:
      en: Corrects the equivalent level at 30 m from the outer track for background, and judges it.
      zh: 对距外侧轨道 30 m 处的等效声级作背景噪声修正并评价。
    inputs: [
      measured, background, { period: stated_period }, { time: start_time }, { line: stated_line }, background_method,
      { date: record_date }, duration_min, wind_speed, bad_weather,
      ]
    rules:
      judged_line: { clause: amendment of 2008, label: { en: Line whose limit is shown, zh: 所示限值对应的铁路类别 }, type: line, value: line otherwise 'existing' }
      limit: { clause: "4", value: "boundary_limit[judged_line, judged_period]" }
      verdict_by_line:
        clause: amendment of 2008
        label: { en: Verdict for each kind of line that it may be, zh: 按可能的铁路类别分别作出的评价 }
        value: >-
          for each in possible(line) give
            if boundary_limit[each, judged_period] == boundary_limit[judged_line, judged_period] then level_verdict
            else hj.correct(measured, background, limit = boundary_limit[each, judged_period], background_method).verdict
      setting:
        cases:
          - { when: present(line), text: { en: "{line}, {judged_period}", zh: "{line}，{judged_period}" } }
          - { text: { en: "line not stated, {judged_period}", zh: "未注明铁路类别，{judged_period}" } }
    checks:
      equivalent_level: { value: agreed(verdict_by_line) }
    notes:
      taken_as_existing:
        clause: amendment of 2008
        when: count(distinct(verdict_by_line)) > 1
        text:
          en: "The verdict depends on the kind of railway (line), which is not stated. The limit is {boundary_limit['existing', judged_period]} dB for a line approved before 2011, and {boundary_limit['new', judged_period]} dB for a later one."
          zh: "是否达标取决于铁路类别（line），记录未注明该项。既有铁路的限值为 {boundary_limit['existing', judged_period]} dB，2011 年起批准的新建铁路为 {boundary_limit['new', judged_period]} dB。"
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, verdict]
    summary: [period, measured, background, correction, reported, limit, excess, verdict]
    levels_in: dB(A)
